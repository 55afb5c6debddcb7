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
  await page.getByLabel('Party').selectOption('LVA');
  await page.getByLabel('Service radius').fill('2,5');
  await page.getByLabel('File of stations').setInputFiles(workbook);

  await check.click();
  await expect(page.getByRole('link', { name: /^File of stations: .*EIRP/ })).toBeVisible();
  await expect(preview.getByLabel('Sheet')).toHaveValue('Stacijas');
  await expect(preview.getByLabel('Meaning of “Platums”')).toHaveValue('latitude');
  await preview.getByRole('group', { name: /EIRP/ }).getByRole('button', { name: 'dBW', exact: true }).click();
  await preview.getByRole('button', { name: 'Base station' }).click();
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

  await page.goto(`${site.url}/check`);
  await expect(check).toBeEnabled();
  await page.getByLabel('File of stations').setInputFiles(workbook);
  await expect(preview.getByText(/^Remembered .*“EIRP” .* in dBW/)).toBeVisible();
  await preview.getByRole('button', { name: 'Forget' }).click();
  await expect(preview.getByRole('button', { name: 'dBW', exact: true })).toBeVisible();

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
