import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a proposal is changed and accepted, and both Parties approve it', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  async function step(name: string, fill = async () => {}) {
    await page.getByRole('link', { name, exact: true }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    await fill();
    await page.getByRole('button', { name: 'Review' }).click();
    await page.getByRole('button', { name: name === 'Propose to an operator' ? 'Send the proposal' : name }).click();
    await expect(page.getByText(/^Recorded: /)).toBeVisible();
  }

  const operator = await signInAsNew(page, site, { party: 'LVA', role: 'operator', operator: 'Alfa' });
  await page.goto(`${site.url}/preliminary`);
  await step('Propose to an operator', async () => {
    await page.getByLabel('Operator in Russia').fill('Гамма');
    const buffer = Buffer.from(JSON.stringify(stationsOf('LVA').slice(0, 1)));
    await page
      .getByLabel('File of stations')
      .setInputFiles({ name: 'plan.json', mimeType: 'application/json', buffer });
    await page.getByLabel('Terms').fill('Cell identities 0 to 251.');
  });
  const reference = await page.getByRole('heading', { level: 1 }).innerText();
  const path = `/preliminary-coordinations/${reference}`;

  await page.context().clearCookies();
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await page.getByRole('link', { name: /the operator across the border must answer/ }).click();
  await step('Record changes', async () => {
    await page.locator('select[name=changes]').selectOption('A');
    await page.locator('input[name$=eirp_dbm]').fill('55');
    await page.getByLabel('Letter’s reference').fill('R-1');
  });
  await expect(page.getByRole('region', { name: 'What changed in version 2' })).toContainText(/60.*55/);

  const api = apiClient(site, operator.token);
  expect((await api.post(`${path}/acts`, { type: 'accept' })).status).toBe(201);
  await page.reload();
  await look(page, 'awaiting-approval');
  await step('Approve');
  expect((await api.get(path)).body.status).toBe('awaiting-approval');
  await step('Record the approval', async () => {
    await page.getByLabel('Letter’s reference').fill('R-2');
    await page.getByRole('button', { name: 'Review' }).click();
    await expect(page.getByRole('group', { name: /Which version/ })).toHaveAccessibleDescription(/\w/);
    await page.getByLabel('Version 1').check();
    await page.getByRole('button', { name: 'Review' }).click();
    await expect(page.getByText('a letter about an earlier one does not count')).toBeVisible();
    await look(page, 'letter-outdated');
    await page.getByLabel('Version 2').check();
  });
  await expect(page.getByText('Both Parties have approved.')).toBeVisible();
  expect((await api.get(path)).body).toMatchObject({ status: 'approved', stations: [{ eirp_dbm: 55 }] });
  expect((await api.get(`${path}/record`)).headers.get('content-type')).toBe('application/pdf');
});
