import { stationOf } from '@/lib/server/access/testing/table';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a question is written, its answer recorded and corrected, and both are found in the register', async ({
  page,
  install,
}) => {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  const { token } = await signInAsNew(page, site, { party: 'LVA', role: 'admin' });
  const post = async (path, data) =>
    (
      await page.request.post(`${site.url}/api/v1${path}`, { data, headers: { authorization: `Bearer ${token}` } })
    ).json();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name) => page.getByRole('link', { name, exact: true }).click();
  const { reference } = await post('/requests', { requestingParty: 'LVA', stations: [stationOf('LVA')] });
  await post(`/requests/${reference}/acts`, { type: 'send', channel: 'fax', on: '2026-02-20', letter: '5-1/70' });
  const theirs = {
    type: 'letter',
    party: 'RUS',
    on: '2026-02-25',
    letter: '14-03',
    subject: 'Высота',
    text: 'Уточните.',
  };
  expect(await post(`/requests/${reference}/acts`, theirs)).toMatchObject({ number: 2, type: 'letter' });

  await page.goto(`${site.url}/admin/contacts`);
  const ours = page.getByRole('region', { name: 'Latvia' });
  await ours.getByLabel('Copies of our own letters').fill('registry@lva.example, nobody');
  await ours.getByRole('button', { name: 'Save' }).click();
  await expect(ours.getByLabel('Copies of our own letters')).toHaveAttribute('aria-invalid', 'true');
  await look(page, 'contacts');

  await page.goto(`${site.url}/requests/${reference}`);
  await follow('Write a letter');
  await page.getByLabel('Subject').fill('Antenna height');
  await page.getByLabel('Text of the letter').fill('It is 40 m above ground.');
  await page.getByLabel('Number').fill('5-1/77');
  await look(page, 'form');
  await press('Review');
  await expect(page.getByText('will be sent by e-mail')).toBeVisible();
  await press('Enter the letter');
  await expect(page.getByRole('heading', { name: 'Latvia wrote: Antenna height' })).toBeVisible();

  await follow('Russia wrote: Высота');
  await follow('Correct this letter');
  await page.locator('[name="replacement.letter"]').fill('14-30');
  await page.locator('[name=reason]').fill('Digits swapped');
  await press('Correct entry 2');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(reference);
  await look(page, 'request');

  await follow('Letters');
  await expect(page.getByRole('row')).toHaveCount(4);
  await look(page, 'register');
  await page.getByLabel('Number, case or subject').fill('14-30');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row')).toHaveCount(3);
  const [download] = await Promise.all([page.waitForEvent('download'), follow('Download as XLSX')]);
  expect(download.suggestedFilename()).toBe('letters-2026-03-02.xlsx');
  await page.getByRole('link', { name: 'Antenna height' }).click();
  await expect(page.getByText('It is 40 m above ground.')).toBeVisible();
  await look(page, 'letter');
});
