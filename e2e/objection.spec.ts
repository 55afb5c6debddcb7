import { cell, confirmAnswer, fillAnswers, openAnswer } from './support/answers';
import { apiClient } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('an objection is drafted from a protection level, and its counter-proposal is accepted', async ({
  page,
  install,
}) => {
  const site = await install();
  const latvia = apiClient(site, (await site.addUser({ party: 'LVA', role: 'officer' })).token);
  const russia = apiClient(site, (await signInAsNew(page, site, { party: 'RUS', role: 'officer' })).token);
  const reference = await latvia.file('LVA', { type: 'send', channel: 'fax' });
  await russia.act(reference, { type: 'receipt' });

  await page.goto(`${site.url}/requests/${reference}`);
  await openAnswer(page);
  await fillAnswers(page, { A: { Outcome: 'Refused', Calculations: 'Our own remark.' } });
  await page.getByRole('button', { name: 'Select all' }).click();
  await page.getByText('Let Borderband draft it').click();
  await page.getByLabel('A protection level').check();
  await page.getByLabel('Further points').fill('Борт 1; 56,4; 28,4; 3000');
  await page.getByRole('button', { name: 'Calculate and draft' }).click();
  await expect(page.getByText('State the protection level')).toBeVisible();
  await page.getByLabel('Protection level, dB').fill('60,5');
  await page.getByRole('button', { name: 'Calculate and draft' }).click();
  await expect(cell(page, 'A', 'Calculations')).toHaveValue(
    /^Our own remark\.[^]*Борт 1, at 21\.61 km: 68\.00 dB\(µV\/m\) \(P\.525-2\)/,
  );
  await look(page, 'drafted');
  await confirmAnswer(page);

  expect((await latvia.act(reference, { type: 'accept-counter-proposal' })).status).toBe(201);
  const { assignments } = (await latvia.get(`/requests/${reference}`)).body;
  expect(assignments.map(({ status, outcome }) => [status, outcome.station.eirp_dbm])).toEqual([
    ['agreed', 52.5],
    ['agreed', 52.5],
  ]);
});
