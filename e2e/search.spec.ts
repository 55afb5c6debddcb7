import { apiClient, attachment } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('one box finds a case, its letter and its station, in the other script', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  const api = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  const attachments = [attachment(Buffer.from('Mērījumi <b>pie</b> stacijas Kārsava notika 3. martā.'), 'akts.txt')];
  const reference = await api.file('LVA', { type: 'send', channel: 'fax', letter: '4.1-7/123', attachments });
  expect((await api.get('/cases?q=7/123')).body).toMatchObject({ total: 1, items: [{ reference, kind: 'request' }] });

  const search = async (text) => {
    await page.getByRole('searchbox', { name: 'Find anything' }).fill(text);
    await page.keyboard.press('Enter');
  };
  await search('Карсава');
  for (const name of ['Cases: 1', 'Letters: 1', 'Stations: 1'])
    await expect(page.getByRole('region', { name }).locator('mark').first()).toHaveText('Kārsava');
  await expect(page.getByRole('region', { name: 'Letters: 1' })).toContainText('(akts.txt): Mērījumi <b>pie</b>');
  await look(page, 'search');
  await page.getByRole('link', { name: 'Kārsava', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('A');

  await search('nowhere');
  await expect(page.getByText('Nothing was found')).toBeVisible();

  const pdf = (await api.get(`/letters/${reference}_1`)).body.files.find(({ name }) => name.endsWith('.pdf'));
  const { bytes } = await api.get(`/requests/${reference}/files/${pdf.sha256}`);
  const other = await api.file('LVA');
  await api.post(`/requests/${other}/notes`, { text: 'Model', attachments: [attachment(bytes, 'model.pdf')] });
  await expect.poll(async () => (await api.get('/cases?q=7/123')).body.total, { timeout: 30_000 }).toBe(2);
});
