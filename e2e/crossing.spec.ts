import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { confirm, review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('proposals that cross our consent are flagged, and the consent keeps its figures', async ({ page, install }) => {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  const latvia = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  const [first] = stationsOf('RUS');
  const stations = Array.from({ length: 150 }, (_, index) => ({ ...first, id: `S${index + 1}` }));
  const { reference } = (await latvia.post('/requests', { requestingParty: 'RUS', stations })).body;
  const proposals = (on, eirp_dbm) => ({
    type: 'propose',
    on,
    letter: on,
    channel: 'fax',
    stations: [{ id: 'S1', eirp_dbm }],
  });
  const objection = (on) => ({ type: 'object', on, calculations: '70 dB', counterProposal: 'Less' });
  for (const act of [
    { type: 'send', on: '2026-01-05', letter: '1', channel: 'fax' },
    objection('2026-01-20'),
    { ...proposals('2026-02-02', 55), assignments: ['S1'] },
    { ...objection('2026-02-10'), assignments: ['S1'] },
  ])
    expect((await latvia.act(reference, act)).status).toBe(201);

  await page.goto(`${site.url}/requests/${reference}/act?type=agree&party=LVA`);
  await page.reload();
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  await page.getByRole('button', { name: 'Select all' }).click();
  await page.getByRole('button', { name: 'Set to agreed' }).click();
  await review(page);
  await expect(page.getByText('The consent covers changed characteristics: S1.')).toBeVisible();
  await look(page, 'consent');
  await confirm(page, 'Give this answer');

  expect((await latvia.act(reference, { ...proposals('2026-02-23', 66), assignments: ['S1'] })).status).toBe(201);
  await page.reload();
  await expect(page.getByText('The consent was not given to these proposals')).toBeVisible();
  await look(page, 'crossed');
  const [assignment] = (await latvia.get(`/requests/${reference}`)).body.assignments;
  expect(assignment).toMatchObject({ status: 'agreed', outcome: { station: { eirp_dbm: 55 } } });
});
