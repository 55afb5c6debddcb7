import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { stationsOf } from './support/api';
import type { Installation } from './support/installation';
import { look } from './support/look';
import { checkFile } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const HEADER = 'id,name,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m';

async function openCheck(page: Page, site: Installation, role: 'officer' | 'viewer', query = '') {
  await signInAsNew(page, site, { party: 'LVA', role });
  await page.goto(`${site.url}/check${query}`);
}

async function draftedStations(page: Page, site: Installation, party: string) {
  await page.waitForURL(new RegExp(`/requests/${party}-\\d{4}-0001$`));
  const [{ stations }] = await site.sql('SELECT stations FROM "Request" WHERE "requestingParty" = $1', [party]);
  return stations as { id: string; serviceRadiusAssumed?: boolean }[];
}

test('an officer checks the example and drafts a request for what fails', async ({ page, install }) => {
  const site = await install();
  const addresses: string[] = [];
  page.on('request', (request) => addresses.push(request.url()));
  await openCheck(page, site, 'officer');
  await page.getByRole('button', { name: 'Try the example' }).click();
  await expect(page.getByRole('heading', { name: '5 of 12 stations need coordination' })).toBeFocused();
  await expect(page.getByRole('button', { name: 'Zoom in' })).toBeVisible();
  await expect(page.getByRole('row', { name: /^2\.1 Distance from the border/ })).toContainText('Not met');
  await look(page, 'file');

  const rows = page.getByRole('table', { name: 'Stations' }).getByRole('rowheader');
  await page.getByRole('button', { name: '1 Cannot be assessed yet' }).click();
  await expect(rows).toHaveText(['LV-107 Balvi']);
  await expect(page.getByRole('region', { name: 'Findings' })).toContainText('Missing: the service radius.');
  await page.getByRole('button', { name: /on e.i.r.p. alone/ }).click();
  await expect(rows).toHaveText(['LV-104 Preiļi']);
  await page.getByRole('button', { name: '12 All stations' }).click();

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the example file' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('LV-104,Preiļi');

  await expect(page.getByLabel('Put RU-201 in the request')).toHaveCount(0);
  await expect(page.getByLabel('Put LV-103 in the request')).not.toBeChecked();
  await page.getByRole('button', { name: 'Tick these, to choose among them' }).click();
  await page.getByLabel('Put LV-103 in the request').uncheck();
  await page.getByLabel('Put LV-108 in the request').check();
  await page.getByRole('button', { name: 'Draft a request for 4 stations' }).click();
  expect((await draftedStations(page, site, 'LVA')).map(({ id }) => id)).toEqual([
    'LV-101',
    'LV-102',
    'LV-104',
    'LV-108',
  ]);
  expect(addresses.filter((address) => !address.startsWith(site.url))).toEqual([]);
});

test('a viewer is told of bad input, and places a station on the map', async ({ page, install }) => {
  await openCheck(page, await install(), 'viewer');
  await checkFile(page, 'nothing of use');
  await expect(page.getByRole('link', { name: /File of stations: The file holds no stations/ })).toBeVisible();
  await look(page, 'fault');

  await page.getByLabel('Party').selectOption('LVA');
  await page.getByLabel('Service radius').fill('5');
  await checkFile(page, `${HEADER}\nA,<b>Rēzekne</b>,base,56.51,27.34,806,10,50,40\nB,,base,27.34,56.51,806,10,50,40`);
  await expect(
    page.getByRole('heading', { name: 'The stations that could be read need no coordination' }),
  ).toBeVisible();
  await expect(page.getByText(/^Row 3 \(B\): .* Swap them\.$/)).toBeVisible();
  await expect(page.getByRole('heading', { name: 'A, <b>Rēzekne</b>' })).toBeVisible();
  await expect(page.getByText('The service radius of 5 km was stated for the whole file.')).toBeVisible();
  await expect(page.getByRole('checkbox')).toHaveCount(0);

  await page.getByRole('button', { name: 'Type or place one station' }).click();
  await page.getByLabel('E.i.r.p. (dBm)').fill('70');
  await page.getByRole('button', { name: 'Check the station' }).click();
  await expect(page.getByLabel('Latitude')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('button', { name: 'Zoom in' })).toBeVisible();
  await page.getByRole('group', { name: /^Map/ }).click({ position: { x: 170, y: 240 } });
  await expect(page.getByLabel('Latitude')).toHaveValue(/^56\.\d{5}$/);
  await page.getByRole('button', { name: 'Check the station' }).click();
  await expect(page.getByRole('heading', { name: 'Cannot be assessed yet' })).toBeFocused();

  await page.getByLabel('Frequency').fill('816');
  await page.getByLabel('Bandwidth').fill('10');
  await page.getByLabel('Antenna height').fill('40');
  await page.getByRole('button', { name: 'Check the station' }).click();
  await expect(page.getByRole('heading', { name: 'Coordination required' })).toBeFocused();
  await expect(page.getByText('The part in 820-821 MHz')).toBeVisible();
  await look(page, 'station');

  const radius = page.getByLabel('Service radius (km)', { exact: true });
  await radius.fill('4');
  await page.getByLabel('Kind').selectOption('terminal');
  await expect(radius).toBeHidden();
  await page.getByLabel('Kind').selectOption('base');
  await expect(radius).toHaveValue('4');

  await page.getByLabel('Latitude').fill('270000');
  await page.getByLabel('Longitude').fill('720000');
  await expect(page.getByText(/seems to be the metres of a grid/)).toBeVisible();
  await page.getByLabel('Convert the position').selectOption('LKS-92');
  await expect(page.getByLabel('Longitude')).toHaveValue(/^27\.\d{6}$/);
  await expect(page.getByRole('status').getByText(/^Verdict/)).toBeVisible();
  await page.getByLabel('Latitude').fill('56°30′36″N');
  await page.getByRole('button', { name: 'Check the station' }).click();
  await expect(page.getByRole('heading', { name: 'Coordination required' })).toBeFocused();
  await page.getByText('Further details').click();
  await expect(page.getByText('The library has none yet.')).toBeVisible();
  await look(page, 'typed');
});

test('an officer enters every station that the unhosted Party sent', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  await openCheck(page, site, 'officer', '?party=RUS&incoming=1');
  await expect(page.getByRole('heading', { name: 'Enter a request received from Russia' })).toBeVisible();
  await page.getByLabel('Service radius').fill('2,5');
  await checkFile(page, `${HEADER}\nR1,Опочка,base,56.71,28.66,806,10,50,40\nR2,Ludza,base,56.54,27.72,806,10,50,40`);
  await expect(page.getByText('1 station lies outside its Party’s territory')).toBeVisible();
  await page.getByRole('button', { name: 'Enter Russia’s request for 2 stations' }).click();
  expect(await draftedStations(page, site, 'RUS')).toMatchObject([
    { id: 'R1', serviceRadiusAssumed: true },
    { id: 'R2' },
  ]);
});

test('rows posted for a download are checked, as in 0.1.0', async ({ page, install }) => {
  await openCheck(page, await install(), 'viewer');
  const body = JSON.stringify({ fileName: 'plan.csv', rows: [{ row: 2, record: stationsOf('LVA')[0] }] });
  const post = (body) => fetch('/check/export?format=csv', { method: 'POST', body }).then((answer) => answer.text());
  expect(await page.evaluate(post, body)).toMatch(/Kārsava.*coordination-required/);
});
