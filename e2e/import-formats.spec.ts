import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('the browser reads workbooks, documents and maps, and names what it cannot read', async ({ page, install }) => {
  const site = await install();
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await page.goto(`${site.url}/check`);
  await expect(page.getByRole('button', { name: 'Check the file' })).toBeEnabled();
  const choose = (name) => page.getByLabel('File of stations').setInputFiles(`lib/formats/sheets/fixtures/${name}`);

  await choose('annex.doc');
  await expect(page.getByText('The file is a Word document in the old DOC or XML format.')).toBeVisible();
  for (const name of ['stations.xls', 'stations.ods', 'stations.html', 'stations.kmz', 'stations.docx']) {
    await choose(name);
    await expect(page.getByText(`${name}: 2 stations read`)).toBeVisible();
  }
  await page.getByRole('button', { name: 'Check the file' }).click();
  await expect(page.getByRole('heading', { name: /2 stations/ })).toBeVisible();
});
