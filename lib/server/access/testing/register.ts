import { wordsFor } from '@/lib/i18n/words';
import { runCheck } from '../../checks/run-check';
import { db, inTransaction } from '../../database/client';
import { readOwnStations } from '../../platform/read-stations';
import { syncEntries } from '../../register/enter';
import { getEntry, visibleEntry } from '../../register/get-entry';
import { importEntries, previewImport } from '../../register/import-entries';
import { addLimits } from '../../cases/add-limits';
import { exportList } from '../../cases/exports/list-5-2';
import { listEntries, mapEntries, matching } from '../../register/list-entries';
import { importToUndo, listImports } from '../../register/list-imports';
import { planImport } from '../../register/plan-import';
import { removeEntry } from '../../register/remove-entry';
import { entryToChange, setEntryState } from '../../register/set-state';
import { previewUndo, undoImport } from '../../register/undo-import';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, OFFICERS, row, STAFF, stationOf } from './table';

const OWN = [...LVA_STAFF, 'Alfa'];
const SHARED = [...STAFF, 'Beta'];

export const secrets = { 'Alfa-exempt-site': OWN, 'Beta-earlier-terms': SHARED, 'Register-note': LVA_STAFF };

const ids = {};
const earlier = stationOf('LVA', { id: 'E2', operator: 'Beta', eirp_dbm: 47 });

export async function prepare(users) {
  const officer = users['LVA officer'];
  const [station] = readOwnStations(
    [stationOf('LVA', { id: 'E1', name: 'Alfa-exempt-site', operator: 'Alfa' })],
    'LVA',
  );
  await inTransaction((tx) =>
    syncEntries(tx, { kind: 'application', reference: 'A-1' }, [{ station, basis: 'exempt', on: '2026-01-05' }]),
  );
  await importEntries(officer, {
    stations: [{ ...earlier, basis: '1.7', reference: 'L-1', conditions: 'Beta-earlier-terms' }],
  });
  ids.import = (await listImports(officer)).items[0].id;
  for (const entry of (await listEntries(officer)).items) ids[entry.station.id] = entry.id;
  for (const id of [ids.E1, ids.E2]) await setEntryState(officer, id, { state: 'in-use', note: 'Register-note' });
}

const own = ({ party }) => ({ basis: 'in-use-before', stations: [stationOf(party)] });

export const rows = [
  row(listEntries, 'all', listEntries, EVERYBODY),
  row(mapEntries, 'all', mapEntries, EVERYBODY),
  row(getEntry, 'exempt', (user) => getEntry(user, ids.E1), OWN, OWN),
  row(getEntry, 'coordinated', (user) => getEntry(user, ids.E2), SHARED, SHARED),
  row(matching, 'all', async (user) => db().registerEntry.findMany({ where: await matching(user, {}) }), EVERYBODY),
  row(visibleEntry, 'exempt', (user) => visibleEntry(user, ids.E1), OWN, OWN),
  row(visibleEntry, 'coordinated', (user) => visibleEntry(user, ids.E2), SHARED, SHARED),
  row(entryToChange, 'exempt', (user) => entryToChange(user, ids.E1), LVA_OFFICERS, OWN),
  row(entryToChange, 'coordinated', (user) => entryToChange(user, ids.E2), LVA_OFFICERS, SHARED),
  row(setEntryState, 'exempt', (user) => setEntryState(user, ids.E1, { state: 'ceased' }), LVA_OFFICERS, OWN),
  row(setEntryState, 'coordinated', (user) => setEntryState(user, ids.E2, { state: 'ceased' }), LVA_OFFICERS, SHARED),
  row(addLimits, 'coordinated', (user) => addLimits(user, ids.E2, { noFigure: true }), LVA_OFFICERS, SHARED),
  row(planImport, 'their own', (user) => planImport(user, own(user)), EVERYBODY),
  row(previewImport, 'their own', (user) => previewImport(user, own(user)), OFFICERS),
  row(importEntries, 'their own', (user) => importEntries(user, own(user)), OFFICERS),
  row(listImports, 'their own', listImports, STAFF),
  row(importToUndo, 'a Latvian one', (user) => importToUndo(user, ids.import), LVA_OFFICERS, LVA_STAFF),
  row(previewUndo, 'a Latvian one', (user) => previewUndo(user, ids.import), LVA_OFFICERS, LVA_STAFF),
  row(undoImport, 'a Latvian one', (user) => undoImport(user, ids.import), LVA_OFFICERS, LVA_STAFF),
  row(removeEntry, 'coordinated', (user) => removeEntry(user, ids.E2), LVA_OFFICERS, SHARED),
  row(exportList, 'as CSV', (user) => exportList(user, {}, wordsFor()), STAFF),
  row(runCheck, 'a copy of an entry', (user) => runCheck(user, readOwnStations([earlier], 'LVA')), EVERYBODY),
];
