import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { saidIn } from '@/lib/documents/dossier/said';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { fileRows } from '@/lib/formats/read-file';
import { readRegisterRows, registerFileRows } from '@/lib/formats/read-register';
import { readRows } from '@/lib/formats/read-records';
import { wordsFor } from '@/lib/i18n/words';
import { stationOf } from '../access/testing/table';
import { runCheck } from '../checks/run-check';
import { addActor, openOffice } from '../jobs/testing/office';
import { compareChange } from '../register/change';
import { importEntries } from '../register/import-entries';
import { listEntries } from '../register/list-entries';
import { addLimits } from './add-limits';
import { getDossier } from './dossier';
import { exportRegister } from './exports/export-register';
import { exportRequest } from './exports/export-requests';

const office = openOffice();
const limits = { eirp_dbm: 50, antenna_height_m: 30 };
const listed = async (query = {}) => (await listEntries(office.officer, query)).items;
const inWords = async () => (await listed({ conditions: 'in-words' })).map(({ station }) => station.id);
const refused = (code) => ({ problems: [{ code }] });

test('the register and checks follow limits through a correction and its voiding', async () => {
  const reference = await office.received();
  const particulars = [{ id: 'A', limits, theirId: 'РФ-7' }];
  const { number } = await office.enter(reference, { type: 'agree', assignments: ['A'], letter: '2', particulars });
  const [entry] = await listed();
  expect(entry).toMatchObject({ limits, theirId: 'РФ-7', station: { eirpDbm: 50, antennaHeightM: 30 } });
  const covered = async (eirpDbm, actor = office.officer) =>
    (await runCheck(actor, [{ ...entry.station, eirpDbm }]))[0].alreadyCoordinated?.limits;
  expect([await covered(49), await covered(50), await covered(51)]).toEqual([limits, limits, undefined]);
  const rival = await addActor('LVA', 'operator', 'Beta');
  expect(JSON.stringify(await runCheck(rival, [{ ...entry.station, eirpDbm: 51 }]))).not.toContain('consent-');
  const [change] = await compareChange([{ ...entry.station, eirpDbm: 53, replaces: 'A' }]);
  expect(change.field.laterDb - change.field.earlierDb).toBeCloseTo(3, 6);

  const replacement = { particulars: [{ id: 'A', limits: { ...limits, eirp_dbm: 55 } }] };
  await office.enter(reference, { type: 'correct', corrects: number, replacement, reason: 'Misread' });
  expect(await covered(51)).toMatchObject({ eirp_dbm: 55 });
  await office.enter(reference, { type: 'correct', corrects: number, voids: true, reason: 'Another case' });
  expect(await covered(49)).toBeUndefined();
});

test('a withdrawn consent covers nothing, and is not shown beside a station', async () => {
  const reference = await office.received();
  await office.enter(reference, { type: 'agree', assignments: ['A'], letter: '2', limits });
  const [{ station }] = await listed();
  await office.enter(reference, { type: 'withdraw', assignments: ['A'] });
  const [result] = await runCheck(office.officer, [{ ...station, eirpDbm: 49 }]);
  expect([result.alreadyCoordinated, result.notCoveredBy]).toEqual([undefined, undefined]);
});

test('exports hold the agreed figures, and give their limits back in each format and language', async () => {
  const reference = await office.received();
  const particulars = [{ id: 'A', theirId: 'РФ-7' }];
  const all = { ...limits, effective_height_m: 70, service_radius_km: 4, bandwidth_mhz: 5, beamwidth_deg: 90 };
  await office.enter(reference, { type: 'agree', assignments: ['A'], letter: '2', limits: all, particulars });
  const [{ station }] = await listed();
  for (const [format, locale] of [
    ['csv', 'en'],
    ['geojson', 'en'],
    ['kml', 'en'],
    ['xlsx', 'en'],
    ['xlsx', 'lv'],
    ['xlsx', 'ru'],
  ]) {
    const { content, name } = await exportRegister(office.officer, { format }, wordsFor(locale));
    const read = readRegisterRows(await registerFileRows(content, name), {});
    expect(read, name).toMatchObject({ entries: [{ station, limits: all, theirId: 'РФ-7' }], rejected: [] });
    expect(readRows(await fileRows(content, name, []), {}), name).toMatchObject({ stations: [station], rejected: [] });
  }
  const notices = await exportRequest(office.officer, reference, { format: 'itu' }, wordsFor('en'));
  expect(Buffer.from(notices.content).toString()).toMatch(/eirp_dbm at most 50[^]*t_pwr_dbw=20\b[^]*t_hgt_agl=30\b/);
});

test('conditions in words are listed until their figures are added, or they are found to have none', async () => {
  const reference = await office.received();
  await office.enter(reference, { type: 'agree', letter: '2', conditions: 'At most 50 dBm, 30 m.' });
  const old = stationOf('LVA', { id: 'C', basis: '1.7', reference: 'L-1', conditions: 'At most 45 dBm.' });
  await importEntries(office.officer, {
    stations: [old, { ...old, id: 'D', conditions: 'Tell us.' }, { ...old, id: 'E', conditions: '' }],
  });
  expect(await inWords()).toEqual(['A', 'B', 'C', 'D']);
  const [a, , c, d, e] = await listed();
  const add = ({ id }, input) => addLimits(office.officer, id, { reason: 'From the words', ...input });
  await expect(add(a, {})).rejects.toMatchObject(refused('limits-or-none'));
  await expect(add(e, { limits })).rejects.toMatchObject(refused('limits-no-conditions'));
  await add(a, { limits });
  await add(c, { limits: { eirp_dbm: 45 } });
  await add(d, { noFigure: true });
  expect(await inWords()).toEqual(['B']);
  await add(a, { limits: { eirp_dbm: 48 }, wholeAct: true });
  expect((await listed()).map(({ station }) => [station.eirpDbm, station.antennaHeightM]).join(' ')).toBe(
    '48,30 48,40 45,40 60,40 60,40',
  );
  await importEntries(office.officer, { stations: [{ ...old, id: 'D' }] });
  expect(await inWords()).toEqual(['D']);
});

test('a dossier tells the limits of each row, and a changed one is noticed', async () => {
  const reference = await office.received();
  const act = await office.enter(reference, {
    type: 'agree',
    assignments: ['A'],
    letter: '2',
    particulars: [{ id: 'A', limits }],
  });
  expect(saidIn(act, wordsFor('en'))).toContainEqual({ label: 'A', value: expect.stringContaining('at most 50') });
  const { content } = await getDossier(office.officer, reference, wordsFor('en'));
  expect(verifyDossier(content).findings).toEqual([]);
  const files = unzipSync(content);
  const acts = strFromU8(files['acts.json']).replace(/("eirp_dbm": ?)50/, '$155');
  const { findings } = verifyDossier(zipSync({ ...files, 'acts.json': strToU8(acts) }));
  expect(findings.some(({ values }) => values?.number === act.number)).toBe(true);
});
