import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { wordsFor } from '@/lib/i18n/words';
import { stationOf } from '../access/testing/table';
import { db } from '../database/client';
import { readMigrations } from '../database/migrations';
import { sql } from '../backup/testing/backups';
import { exportRegister } from '../cases/exports/export-register';
import { openOffice } from '../jobs/testing/office';
import { getEntry } from './get-entry';
import { importEntries, previewImport } from './import-entries';
import { settleEarlierEntries } from './after-upgrade';
import { listEntries } from './list-entries';
import { listImports } from './list-imports';
import { removeEntry } from './remove-entry';
import { setEntryState } from './set-state';
import { undoImport } from './undo-import';

const office = openOffice();
const basis = 'in-use-before';
const inputOf = (values, more) => ({ basis, stations: values.map((one) => stationOf('LVA', one)), ...more });
const bring = (values, more = {}) => importEntries(office.officer, inputOf(values, more));
const listed = async (query = {}) => (await listEntries(office.officer, { pageSize: 200, ...query })).items;
const summary = async (query = {}) =>
  (await listed(query)).map(({ station, state }) => `${station.id} ${station.eirpDbm} ${state}`);
const fileOf = (first, ...rows) => ({
  name: 'list.csv',
  content: Buffer.from(
    [`${first};name;lat;lon;azimuth_deg;eirp_dbm;kind`, ...rows.map((row) => `${row};base`)].join('\n'),
  ),
});
const bringFile = (file, more = {}) => importEntries(office.officer, { basis, ...more }, file);

test('a row number is no identity: a second file overwrites nothing, and the same adds nothing', async () => {
  const [north, south, far] = ['Ludza;56.5;27.7;0', 'Ludza;56.5;27.7;180', 'Alūksne;57.4;27.05;0'];
  expect(await bringFile(fileOf('Nr. p.k.', `1;${north};50`, `2;${south};50`))).toMatchObject({ added: 2 });
  expect(await bringFile(fileOf('Nr. p.k.', `1;${far};50`, `2;${far};50`))).toMatchObject({ added: 2, changed: 0 });
  const all = fileOf('№ п/п', `1;${far};50`, `2;${south};50`, `3;${far};50`, `4;${north};47`);
  expect(await bringFile(all)).toMatchObject({ added: 0, changed: 1, unchanged: 3 });
  expect(new Set((await listed()).map(({ station }) => station.id)).size).toBe(4);
});

test('the sectors of one numbered row are stations of their own', async () => {
  const file = fileOf('Nr. p.k.', '1;Ludza;56.5;27.7;0/120/240;50');
  expect(await bringFile(file)).toMatchObject({ added: 3 });
  expect(await bringFile(file)).toMatchObject({ added: 0, unchanged: 3 });
  expect(await bringFile(fileOf('Nr. p.k.', '1;Alūksne;57.4;27.05;0/120/240;50'))).toMatchObject({ added: 3 });
});

test('entries that were given row numbers are not doubled, and take their true ids', async () => {
  const site = 'Ludza;56.5;27.7;0;50';
  await bringFile(fileOf('id', `1;${site}`));
  expect(await bringFile(fileOf('Nr. p.k.', `7;${site}`))).toMatchObject({ added: 0, unchanged: 1 });
  const { id } = await bringFile(fileOf('Nr. p.k.;Sektora ID', `1;EZ-1;${site}`));
  expect(await summary()).toEqual(['EZ-1 50 in-use']);
  await undoImport(office.officer, id);
  expect(await summary()).toEqual(['1 50 in-use']);
});

test('a change of place is shown, and is made only where confirmed if the caller says so', async () => {
  await bring([{ id: 'A' }, { id: 'B' }, { id: 'C' }]);
  const later = [
    { id: 'C', latitude: 56.4001 },
    { id: 'A', longitude: 27 },
    { id: 'B', longitude: 26 },
  ];
  const { changed, moved } = await previewImport(office.officer, inputOf(later));
  expect([moved, ...changed.map(({ movedKm }) => movedKm && Math.round(movedKm))]).toEqual([2, 65, 127, undefined]);
  expect(await bring(later, { confirmedMoves: [changed[0].entryId] })).toMatchObject({ changed: 2, notMoved: 1 });
  expect((await listed()).map(({ station }) => station.longitudeDeg)).toEqual([27, 28.05, 28.05]);
  expect(await bring(later)).toMatchObject({ changed: 1, notMoved: 0 });
});

test('a file gives states, but an officer’s word stands and is reported', async () => {
  await bring([{ id: 'A', status: 'demontēta' }, { id: 'B', state: 'planned' }, { id: 'C' }, { id: 'D' }]);
  await setEntryState(office.officer, (await listed())[3].id, { state: 'ceased' });
  const later = [{ id: 'A' }, { id: 'C', status: 'Демонтирована' }, { id: 'D', status: 'in-use' }];
  expect(await bring(later)).toMatchObject({ changed: 1, unchanged: 2, statesKept: 1 });
  expect(await summary()).toEqual(['A 60 ceased', 'B 60 planned', 'C 60 ceased', 'D 60 ceased']);
});

test.each([
  ['csv', 'en'],
  ['xlsx', 'lv'],
  ['xlsx', 'ru'],
  ['geojson', 'en'],
])('our own export comes back as it was: %s, %s', async (format, locale) => {
  const earlier = { basis: '1.7', reference: 'L-1', conditions: 'Tilt it.', status: 'planned' };
  const { id } = await bring([
    { operator: 'Alfa', status: 'ceased' },
    { operator: 'Beta', ...earlier },
  ]);
  const before = await listed();
  const file = await exportRegister(office.officer, { format }, wordsFor(locale));
  expect(await importEntries(office.officer, {}, file)).toMatchObject({ added: 0, changed: 0, unchanged: 2 });
  await undoImport(office.officer, id);
  expect(await importEntries(office.officer, {}, file)).toMatchObject({ added: 2 });
  expect(await listed()).toEqual(before);
});

test('a bad row is mended or left out, and only when asked', async () => {
  const site = 'Ludza;56.5;27.7;0;50';
  const file = fileOf('id;Statuss;basis', `A;remontā;;${site}`, `B;remontā;;${site}`, `C;;1.7;${site}`, `D;;;${site}`);
  expect(await refusalOf(bringFile(file))).toContain('register-state-unknown');
  const [first, , third] = (await previewImport(office.officer, { basis }, file)).rejected;
  const mends = { [first.cells[0].key]: 'planned' };
  expect(await bringFile({ ...file, mends }, { leaveOutRejected: true })).toMatchObject({ added: 3, rejected: 1 });
  mends[third.cells[0].key] = 'L-9';
  expect(await bringFile({ ...file, mends })).toMatchObject({ added: 1, unchanged: 3 });
  expect(await summary()).toEqual(['A 50 planned', 'B 50 planned', 'C 50 planned', 'D 50 in-use']);
});

test('undoing respects what an officer did since, and keeps the history', async () => {
  const { id } = await bring([{ id: 'A' }, { id: 'B' }]);
  const [a, b] = await listed();
  await setEntryState(office.officer, b.id, { state: 'planned' });
  expect(await undoImport(office.officer, id)).toMatchObject({ removed: 1, restored: 0, kept: 1 });
  expect(await summary()).toEqual(['B 60 planned']);
  expect((await getEntry(office.officer, a.id)).history.map(({ event }) => event.code)).toEqual([
    'import-undone',
    'added',
  ]);
  expect(await refusalOf(undoImport(office.officer, id))).toBe('conflict import-undone-already');
  await removeEntry(office.officer, b.id);
  expect(await refusalOf(removeEntry(office.officer, b.id))).toBe('conflict entry-not-removable');
  await bring([{ id: 'B' }]);
  expect(await summary()).toEqual(['B 60 in-use']);
});

test('whatever is imported and undone in whatever order, the register says what the standing imports say', async () => {
  const step = fc.oneof(fc.subarray(['A', 'B', 'C'], { minLength: 1 }), fc.nat());
  let run = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 9 }), async (steps) => {
      const operator = `Run ${run++}`;
      const standing = [];
      for (const [index, one] of steps.entries()) {
        if (Array.isArray(one)) {
          const [eirp_dbm, status] = [40 + index, ['planned', 'in-use', 'ceased'][index % 3]];
          const spelling = index % 2 ? operator.toUpperCase() : operator;
          const { id } = await bring(one.map((id) => ({ id, operator: spelling, eirp_dbm, status })));
          standing.push({ id, said: one.map((id) => [id, `${id} ${eirp_dbm} ${status}`]) });
        } else if (standing.length > 0)
          await undoImport(office.officer, standing.splice(one % standing.length, 1)[0].id);
        const expected = [...new Map(standing.flatMap(({ said }) => said)).values()].sort();
        expect(await summary({ operator })).toEqual(expected);
      }
    }),
    { seed: 12, numRuns: 10 },
  );
});

test('imports from before they could be undone are found again, and their doubles can go', async () => {
  await bring([{ id: 'A', operator: 'Ezeru Sakari' }]);
  await bring([
    { id: 'A', operator: 'Double' },
    { id: 'B', operator: 'Double' },
  ]);
  await bring([{ id: 'A', operator: 'Ezeru Sakari', eirp_dbm: 50 }]);
  // As the release left it: one station under two spellings, and no record of imports but the audit.
  const migration = readMigrations().find(({ name }) => name.endsWith('register-imports'));
  await sql(
    process.env.DATABASE_URL,
    `UPDATE "RegisterEntry" SET operator = 'EZERU SAKARI', station = station || '{"operator": "EZERU SAKARI"}'
       WHERE operator = 'Double';
     ALTER TABLE "RegisterEntry" DROP "operatorKey"; ALTER TABLE "RegisterEvent" DROP "importId";
     DROP TABLE "RegisterImport"; ${migration.sql}`,
  );
  await settleEarlierEntries();
  expect(await summary({ operator: 'ezeru  sakari' })).toHaveLength(3);
  expect(await bring([{ id: 'A', operator: 'EZERU SAKARI' }])).toMatchObject({ added: 0, unchanged: 1 });
  const [third, second] = (await listImports(office.officer)).items;
  expect(await undoImport(office.officer, second.id)).toMatchObject({ removed: 2, restored: 0 });
  expect(await summary()).toEqual(['A 50 in-use']);
  await undoImport(office.officer, third.id);
  expect(await summary()).toEqual(['A 60 in-use']);
  expect(await db().auditEvent.count({ where: { code: 'register-import-undone' } })).toBe(2);
});
