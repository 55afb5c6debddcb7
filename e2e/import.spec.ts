import { readFileSync } from 'node:fs';
import writeXlsxFile from 'write-excel-file/node';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const STATIONS = [
  ['Bāzes staciju plāns 2027. gadam'],
  ['Sagatavoja: plānošanas daļa'],
  [],
  [
    'ID',
    'Nosaukums',
    'Platums',
    'Garums',
    'Frekvence, MHz',
    'Joslas platums, MHz',
    'EIRP',
    'Antenas augstums, m',
    'Piezīmes',
  ],
  ['Z-1', 'Zilupe', '56°23\'10,2"', '28°07\'18,0"', '796,0', '10', '26,5', '40,5', 'esošs tornis'],
  ['K-2', 'Kārsava', '56°47\'02,6"', '27°41\'17,8"', '806,0', '10', '26', 'četrdesmit', ''],
  [],
  ['D-3', 'Daugavpils', '55°53\'00"', '26°32\'00"', '806,0', '10', '22', '40', ''],
];

test('an untidy Latvian workbook is imported, mended and filed as a request', async ({ page, install }) => {
  const site = await install();
  const buffer = await writeXlsxFile([
    { sheet: 'Titullapa', data: [['Tīkla attīstības plāns'], ['Versija', '3']] },
    { sheet: 'Stacijas', data: STATIONS },
  ]).toBuffer();
  const workbook = { name: 'plāns.xlsx', mimeType: 'application/octet-stream', buffer };
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await page.goto(`${site.url}/check`);
  const check = page.getByRole('button', { name: 'Check the file' });
  const preview = page.getByRole('region', { name: 'How the file was read' });
  await expect(check).toBeEnabled();
  await page.getByLabel('Service radius').fill('2,5');
  await page.getByLabel('File of stations').setInputFiles(workbook);

  await check.click();
  await expect(page.getByRole('link', { name: /^File of stations: .*EIRP/ })).toBeVisible();
  await expect(preview.getByLabel('Sheet')).toHaveValue('Stacijas');
  await expect(preview.getByLabel('Meaning of “Platums”')).toHaveValue('latitude');
  await preview.getByRole('group', { name: /EIRP/ }).getByRole('button', { name: 'dBW', exact: true }).click();
  await preview.getByRole('button', { name: 'Base station' }).click();
  await look(page, 'questions');
  await preview.getByRole('button', { name: 'Latvia (your Party)' }).click();
  await expect(page.locator('select[name=party]')).toHaveValue('LVA');
  await expect(preview.getByText('plāns.xlsx: 2 stations read, 1 row to mend.')).toBeVisible();
  await expect(preview.getByRole('button', { name: 'Zoom in' })).toBeVisible();
  await look(page, 'preview');

  // Straight from the cell to the button: the check must wait for the mended row.
  await preview.getByRole('group', { name: 'Row 6 (K-2)' }).getByLabel('Antenas augstums, m').fill('42,5');
  await check.click();
  await expect(page.getByRole('heading', { name: '2 of 3 stations need coordination' })).toBeVisible();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'CSV', exact: true }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Kārsava');
  await look(page, 'result');

  await page.getByRole('button', { name: 'Draft a request for 2 stations' }).click();
  await page.waitForURL(/\/requests\/LVA-\d{4}-0001$/);
  const [{ stations }] = await site.sql('SELECT stations FROM "Request"');
  expect(stations).toMatchObject([
    {
      id: 'Z-1',
      latitudeDeg: expect.closeTo(56.38617, 5),
      eirpDbm: 56.5,
      serviceRadiusKm: 2.5,
      serviceRadiusAssumed: true,
    },
    { id: 'K-2', name: 'Kārsava', kind: 'base', eirpDbm: 56, antennaHeightM: 42.5 },
  ]);

  await page.context().clearCookies();
  await page.evaluate(() => localStorage.clear());
  await signInAsNew(page, site, { party: 'LVA', role: 'admin' });
  await page.goto(`${site.url}/check`);
  await expect(check).toBeEnabled();
  await page.getByLabel('File of stations').setInputFiles(workbook);
  const [{ rememberedBy }] = await site.sql('SELECT "rememberedBy" FROM "RememberedLayout"');
  await expect(preview.getByText(/^Remembered .*“EIRP” .* in dBW/)).toContainText(rememberedBy);
  await preview.getByRole('button', { name: 'Forget' }).click();
  await expect(preview.getByRole('button', { name: 'dBW', exact: true })).toBeVisible();
  await expect.poll(() => site.sql('SELECT 1 FROM "RememberedLayout"')).toEqual([]);

  await page.getByRole('button', { name: 'Paste cells' }).click();
  await page
    .getByLabel('Cells from a spreadsheet')
    .fill('id\tparty\tkind\tlatitude\tlongitude\nA\tLVA\tbase\t56,5\t27,3');
  await page.keyboard.press('Tab');
  await expect(preview.getByText('Pasted cells: 1 station read.')).toBeVisible();
  await expect(preview.getByRole('table')).toHaveCount(0);

  const elsewhere = await page.request.post(`${site.url}/check/run`, { headers: { 'Sec-Fetch-Site': 'cross-site' } });
  expect(elsewhere.status()).toBe(403);
});

test('a browser’s layouts are taken over, and missing figures are typed in', async ({ page, install }) => {
  const site = await install();
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  const [{ id }] = await site.sql('SELECT id FROM "User"');
  const headings = ['id', 'party', 'kind', 'latitude', 'longitude', 'frequency', 'bandwidth', 'EIRP (dBm)'];
  const columns = headings.map((heading) => ({ heading, meaning: heading as string, unit: undefined as unknown }));
  columns[7] = { heading: 'EIRP (dBm)', meaning: 'eirp', unit: 'dBW' };
  await page.evaluate(
    ([key, value]) => localStorage.setItem(key!, value!),
    [`borderband.layouts.1.${id}`, JSON.stringify({ [JSON.stringify(headings)]: { columns } })],
  );
  await page.goto(`${site.url}/check`);
  const check = page.getByRole('button', { name: 'Check the file' });
  const preview = page.getByRole('region', { name: 'How the file was read' });
  await expect(check).toBeEnabled();
  const text = `${headings}\nA,LVA,base,56.51,27.34,806,10,20\nB,LVA,base,56.2,26.7,806,10,`;
  await page.getByLabel('File of stations').setInputFiles({ name: 'a.csv', mimeType: '', buffer: Buffer.from(text) });
  await expect(preview.getByRole('group', { name: /^This file says otherwise/ })).toContainText('in dBW');
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('layouts');
  await look(page, 'contested');
  await preview.getByRole('button', { name: 'As remembered' }).click();

  await preview.getByText('2 rows lack a figure').click();
  const row = preview.getByRole('group', { name: 'Row 3 (B)' });
  await row.getByLabel('EIRP (dBm)').fill('15');
  await row.getByLabel('Antenna height (m)').fill('30');
  await row.getByLabel('Service radius (km)').fill('3');
  await page.keyboard.press('Enter');
  await expect(row).toContainText('Mended.');
  await look(page, 'missing');
  await check.click();

  const findings = page.getByRole('region', { name: 'Findings' });
  await findings.getByLabel('Antenna height (m)').fill('40');
  await findings.getByLabel('Service radius (km)').fill('wide');
  await findings.getByRole('button', { name: 'Check with these' }).click();
  await expect(findings.getByLabel('Service radius (km)')).toHaveAttribute('aria-invalid', 'true');
  await look(page, 'incomplete');
  await findings.getByLabel('Service radius (km)').fill('4');
  await findings.getByRole('button', { name: 'Check with these' }).click();
  await expect(page.getByText(/^A: Completed on the check page: .*to 40/)).toBeVisible();
  await expect(page.getByRole('table', { name: 'Stations' }).getByText('No coordination needed')).toHaveCount(2);
});
