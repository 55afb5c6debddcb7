import { reportOf } from '../lib/server/cases/interference/testing/reports';
import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('the home page has one list for all kinds of case, everyone’s or mine', async ({ page, install }) => {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  const officer = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  const alfa = apiClient(site, (await site.addUser({ party: 'LVA', role: 'operator', operator: 'Alfa' })).token);
  const post = async (client, path, body) => {
    const answer = await client.post(path, body);
    expect(answer.status, JSON.stringify(answer.body)).toBe(201);
    return answer.body.reference;
  };
  const stations = stationsOf('LVA').slice(0, 1);
  await post(alfa, '/applications', { stations });
  await post(alfa, '/preliminary-coordinations', { counterpartOperator: 'Gamma', stations });
  await post(officer, '/interference-reports', reportOf({ reportingParty: 'RUS', letter: '1' }));
  const request = await post(officer, '/requests', { requestingParty: 'LVA', stations: stationsOf('LVA') });
  for (const act of [
    { type: 'send', channel: 'fax' },
    { type: 'receipt' },
    { type: 'object', letter: '2', assignments: ['B'] },
  ])
    await post(officer, `/requests/${request}/acts`, act);

  await page.reload();
  const toDo = page.getByRole('region', { name: 'To do' }).getByRole('listitem');
  await expect(toDo).toHaveText([/Act at once/, /Decide on the application/, /: 1 · .*: 1.*Responsible/]);
  await expect(page.getByRole('region', { name: /^Waiting/ })).toContainText('Preliminary coordination');
  await look(page, 'home');
  await page.getByRole('link', { name: 'Mine' }).click();
  await expect(toDo).toHaveText([new RegExp(request)]);
});
