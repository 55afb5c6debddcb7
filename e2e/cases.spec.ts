import { writeFileSync } from 'node:fs';
import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a wrong day on a preliminary coordination is put right, noted and proved', async ({ page, install }) => {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  const latvia = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  const alfa = apiClient(site, (await site.addUser({ party: 'LVA', role: 'operator', operator: 'Alfa' })).token);
  const [first] = stationsOf('LVA');
  const stations = Array.from({ length: 150 }, (_, index) => ({ ...first, id: `S${index + 1}` }));
  const proposal = { counterpartOperator: 'Gamma', stations, on: '2026-02-02' };
  const { reference } = (await alfa.post('/preliminary-coordinations', proposal)).body;
  const path = `/preliminary-coordinations/${reference}`;
  await latvia.post(`${path}/acts`, { type: 'accept', party: 'RUS', letter: 'R-1', on: '2026-02-27' });

  await page.goto(`${site.url}/preliminary/${reference}`);
  await page.getByRole('link', { name: 'Correct entry 2' }).click();
  await page.waitForURL(/correct/);
  await page.reload();
  const confirm = page.getByRole('button', { name: 'Correct entry 2' });
  await expect(confirm).toBeEnabled();
  await page.getByLabel('Day', { exact: true }).fill('2026-01-17');
  await page.getByLabel('Why it is corrected').fill('The stamp was misread');
  await confirm.click();
  await expect(page.getByText(/entry 2 would not have been allowed/)).toBeVisible();
  await look(page, 'refused');
  await page.getByLabel('Day', { exact: true }).fill('2026-02-17');
  await confirm.click();
  await expect(page.getByText('First entered: 27 February 2026')).toBeVisible();

  await page.getByLabel('Note', { exact: true }).fill('Confirmed by phone');
  await page
    .getByLabel(/^Attachments/)
    .setInputFiles({ name: 'call.txt', mimeType: 'text/plain', buffer: Buffer.from('Yes') });
  await page.getByRole('button', { name: 'Add the note' }).click();
  await expect(page.getByRole('link', { name: 'call.txt' })).toBeVisible();
  await look(page, 'corrected');

  expect((await alfa.get(`${path}/notes`)).status).toBe(403);
  expect((await alfa.get(path)).body.acts.map(({ on }) => on)).toEqual(['2026-02-02', '2026-02-17', '2026-03-02']);
  const dossier = test.info().outputPath('dossier.zip');
  writeFileSync(dossier, (await alfa.get(`${path}/dossier`)).bytes);
  expect(await site.cli('verify', dossier)).toMatchObject({ status: 0, stdout: expect.stringContaining('3 acts') });
});
