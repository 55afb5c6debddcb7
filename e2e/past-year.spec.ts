import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const SHEET = [
  'Case,Direction,Sent,Received,Answered,Letter,Outcome,Conditions,id,operator,kind,latitude,longitude,eirp_dbm',
  '17/2021,out,2021-03-01,2021-03-05,2021-04-04,L-1,agreed,e.i.r.p. at most 50 dBm,A,Alfa,base,56.4,28.05,60',
  '17/2021,out,2021-03-01,2021-03-05,2021-06-04,L-1,not agreed,,B,Beta,base,56.41,28.05,60',
  '4/2021,in,,,,,deemed agreed,,C,Gamma,base,56.4,28.4,60',
  '5/2021,out,,,,,agreed?,,D,Alfa,base,56.42,28.05,60',
].join('\n');

test('old cases are imported, reported on and taken out again', async ({ page, install }) => {
  const site = await install({ parties: 'LVA', now: '2026-04-01T09:00:00Z' });
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).click();

  await page.goto(`${site.url}/requests`);
  await follow('Import old cases');
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  await page
    .getByLabel('Spreadsheet of old cases')
    .setInputFiles({ name: 'old.csv', mimeType: 'text/csv', buffer: Buffer.from(SHEET) });
  await press('Review');
  await expect(page.getByRole('table', { name: 'Rows left out' })).toContainText('“agreed?” is not a clear outcome');
  await look(page, 'preview');
  await press('Import the new cases');
  await expect(page.getByText('Cases imported: 2. Rows left out: 1.')).toBeVisible();

  await page.goto(`${site.url}/requests`);
  await follow('Report');
  await follow('2021');
  await expect(page.getByRole('row', { name: 'Days to answer, median' })).toContainText('60.5');
  await look(page, 'report');
  const download = page.waitForEvent('download');
  await follow('Download the PDF');
  await (await download).saveAs(test.info().outputPath('report.pdf'));
  await follow('1: Consents by silence, Received');
  await expect(page.getByRole('table', { name: 'Requests' }).getByRole('rowheader')).toHaveText([/RUS-2021-0004/]);
  await follow('RUS-2021-0004');
  await expect(page.getByText('The result is known, but not the days')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('January 2021');
  await look(page, 'result-only');

  await page.goto(`${site.url}/requests/past`);
  await page.getByText('old.csv').click();
  await page.getByLabel('Why it is undone').fill('Wrong file');
  await look(page, 'imports');
  await press('Undo this import');
  await expect(page.getByText('Cases taken out: 2.')).toBeVisible();
});
