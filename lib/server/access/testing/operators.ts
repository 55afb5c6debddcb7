import { wordsFor } from '@/lib/i18n/words';
import { exportOwn, overviewOfOwn } from '../../cases/operators/overview';
import { listReleases, release, requestToReleaseFrom, takeBackRelease } from '../../cases/operators/release';
import { createRequest } from '../../cases/requests/create-request';
import { recordAct } from '../../cases/requests/record-act';
import { importEntries } from '../../register/import-entries';
import { exportForItu, listForItu } from '../../register/itu/list';
import { recordNotification } from '../../register/itu/record';
import { listEntries } from '../../register/list-entries';
import { withReleased } from '../../register/releases';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, OFFICERS, row, STAFF, stationOf } from './table';

const OPERATORS = ['Alfa', 'Beta', 'Gamma'];

export const secrets = { 'Told-to-Alfa': [...LVA_STAFF, 'Alfa'], 'Whole-objection': STAFF };

let reference;
const entries = {};
const told = { kind: 'refusal', assignments: ['R1'], text: 'Told-to-Alfa' };

export async function prepare(users) {
  const officer = users['LVA officer'];
  const stations = ['Alfa', 'Beta'].map((operator, index) => stationOf('LVA', { id: `R${index + 1}`, operator }));
  ({ reference } = await createRequest(officer, { requestingParty: 'LVA', stations }));
  await recordAct(officer, reference, { type: 'send', channel: 'fax' });
  const objection = { type: 'object', calculations: 'Whole-objection', counterProposal: 'Less' };
  await recordAct(users['RUS officer'], reference, objection);
  await release(officer, reference, told);
  for (const party of ['LVA', 'RUS']) {
    const keeper = users[`${party} officer`];
    const station = stationOf(party, { id: 'ITU-1', frequency_mhz: 796, basis: '1.7', reference: 'L-2' });
    await importEntries(keeper, { stations: [station] });
    entries[party] = (await listForItu(keeper, { q: 'ITU-1' })).items.map(({ entry }) => entry.id);
  }
}

const notify = (user, party) => recordNotification(user, { entries: entries[party], on: '2025-01-06' });

export const rows = [
  row(overviewOfOwn, 'in a shared request', overviewOfOwn, OPERATORS),
  row(exportOwn, 'in a shared request', (user) => exportOwn(user, {}, wordsFor()), OPERATORS),
  row(listReleases, 'a Latvian request', (user) => listReleases(user, reference), STAFF, STAFF),
  row(requestToReleaseFrom, 'a Latvian request', (user) => requestToReleaseFrom(user, reference), LVA_OFFICERS, STAFF),
  row(release, 'a Latvian request', (user) => release(user, reference, told), LVA_OFFICERS, STAFF),
  row(takeBackRelease, 'a Latvian request', (user) => takeBackRelease(user, reference, told), LVA_OFFICERS, STAFF),
  row(
    withReleased,
    'their entries',
    async (user) => withReleased(user.operator, (await listEntries(user)).items),
    EVERYBODY,
  ),
  row(listForItu, 'their own', listForItu, STAFF),
  row(exportForItu, 'their own', exportForItu, STAFF),
  row(recordNotification, 'their own', (user) => notify(user, user.party), OFFICERS),
  row(recordNotification, 'a Latvian one', (user) => notify(user, 'LVA'), LVA_OFFICERS),
];
