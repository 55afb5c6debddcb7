import { addDays } from '@/lib/arrangement/day';
import { apiClient } from './support/api';
import { look } from './support/look';
import { confirm, openAct, review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a day of receipt is never assumed, is confirmed today, and shows its correction', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  const latvia = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  const reference = await latvia.file('RUS');
  const sending = await latvia.act(reference, { type: 'send', channel: 'fax', letter: '07-12/345', on: '2016-03-01' });
  expect(sending.body.warning).toContain('before the Arrangement was signed');

  await page.goto(`${site.url}/requests/${reference}`);
  await expect(page.getByText('1 March 2016 is before the Arrangement was signed')).toBeVisible();
  await openAct(page, 'Confirm receipt');
  const day = page.getByLabel('Day of receipt');
  const today = await day.inputValue();
  await day.fill('');
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByRole('link', { name: /Enter the whole date/ })).toBeVisible();

  await day.fill('2016-03-04');
  await look(page, 'early-day');
  await review(page);
  await expect(page.getByText('4 March 2016 is before the Arrangement').last()).toBeVisible();
  await expect(page.getByText('ask for a confirmation dated today')).toBeVisible();
  await page.getByRole('button', { name: /^Change/ }).click();
  await day.fill(addDays(today, -3));
  await page.getByLabel('Write a confirmation today').check();
  await review(page);
  await expect(page.getByText(/We confirm that we received your request 07-12\/345/)).toBeVisible();
  await look(page, 'confirmation');
  await confirm(page, 'Confirm receipt');

  const replacement = { on: '2024-03-01', letter: '07-12/346' };
  await latvia.act(reference, { type: 'correct', corrects: 1, reason: 'Misread', replacement });
  await page.reload();
  for (const shown of ['First entered: 1 March 2016', 'First entered: 07-12/345', 'In place of: 1 March 2016'])
    await expect(page.getByText(shown)).toBeVisible();
  await look(page, 'corrected');
});
