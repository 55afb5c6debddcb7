import type { Locator } from '@playwright/test';
import { reportOf } from '@/lib/server/cases/interference/testing/reports';
import { apiClient, stationsOf } from './support/api';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

/** One more than a page of most lists holds. */
const CASES = 26;

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `S${1001 + index}`);
const stations = (ids: string[]) => ids.map((id) => ({ ...stationsOf('LVA')[0], id }));

test('every long list turns its page, and a row of the next page opens', async ({ page, install }) => {
  test.slow();
  const site = await install({ parties: 'LVA' });
  await site.setContact('RUS', 'letters@rus.example');
  const main = page.getByRole('main');
  const planner = await signInAsNew(page, site, { party: 'LVA', role: 'operator', operator: 'Alfa' });
  const operator = apiClient(site, planner.token);
  const officer = apiClient(site, (await site.addUser({ party: 'LVA', role: 'officer' })).token);

  async function add(api, path: string, body: object) {
    const answer = await api.post(path, body);
    expect(answer.status, answer.body.detail).toBeLessThan(300);
    return answer.body.reference;
  }
  async function send(ids: string[], channel: string) {
    const reference = await add(officer, '/requests', { requestingParty: 'LVA', stations: stations(ids) });
    await add(officer, `/requests/${reference}/acts`, { type: 'send', channel });
    return reference;
  }
  const longRequest = await send(numbered(51), 'fax');
  await add(officer, '/register/imports', { basis: 'in-use-before', stations: stations(numbered(CASES)) });
  for (const id of numbered(CASES)) {
    await add(officer, '/requests', { requestingParty: 'LVA', stations: stations([`D${id}`]) });
    await add(officer, '/register/imports', { basis: 'in-use-before', stations: stations([`I${id}`]) });
    await add(officer, '/interference-reports', reportOf());
    await add(officer, '/tokens', { label: `For the audit ${id}` });
    await add(operator, '/applications', { stations: stations([`A${id}`]) });
    await add(operator, '/preliminary-coordinations', { counterpartOperator: 'Гамма', stations: stations([`P${id}`]) });
  }
  for (const id of numbered(10))
    await add(officer, `/requests/${await send([`W${id}`], 'fax')}/acts`, { type: 'receipt' });

  async function turn(list: Locator) {
    await expect(list.getByText(/^1–\d+ of \d+$/)).toBeVisible();
    await list.getByText('Next', { exact: true }).click();
    await expect(list.getByText(/^\d+1–\d+ of \d+$|^[2-9]\d*–\d+ of \d+$/)).toBeVisible();
  }
  async function follow(rows: Locator) {
    const link = rows.getByRole('link').first();
    const address = await link.getAttribute('href');
    await link.click();
    await page.waitForURL(site.url + address);
    await expect(main.getByRole('heading', { level: 1 })).not.toHaveText(/could not be shown|not found/);
  }

  await test.step('an operator’s assignments', async () => {
    await page.reload();
    await turn(page.getByRole('region', { name: /^Your assignments/ }));
  });

  await page.context().clearCookies();
  await signInAsNew(page, site, { party: 'LVA', role: 'admin' });

  await test.step('the check page, which keeps a mended row', async () => {
    await page.goto(`${site.url}/check`);
    const rows = numbered(150).map((id, index) => `${id},LVA,base,56.5,${27 + index / 200},806,10,50,40,3`);
    rows[119] = rows[119].replace(',40,', ',forty,');
    const header =
      'id,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,service_radius_km';
    const check = page.getByRole('button', { name: 'Check the file' });
    await expect(check).toBeEnabled();
    const buffer = Buffer.from([header, ...rows].join('\n'));
    await page.getByLabel('File of stations').setInputFiles({ name: 'plan.csv', mimeType: 'text/csv', buffer });
    await page.getByRole('group', { name: 'Row 121 (S1120)' }).getByLabel('antenna_height_m').fill('42');
    await check.click();
    await expect(page.getByText('1–100 of 150')).toBeVisible();
    await turn(main);
    const station = page.getByRole('table', { name: 'Stations' }).getByRole('button').nth(20);
    const id = (await station.innerText()).trim();
    await station.click();
    await expect(page.getByRole('heading', { name: id })).toBeVisible();
    await page.getByRole('button', { name: 'Previous' }).click();
    await turn(main);
    await expect(page.getByText('plan.csv: 150 stations read.')).toBeVisible();
  });

  await test.step('the assignments of a request', async () => {
    await page.goto(`${site.url}/requests/${longRequest}`);
    await turn(page.getByRole('region', { name: 'Assignments' }));
    await page.getByRole('table', { name: 'Assignments' }).getByRole('button', { name: 'S1051' }).click();
    await expect(page.getByRole('heading', { name: /^S1051/ })).toBeVisible();
  });

  for (const kind of ['do', 'wait']) {
    await test.step(`the steps to ${kind}`, async () => {
      await page.goto(site.url);
      const list = main.locator('section', { has: page.locator(`a[href^="/?${kind}="]`) });
      await turn(list);
      await follow(list.getByRole('listitem'));
    });
  }

  for (const path of [
    'requests',
    'applications',
    'preliminary',
    'interference',
    'register',
    'register/import',
    'outbox',
    'admin/audit',
  ]) {
    await test.step(path, async () => {
      await page.goto(`${site.url}/${path}`);
      await turn(main);
      // An event of the audit has no page of its own.
      if (path !== 'admin/audit') await follow(main.locator('tbody'));
    });
  }
});
