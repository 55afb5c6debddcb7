import { readFileSync } from 'node:fs';
import { sheetsOf } from '@/lib/documents/compare/testing/sheets';
import { look } from './support/look';
import { review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const COLUMNS = 'kind,latitude,longitude,frequency_mhz,bandwidth_mhz,antenna_height_m,azimuth_deg';
const SITES = Array.from({ length: 150 }, (_, n) => n);
const figures = (n) =>
  `base,${56.3 + Math.floor(n / 3) / 100},${28.5 + (Math.floor(n / 3) % 7) / 20},806,10,40,${(n % 3) * 120}`;
const csv = (name, rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });

test('the other Party’s list is compared with the register, and a workbook goes back', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await page.goto(`${site.url}/register/import`);
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  const ours = SITES.map((n) => `RU-${n},Sebezh,RUS,1.4,${figures(n)},60`);
  await page
    .getByLabel('File of stations')
    .setInputFiles(csv('ours.csv', [`id,name,party,basis,${COLUMNS},eirp_dbm`, ...ours]));
  await review(page);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('link', { name: 'See the register' }).click();

  await page.getByRole('link', { name: 'Compare registers' }).click();
  await page.getByRole('button', { name: 'Compare', exact: true }).click();
  await expect(page.getByLabel('The other Party’s file')).toHaveAttribute('aria-invalid', 'true');
  await look(page, 'compare-form');
  const theirs = [
    ...SITES.slice(3).map((n) => `${n},Себеж,${figures(n)},${n % 5 === 0 ? 33 : 30}`),
    `RU-0,Себеж,${figures(0)},much`,
    `RU-1,Себеж,${figures(1).replace('56.3', '56.25')},30`,
    `RU-200,Опочка,${figures(200)},30`,
  ];
  await page
    .getByLabel('The other Party’s file')
    .setInputFiles(csv('theirs.csv', [`id,name,${COLUMNS},"EIRP, dBW"`, ...theirs]));
  await page.getByRole('button', { name: 'Compare', exact: true }).click();

  const stations = page.getByRole('table', { name: 'Stations' });
  await expect(page.getByRole('navigation', { name: 'What to show' })).toHaveText(
    /Differing: 30.*Only ours: 2.*Only theirs: 1.*The same: 118/,
  );
  await expect(stations).toContainText(/ours 60\sdBm, theirs 63\sdBm/);
  await expect(page.getByRole('table', { name: 'Rows not read' })).toContainText('much');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(stations).toContainText('Row 149 of the other list has this number');
  await page.reload();
  await expect(stations).toContainText('Опочка');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Only theirs');
  await look(page, 'compare');

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Workbook to send back' }).click();
  const sheets = await sheetsOf(readFileSync(await (await download).path()));
  expect(sheets.find(({ sheet }) => sheet === 'Differences')?.data).toHaveLength(31);

  await page.getByRole('button', { name: 'Discard and compare another file' }).click();
  await expect(page.getByLabel('The other Party’s file')).toBeVisible();
});
