import { inTransaction } from '../../database/client';
import { readOwnStations } from '../../read-stations';
import { syncEntries } from '../../register/enter';
import { listEntries, mapEntries } from '../../register/list-entries';
import { EVERYBODY, LVA_STAFF, row, stationOf } from './table';

export const secrets = { 'Alfa-exempt-site': [...LVA_STAFF, 'Alfa'] };

export async function prepare() {
  const [station] = readOwnStations(
    [stationOf('LVA', { id: 'E1', name: 'Alfa-exempt-site', operator: 'Alfa' })],
    'LVA',
  );
  await inTransaction((tx) =>
    syncEntries(tx, { kind: 'application', reference: 'A-1' }, [{ station, basis: 'exempt', on: '2026-01-05' }]),
  );
}

export const rows = [row(listEntries, 'all', listEntries, EVERYBODY), row(mapEntries, 'all', mapEntries, EVERYBODY)];
