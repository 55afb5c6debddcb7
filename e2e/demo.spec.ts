import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { look } from './support/look';
import { act, assignmentRow } from './support/requests';
import { expect, test } from './support/test';

const bar = (page: Page) => page.getByRole('complementary', { name: 'Demo' });

async function choose(page: Page, panel: string, button: string | RegExp) {
  await bar(page).getByRole('button', { name: panel }).click();
  await bar(page).getByRole('button', { name: button }).click();
}

async function switchTo(page: Page, name: RegExp) {
  await Promise.all([page.waitForEvent('load'), choose(page, 'Switch user', name)]);
}

test("the demo's guide leads to deemed consent, with its own users, clock and mail", async ({ page, install }) => {
  const site = await install({ demo: true, now: '2027-03-01T10:00:00Z' });
  await page.goto(`${site.url}/sign-in`);
  await expect(bar(page)).toContainText('Today is 1 March 2027');
  await look(page, 'sign-in');
  await page
    .getByRole('main')
    .getByRole('button', { name: /Māris Ozols/ })
    .click();
  await page.waitForURL(`${site.url}/`);

  await page.goto(`${site.url}/admin/users`);
  await switchTo(page, /Андрей Волков/);
  await expect(page.getByRole('cell', { name: 'olga@russia.example' })).toBeVisible();
  await switchTo(page, /Ilze Kalniņa/);
  await expect(page).toHaveURL(`${site.url}/`);

  await bar(page).getByRole('button', { name: 'Try this' }).click();
  await look(page, 'guide');
  await bar(page).getByRole('link', { name: 'Open the check page' }).click();
  await page.getByRole('button', { name: 'Try the example' }).click();
  await page.getByRole('button', { name: /^Draft a request/ }).click();
  await act(page, 'Send coordination request', { Fax: true });
  await switchTo(page, /Ольга Соколова/);
  await act(page, 'Confirm receipt');
  const request = page.url();

  await bar(page).getByRole('link', { name: 'Mailbox' }).click();
  const reminders = page.getByRole('link', { name: /urgent reminder/i });
  await expect(reminders.first()).toBeVisible();
  const before = await reminders.count();
  await choose(page, 'Move the clock', '+10 weeks and a day');
  await expect(bar(page)).toContainText('Today is 11 May 2027');
  expect(await reminders.count()).toBeGreaterThan(before);

  await bar(page).getByRole('button', { name: 'Move the clock' }).click();
  await page.getByLabel('Or choose a later day').fill('2027-05-10');
  await page.getByRole('button', { name: 'Go to that day' }).click();
  await expect(bar(page).getByRole('alert')).toContainText('Choose a day from 12 May 2027');
  await look(page, 'clock');
  await page.keyboard.press('Escape');

  await page
    .getByRole('listitem')
    .filter({ hasText: 'coordination@russia.example', has: reminders })
    .first()
    .getByRole('link')
    .click();
  await expect(page.locator('iframe')).toHaveAttribute('sandbox', '');
  await expect(page.getByRole('region', { name: 'As plain text' })).toContainText('4.2');
  await look(page, 'message');
  const download = page.waitForEvent('download');
  await page
    .getByRole('link', { name: /\.pdf$/ })
    .first()
    .click();
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^%PDF/);

  await page.goto(request);
  await act(page, 'Confirm the reminder’s receipt');
  await choose(page, 'Move the clock', '+2 weeks and a day');
  await expect(assignmentRow(page, 'LV-101')).toContainText('Deemed agreed');
  expect(site.mails).toEqual([]);
  expect((await site.stop()).status).toBe(0);
});

test('a real installation has nothing of the demo', async ({ page, install }) => {
  const site = await install();
  const { email } = await site.addUser({ party: 'LVA', role: 'admin' });
  for (const path of ['/demo/mailbox', '/demo/mailbox/1', '/demo/mailbox/1/0'])
    expect((await page.request.get(site.url + path)).status()).toBe(404);

  const auth = `${site.url}/api/auth`;
  expect(Object.keys(await (await page.request.get(`${auth}/providers`)).json())).toEqual(['credentials']);
  const { csrfToken } = await (await page.request.get(`${auth}/csrf`)).json();
  await page.request.post(`${auth}/callback/demo`, { form: { csrfToken, email } });
  await page.goto(`${site.url}/check`);
  await expect(page).toHaveURL(`${site.url}/sign-in?next=%2Fcheck`);
  await expect(page.getByText(/demo/i)).toHaveCount(0);
});
