import { cell, openAnswer } from './support/answers';
import { apiClient, stationsOf } from './support/api';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('pasted rows, the filter and the keyboard fill a grid over two requests', async ({ page, install }) => {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  const api = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  const sending = { type: 'send', channel: 'fax', on: '2026-01-12' };
  const stations = Array.from({ length: 60 }, (_, index) => ({ ...stationsOf('LVA')[0], id: `S${index + 1}` }));
  const { reference } = (await api.post('/requests', { requestingParty: 'LVA', stations })).body;
  await api.act(reference, sending);
  const other = await api.file('LVA', sending);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const expectSum = (text: string) => expect(page.getByText(text)).toBeVisible();

  await page.goto(`${site.url}/requests/${reference}`);
  await openAnswer(page, 'Record the answer from Russia');
  await page.getByLabel('A further request').fill(other);
  await press('Add');
  await expectSum('0 refused; 62 unanswered');
  await page.getByLabel('Or paste its rows').fill('S1\tСогласовано\nX9\tНе согласовано');
  await press('Read the pasted rows');
  await page.getByLabel('Its assignment').fill('B');
  await press('Put it there');
  await expectSum('1 agreed, 0 of them with limits');

  await cell(page, 'S1', 'Highest e.i.r.p., dBm').fill('50');
  for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown', 'Control+d']) await page.keyboard.press(key);
  await expectSum('3 agreed, 3 of them with limits');
  await page.keyboard.press('Control+ArrowDown');
  await expect(page.getByRole('region', { name: 'The current row' })).toContainText('Не согласовано');
  await expect(cell(page, 'S1', 'Outcome')).toHaveCount(0);

  await press('Select all');
  await page.getByLabel('Id, site, operator').fill('S5');
  await press('Set to agreed');
  await expectSum('14 agreed');
  await press('Undo');
  await expectSum('3 agreed');
});
