import { listEntries, recordEntry, voidEntry } from '../../arrangement/entries';
import { previewEntry } from '../../arrangement/read-entry';
import { EVERYBODY, LVA_OFFICERS, OFFICERS, row, RUS_OFFICERS, STAFF } from './table';

export const secrets = { 'SECRET-ENTRY-NOTE': STAFF };

const letter = { datedOn: '2020-01-15', reference: 'A-1' };
const russian = { ...letter, kind: 'television-left', party: 'RUS' };
let latvian;

export async function prepare(users) {
  latvian = await recordEntry(users['LVA officer'], { ...letter, kind: 'television-left', note: 'SECRET-ENTRY-NOTE' });
}

export const rows = [
  row(listEntries, 'all', listEntries, EVERYBODY),
  row(previewEntry, 'of Russia', (user) => previewEntry(user, russian), RUS_OFFICERS),
  row(recordEntry, 'of Russia', (user) => recordEntry(user, russian), RUS_OFFICERS),
  row(recordEntry, 'of both', (user) => recordEntry(user, { ...letter, kind: 'entry-into-force' }), OFFICERS),
  row(voidEntry, 'of Latvia', (user) => voidEntry(user, latvian, { reason: 'A slip' }), LVA_OFFICERS),
];
