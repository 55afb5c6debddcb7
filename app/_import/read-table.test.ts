import { expect, test } from 'vitest';
import { openTable } from '@/lib/formats/table';
import { readGivenRows } from './read-given';
import { readTable } from './read-table';
import { readUpload } from './read-upload';

const bytes = (text) => new TextEncoder().encode(text);
const HEADER = 'id;kind;latitude;longitude';

async function read(text, choices = {}) {
  const file = new File([text], 'plan.csv');
  const table = await openTable(bytes(text), file.name, { anyHeader: true });
  return readTable(table, { file, choices, setting: { party: 'LVA' }, memory: {} });
}

test('no rows leave the browser while a power has no unit', async () => {
  const { preview, rows } = await read(`${HEADER};EIRP\nA;base;56,5;27,3;26`);
  expect(preview.questions).toMatchObject([{ answer: 'powerUnit', column: 4 }]);
  expect(rows).toBeUndefined();
});

test('the server gets mended rows, and rejects the others under their own numbers', async () => {
  const text = `Plan\n${HEADER}\nA;base;27,3;56,5\nB;base;27,3;56,5\nC;base;north;27,3`;
  const choices = { mends: { 0: { 2: '56,5', 3: '27,3' } }, fill: { service_radius_km: '5' } };
  const { stations, rejected } = await readUpload((await read(text, choices)).rows, { party: 'LVA' });
  expect(stations).toEqual([{ id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.5, longitudeDeg: 27.3 }]);
  expect(rejected).toMatchObject([
    { row: 4, code: 'swapped-coordinates' },
    { row: 5, code: 'station-not-a-coordinate' },
  ]);
});

test.for(['', 'null', '{"fileName":"a","rows":[{"row":1,"problem":{"code":"toString"}}]}'])('%j is refused', (body) => {
  expect(() => readGivenRows(bytes(body))).toThrow('import-bad-rows');
});
