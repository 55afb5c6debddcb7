import { look } from './support/look';
import { review, RUSSIAN_PLAN } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a paper file is entered in silence, and its deadline reaches a calendar until the address is revoked', async ({
  page,
  install,
}) => {
  const site = await install({ parties: 'LVA', now: '2026-04-01T09:00:00Z' });
  await site.setContact('RUS', 'office@russia.example');
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const row = (number: number) => page.getByRole('group', { name: `Row ${number}` });

  await page.goto(`${site.url}/requests`);
  await page.getByRole('link', { name: 'Enter a paper file' }).click();
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  await page.locator('[name=requestingParty][value=RUS]').check();
  await page
    .getByLabel('File of stations')
    .setInputFiles({ name: 'plan.csv', mimeType: 'text/csv', buffer: Buffer.from(RUSSIAN_PLAN) });
  await row(1).getByLabel('Day of dispatch').fill('2026-02-27');
  await row(1).getByLabel('Sent by').selectOption('fax');
  await row(1).getByLabel('Letter’s reference').fill('R-17');
  await row(3).getByLabel('Day of receipt').fill('2026-05-02');
  await press('Review');
  await expect(page.locator('form').getByRole('alert')).toContainText('Row 3');
  await look(page, 'fault');
  await row(3).getByLabel('Day of receipt').fill('2026-03-02');
  await review(page);
  await expect(page.getByRole('table')).toContainText('11 May 2026');
  await look(page, 'review');
  await press('Store the paper file');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('RUS-2026-0001');

  await page.getByRole('link', { name: 'Your account' }).click();
  await press('Make a calendar address');
  const address = await page.getByRole('textbox', { name: 'Calendar address' }).inputValue();
  expect(await (await fetch(address)).text()).toContain('DTSTART;VALUE=DATE:20260511');
  await page.getByLabel('Label').fill('Registry');
  await press('Make a token');
  const token = await page.getByRole('textbox', { name: 'New token' }).inputValue();
  await look(page, 'account');

  const headers = { Authorization: `Bearer ${token}`, 'Idempotency-Key': 'one' };
  const makeToken = () => fetch(`${site.url}/api/v1/tokens`, { method: 'POST', headers, body: '{"label":"Script"}' });
  const made = await (await makeToken()).json();
  expect(made.token).toMatch(/^bb_/);
  expect(await (await makeToken()).json()).toEqual({ ...made, token: null });
  expect((await fetch(`${site.url}/api/v1/openapi.json`)).status).toBe(200);

  await press('Revoke Registry');
  await expect.poll(async () => (await makeToken()).status).toBe(401);
  await press('Revoke the address');
  await expect.poll(async () => (await fetch(address)).status).toBe(404);
  expect(site.mails).toEqual([]);
});

test('typed stations keep their values through a fault', async ({ page, install }) => {
  const site = await install({ parties: 'LVA', now: '2026-04-01T09:00:00Z' });
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await page.goto(`${site.url}/requests/paper`);
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  await page.getByLabel('By typing').check();
  const station = {
    id: 'A',
    latitude: '56.4',
    longitude: '28.05',
    frequency_mhz: '806',
    bandwidth_mhz: '10',
    eirp_dbm: '60',
    antenna_height_m: '40',
  };
  for (const [column, value] of Object.entries(station))
    await page.locator(`[name="stations.0.${column}"]`).fill(value);
  await page.getByLabel('Sent by').first().selectOption('fax');
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.locator('form').getByRole('alert')).toContainText('Row 1: Enter the day');
  await page.getByLabel('Day of dispatch').first().fill('2026-02-27');
  await review(page);
  await page.getByRole('button', { name: 'Store the paper file' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('LVA-2026-0001');
});
