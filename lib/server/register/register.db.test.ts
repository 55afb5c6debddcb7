import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { noon } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../access/testing/table';
import { runCheck } from '../checks/run-check';
import { moveClockTo } from '../platform/clock';
import { inTransaction } from '../database/client';
import { addActor, openOffice } from '../jobs/testing/office';
import { readOwnStations } from '../platform/read-stations';
import { syncEntries } from './enter';
import { getEntry } from './get-entry';
import { importEntries, previewImport } from './import-entries';
import { exportList } from '../cases/exports/list-5-2';
import { listEntries } from './list-entries';
import { setEntryState } from './set-state';

const office = openOffice();
const read = (...values) =>
  readOwnStations(
    values.map((one) => stationOf('LVA', one)),
    'LVA',
  );
const listed = async (query = {}) => (await listEntries(office.officer, query)).items;
const summary = async (query = {}) =>
  (await listed(query)).map(({ station, basis, state }) => `${station.id} ${basis} ${state}`);
const clear = (reference, stations, on = '2026-01-05') =>
  inTransaction((tx) =>
    syncEntries(
      tx,
      { kind: 'application', reference },
      stations.map((station) => ({ station, basis: 'exempt', on })),
    ),
  );

test('outcomes enter by themselves, deemed consent with no worker, and follow a withdrawal', async () => {
  const reference = await office.received();
  expect(await summary({ basis: 'pending' })).toEqual(['A pending planned', 'B pending planned']);
  await office.enter(reference, { type: 'agree', assignments: ['A'], letter: '2', conditions: 'Tilt it.' });
  expect(await listed()).toMatchObject([{ basis: 'agreed', reference, conditions: 'Tilt it.' }]);
  moveClockTo(noon(71));
  await office.enter(reference, { type: 'remind', channel: 'fax' });
  await office.enter(reference, { type: 'reminder-receipt' });
  moveClockTo(noon(85));
  expect(await summary()).toEqual(['A agreed planned']);
  moveClockTo(noon(86));
  expect(await summary()).toEqual(['A agreed planned', 'B deemed-agreed planned']);

  await office.enter(await office.received(), { type: 'withdraw' });
  expect(await summary({ basis: 'pending' })).toEqual([]);
  expect(await listed({ state: 'fallen-away' })).toHaveLength(2);
});

test('a replaced entry ceases only once its successor is in use, and returns if that falls away', async () => {
  await clear('1', read({ id: 'Old', operator: 'Alfa', in_use_on: '2024-01-01' }));
  await clear('2', read({ id: 'New', operator: 'Alfa', replaces: 'Old' }));
  await clear('3', read({ id: 'Rival', operator: 'Beta', replaces: 'Old', in_use_on: '2025-01-01' }), '2025-01-01');
  const [successor, old] = await listed();
  expect(old.state).toBe('in-use');
  await setEntryState(office.officer, successor.id, { state: 'in-use' });
  expect(await summary({ q: 'old' })).toEqual(['Old exempt ceased']);
  await clear('2', []);
  await clear('2', []);
  const { state, history } = await getEntry(office.officer, old.id);
  expect([state, ...history.map(({ event }) => event.code)]).toEqual(['in-use', 'restored', 'replaced', 'added']);
});

test('a change that keeps the old station’s day of use is only planned', async () => {
  await clear('1', read({ id: 'A', in_use_on: '2015-01-01' }));
  await clear('2', read({ id: 'B', in_use_on: '2015-01-01', replaces: 'A' }));
  expect(await summary()).toEqual(['A exempt in-use', 'B exempt planned']);
});

test('withdrawing a superseded change revives nothing, until the later change falls away too', async () => {
  await clear('1', read({ id: 'A', in_use_on: '2023-01-01' }), '2023-01-01');
  await clear('2', read({ id: 'B', in_use_on: '2024-01-01', replaces: 'A' }), '2024-01-01');
  await clear('3', read({ id: 'C', in_use_on: '2025-01-01', replaces: 'B' }), '2025-01-01');
  await clear('2', []);
  expect(await summary()).toEqual(['A exempt ceased', 'C exempt in-use']);
  await clear('3', []);
  expect(await summary()).toEqual(['A exempt in-use']);
});

test('an import ceases no entry', async () => {
  await clear('1', read({ id: 'A', in_use_on: '2023-01-01' }));
  const stations = [stationOf('LVA', { id: 'B', basis: '1.4', replaces: 'A' })];
  await expect(importEntries(office.officer, { stations })).rejects.toThrow('import-replaces');
  expect(await summary()).toEqual(['A exempt in-use']);
});

test('an import writes all or nothing, adds nothing twice, and is held to its preview', async () => {
  const { officer } = office;
  const good = Array.from({ length: 2100 }, (_, index) => stationOf('LVA', { id: `S${index}`, basis: '1.4' }));
  const faulty = [...good, stationOf('LVA', { basis: '1.7' }), stationOf('LVA', { id: 'B', basis: 'agreed' })];
  expect((await previewImport(officer, { stations: faulty })).counts).toEqual({
    added: 2100,
    changed: 0,
    unchanged: 0,
    rejected: 2,
  });
  await expect(importEntries(officer, { stations: faulty })).rejects.toThrow(
    'import-needs-reference, import-needs-basis',
  );
  expect(await listed()).toEqual([]);
  const { digest } = await previewImport(officer, { stations: good });
  expect(await importEntries(officer, { stations: good, digest })).toMatchObject({ added: 2100 });
  expect(await importEntries(officer, { stations: good })).toMatchObject({ added: 0, changed: 0, unchanged: 2100 });
  const stations = [{ ...good[0], eirp_dbm: 50 }];
  await expect(importEntries(officer, { stations, digest })).rejects.toThrow('import-outdated');
  expect(await importEntries(officer, { stations })).toMatchObject({ added: 0, changed: 1 });
});

test('a file with conditions shows as coordinated, and the list of 5.2 keeps a formula as text', async () => {
  const header =
    'id,name,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,basis,reference,conditions';
  const content = Buffer.from(`${header}\nX,=1+1,base,56.4,28.05,806,10,60,40,1.7,L-4,Tilt it.\n`);
  await importEntries(office.officer, {}, { name: 'old.csv', content });
  const [result] = await runCheck(office.officer, read({}));
  expect(result.alreadyCoordinated).toEqual({ basis: 'coordinated-earlier', reference: 'L-4', conditions: 'Tilt it.' });
  const list = async (format) =>
    Buffer.from((await exportList(office.officer, { format }, wordsFor())).content).toString();
  expect(await list('csv')).toContain(`"X","'=1+1"`);
  expect(await list('pdf')).toMatch(/^%PDF/);
});

test("a check gives an operator the count of a competitor's stations and nothing else", async () => {
  const at = (id, step, more = {}) => ({ id, latitude: 56.546 + step * 0.001, longitude: 27.719, ...more });
  const density = ({ findings }) => findings.find(({ rule }) => rule === 'density');
  const { limit } = density((await runCheck(office.officer, read(at('N', 0))))[0]);
  await clear(
    '1',
    read(...Array.from({ length: limit }, (_, index) => at(`Secret${index}`, index + 1, { operator: 'Beta' }))),
  );
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const terminal = at('T', 0, { kind: 'terminal', frequency_mhz: 847, serving_station: 'Secret0' });
  const [base, served] = await runCheck(alfa, read(at('N', 0, { operator: 'Beta', replaces: 'Secret1' }), terminal));
  expect(density(base)).toMatchObject({ value: limit + 1, result: 'fail' });
  expect(base.densityCircle).toBeUndefined();
  expect(base.warnings).toContainEqual({ code: 'crowds-exempt', values: { count: limit } });
  expect(base.warnings.map(({ code }) => code)).not.toContain('crowds-named');
  expect(served.warnings.map(({ code }) => code)).toContain('serving-not-found');

  const [forOfficer] = await runCheck(office.officer, read(at('N', 0)));
  expect(forOfficer.warnings.map(({ code }) => code)).toContain('crowds-named');
  const [replacing] = await runCheck(office.officer, read(at('N', 0, { replaces: 'Secret0' })));
  expect(density(replacing)).toMatchObject({ value: limit, result: 'pass' });
});
