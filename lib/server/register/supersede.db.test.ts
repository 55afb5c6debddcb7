import { expect, test } from 'vitest';
import { stationOf } from '../access/testing/table';
import { db, inTransaction } from '../database/client';
import { openOffice } from '../jobs/testing/office';
import { readOwnStations } from '../platform/read-stations';
import { syncEntries } from './enter';
import { getEntry } from './get-entry';
import { settleEarlierEntries } from './after-upgrade';
import { listEntries } from './list-entries';
import { setEntryState } from './set-state';

const office = openOffice();
const KINDS = { exempt: 'application', preliminary: 'preliminary' };
/** The reference is a digit, which is also the day of the basis. */
const enter = (reference, basis, ...stations) =>
  inTransaction((tx) =>
    syncEntries(
      tx,
      { kind: KINDS[basis] ?? 'request', reference },
      stations.map((values) => ({
        station: readOwnStations([stationOf('LVA', values)], 'LVA')[0],
        basis,
        on: `2026-01-0${reference}`,
      })),
    ),
  );
const listed = async () => (await listEntries(office.officer)).items;
const live = async () =>
  (await listed()).flatMap(({ reference, state }) => (state === 'ceased' ? [] : `${reference} ${state}`)).sort();
const idOf = async (reference) => (await listed()).find((entry) => entry.reference === reference).id;
const set = async (reference, state) => setEntryState(office.officer, await idOf(reference), { state });

test.for([
  ['approved twice', ['preliminary', {}], ['preliminary', {}], ['2']],
  ['approved and agreed, with no operator named', ['preliminary', { operator: 'Alfa' }], ['agreed', {}], ['2']],
  ['agreed again at another power', ['agreed', {}], ['agreed', { eirp_dbm: 55 }], ['2']],
  ['cleared twice, a few metres apart', ['exempt', {}], ['exempt', { latitude: 56.4001 }], ['2']],
  ['agreed, then deemed agreed', ['agreed', {}], ['deemed-agreed', {}], ['1']],
  ['agreed, then cleared', ['agreed', {}], ['exempt', {}], ['1']],
  ["a competitor's namesake", ['agreed', { operator: 'Alfa' }], ['agreed', { operator: 'Beta' }], ['1', '2']],
  ['a namesake on another site', ['agreed', {}], ['agreed', { latitude: 56.41 }], ['1', '2']],
  ['a namesake on another channel', ['agreed', {}], ['agreed', { frequency_mhz: 796 }], ['1', '2']],
])('%s, entered at the same moment', async ([, first, second, standing]) => {
  await Promise.all([enter('2', ...second), enter('1', ...first)]);
  expect(await live()).toEqual(standing.map((reference) => `${reference} planned`));
});

test('an entry returns when the one in its place loses its basis, with what an officer has said since', async () => {
  await enter('1', 'agreed', {});
  await set('1', 'in-use');
  await enter('2', 'agreed', {});
  expect(await live()).toEqual(['2 in-use']);
  expect(await getEntry(office.officer, await idOf('1'))).toMatchObject({ supersededBy: { reference: '2' } });
  await enter('2', 'pending', {});
  expect(await live()).toEqual(['1 in-use']);
  await enter('2', 'agreed', {});
  await set('2', 'planned');
  expect(await live()).toEqual(['2 planned']);
  await set('2', 'ceased');
  await enter('2', 'agreed');
  expect(await live()).toEqual([]);
});

test('other figures supersede a station on the air only once they are in use', async () => {
  await enter('1', 'agreed', { in_use_on: '2025-01-01' });
  await enter('2', 'agreed', { eirp_dbm: 55 });
  expect(await live()).toEqual(['1 in-use', '2 planned']);
  await set('2', 'in-use');
  expect(await live()).toEqual(['2 in-use']);
  await set('2', 'planned');
  expect(await live()).toEqual(['1 in-use', '2 planned']);
});

test('a change replaces a station that was agreed twice, also where the change is agreed twice', async () => {
  const change = { id: 'B', replaces: 'A', eirp_dbm: 55 };
  await enter('1', 'agreed', { in_use_on: '2025-01-01' });
  await enter('2', 'agreed', change);
  await enter('3', 'agreed', {});
  await set('2', 'in-use');
  expect(await live()).toEqual(['2 in-use']);
  await enter('4', 'agreed', change);
  await enter('2', 'agreed');
  expect(await live()).toEqual(['4 in-use']);
  await enter('4', 'agreed');
  expect(await live()).toEqual(['3 in-use']);
});

test('double entries that an earlier version stored are put right, and none is lost', async () => {
  await enter('1', 'preliminary', {});
  await enter('2', 'preliminary', {});
  await db().registerEntry.updateMany({ data: { state: 'planned', supersededById: null, stateBeforeCeasing: null } });
  await db().unsettledStation.create({
    data: await db().registerEntry.findFirstOrThrow({ select: { stationId: true } }),
  });
  await settleEarlierEntries();
  expect(await live()).toEqual(['2 planned']);
  expect(await listed()).toHaveLength(2);
});
