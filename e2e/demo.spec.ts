import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expectAccessible } from './support/sign-in';
import { expect, test } from './support/test';

const bar = (page: Page) => page.getByRole('complementary', { name: 'Demo' });

async function choose(page: Page, panel: string, button: string | RegExp) {
  await bar(page).getByRole('button', { name: panel }).click();
  await bar(page).getByRole('button', { name: button }).click();
}

async function switchTo(page: Page, name: RegExp) {
  await Promise.all([page.waitForEvent('load'), choose(page, 'Switch user', name)]);
}

async function expectUsableAtBothWidths(page: Page, name: string) {
  for (const width of [375, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    await page.screenshot({ path: test.info().outputPath(`${name}-${width}.png`) });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  }
  await expectAccessible(page);
}

test('the demo switches users, moves its clock and keeps its own mail', async ({ page, install }) => {
  const site = await install({ demo: true, now: '2027-03-01T10:00:00Z' });
  await page.goto(`${site.url}/sign-in`);
  await expect(bar(page)).toContainText('Today is 1 March 2027');
  await expectUsableAtBothWidths(page, 'sign-in');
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
  await expectUsableAtBothWidths(page, 'guide');
  await page.keyboard.press('Escape');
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
  await expectUsableAtBothWidths(page, 'clock');
  await page.keyboard.press('Escape');

  await page
    .getByRole('listitem')
    .filter({ hasText: 'coordination@russia.example', has: reminders })
    .first()
    .getByRole('link')
    .click();
  await expect(page.locator('iframe')).toHaveAttribute('sandbox', '');
  await expect(page.getByRole('region', { name: 'As plain text' })).toContainText('4.2');
  await expectUsableAtBothWidths(page, 'message');
  const download = page.waitForEvent('download');
  await page
    .getByRole('link', { name: /\.pdf$/ })
    .first()
    .click();
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^%PDF/);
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
  await expect(page).toHaveURL(`${site.url}/sign-in`);
  await expect(page.getByText(/demo/i)).toHaveCount(0);
});
