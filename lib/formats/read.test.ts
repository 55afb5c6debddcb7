import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { readStationFile, readStationRecords, toRecord } from '.';
import { checkReport } from '@/lib/documents/check-report';

const RECORD = {
  id: 'A',
  name: 'Alūksne',
  party: 'LVA',
  kind: 'base',
  latitude: 57.42,
  longitude: 27.04,
  eirp_dbm: 50.5,
};
const CSV = `${Object.keys(RECORD)}\n${Object.values(RECORD)}\n`;

test.each([
  ['plain CSV', Buffer.from(CSV)],
  ['semicolons and decimal commas', Buffer.from(CSV.replaceAll(',', ';').replaceAll('.', ','))],
  ['UTF-16 with tabs', Buffer.from(`\ufeff${CSV.replaceAll(',', '\t')}`, 'utf16le')],
  ['a mark, a title and empty rows', Buffer.from(`\ufeffPlan\r\n\r\n${CSV},,,\r\n`)],
  ['JSON', Buffer.from(JSON.stringify({ stations: [RECORD] }))],
])('reads %s', async (_, bytes) => {
  expect((await readStationFile(bytes, 'file')).stations.map(toRecord)).toEqual([RECORD]);
});

test.each([
  [{ latitude: 27.04, longitude: 57.42 }, 'swapped-coordinates'],
  [{ party: 'RUS', latitude: 28.35, longitude: 57.81 }, 'swapped-coordinates'],
  [{ party: 'RUS' }, 'outside-territory'],
  [{ id: 'A' }, 'station-duplicate-id'],
  [{ latitude: '' }, 'station-field-missing'],
  [{ eirp_dbm: '0x10' }, 'station-not-a-number'],
  [{ frequency_mhz: 796000 }, 'station-out-of-range'],
  [{ name: 'a\0b' }, 'station-control-character'],
  [{ effective_height_m: [1, 2] }, 'station-height-count'],
  [{ kind: 'airborne', antenna_height_m: '3,000' }, 'station-ambiguous-number'],
  [{ in_use_on: '2019-02-30' }, 'station-not-a-day'],
])('rejects %o as %s, and keeps the other row', (changes, code) => {
  const { stations, rejected } = readStationRecords([RECORD, { ...RECORD, id: 'B', ...changes }]);
  expect(stations).toHaveLength(1);
  expect(checkReport([], rejected, wordsFor()).rejected).toMatchObject([
    { row: 2, code, message: expect.stringMatching(/ .*\.$/) },
  ]);
});

test('a row with a cell too many is named by its line', async () => {
  const { rejected } = await readStationFile(Buffer.from(`${CSV}\nB,x,LVA,base,57.42,27.04,50,5\n`), 'file');
  expect(rejected).toMatchObject([{ row: 4, code: 'station-cell-count' }]);
});

test('a station outside its territory can be kept and flagged', () => {
  const read = readStationRecords([{ ...RECORD, party: 'RUS' }], { acceptOutsideTerritory: true });
  expect(read).toMatchObject({ stations: [{ id: 'A' }], rejected: [], flagged: [{ code: 'outside-territory' }] });
});
