import { beforeAll, expect, test, vi } from 'vitest';
import { resultChanges } from '@/lib/compliance/result-changes';
import { readStationFile, readStationRecords } from '@/lib/formats';
import { STATION_FORMATS } from '@/lib/formats/export/formats';
import { wordsFor } from '@/lib/i18n/words';
import { stationOf, USERS } from '@/lib/server/access/testing/table';
import { withAmendments } from '@/lib/server/checks/kept/amend';
import { exportKeptCheck } from '@/lib/server/checks/kept/export';
import { readKeptCheck, runAndKeep } from '@/lib/server/checks/kept/results';
import { saveCheck } from '@/lib/server/checks/kept/saved';
import { clearWorkOf, keepWork, recallWork } from '@/lib/server/checks/kept/work';
import { addActor } from '@/lib/server/jobs/testing/office';
import { importEntries } from '@/lib/server/register/import-entries';
import { ROUTES } from './index';

const LUDZA = stationOf('LVA', { latitude: 56.55, longitude: 27.72, eirp_dbm: 50 });
const [station] = readStationRecords([LUDZA]).stations;
const check = { stations: [station], rejected: [], flagged: [], amendments: [], fileName: 'plāns.csv' };
const moved = { by: 'advice', before: station, after: { ...station, latitudeDeg: 56.45, eirpDbm: 47 } };
const refused = (code) => ({ problems: [expect.objectContaining({ code })] });
let officer, operator;

async function call(actor, method, path, { body, id, query = { neighbours: 'true' } } = {}) {
  const route = ROUTES.find((each) => each.method === method && each.path === path);
  const answer = await route.run({ actor, body, query, param: () => id, words: wordsFor() });
  route.answer.parse(answer);
  return JSON.parse(JSON.stringify(answer));
}

beforeAll(async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  officer = await addActor(...USERS['LVA officer']);
  operator = await addActor(...USERS.Alfa);
});

test('a saved check and its downloads stay as they were when the register fills', async () => {
  const body = { name: 'Ludza', stations: [LUDZA, { id: 'nul\0' }] };
  const before = await call(officer, 'POST', '/checks', { body });
  const { id } = await call(officer, 'POST', '/saved-checks', { body });
  const crowd = Array.from({ length: 60 }, (_, at) => ({ ...LUDZA, id: `Rival${at}`, longitude: 27.6505 + at / 1000 }));
  await importEntries(officer, { basis: 'in-use-before', stations: crowd });

  const saved = await call(officer, 'GET', '/saved-checks/{id}', { id });
  expect(saved).toMatchObject({ name: 'Ludza', ...before, stations: [{ ...before.stations[0], verdict: 'exempt' }] });
  expect(String(Buffer.from((await exportKeptCheck(officer, id, 'csv', wordsFor())).content))).toContain('"exempt"');
  const today = await call(officer, 'POST', '/checks', { body });
  expect(today.stations[0].densityNeighbours.named).toHaveLength(60);
  const plain = await call(officer, 'POST', '/checks', { body, query: {} });
  const full = await call(officer, 'POST', '/saved-checks', { body });
  expect(plain.stations[0].densityNeighbours).toBeUndefined();
  expect((await call(officer, 'GET', '/saved-checks/{id}', { ...full, query: {} })).stations).toEqual(plain.stations);
  await call(officer, 'DELETE', '/saved-checks/{id}', full);
  expect(resultChanges(saved.stations, saved.stations)).toEqual([]);
  expect(resultChanges(saved.stations, today.stations)).toMatchObject([
    { later: { verdict: 'coordination-required' }, findings: [{ earlier: { value: 1 }, later: { value: 61 } }] },
  ]);

  const own = await call(
    operator,
    'GET',
    '/saved-checks/{id}',
    await call(operator, 'POST', '/saved-checks', { body }),
  );
  expect(own.stations[0].densityNeighbours).toEqual({ named: [], moreSites: 0, hiddenSites: 60 });
  expect(JSON.stringify(own)).not.toMatch(/Rival|densityCircle/);

  expect((await call(officer, 'GET', '/saved-checks')).items).toMatchObject([{ id, stationCount: 1 }]);
  await call(officer, 'DELETE', '/saved-checks/{id}', { id });
  for (const gone of [id, '\0'])
    await expect(call(officer, 'GET', '/saved-checks/{id}', { id: gone })).rejects.toMatchObject(
      refused('check-not-kept'),
    );
});

test('a check needs a name and a station to be saved', async () => {
  for (const body of [
    { name: ' ', stations: [LUDZA] },
    { name: 'None', stations: [] },
  ])
    await expect(call(officer, 'POST', '/saved-checks', { body })).rejects.toMatchObject(refused('required'));
});

test('a change holds while its station is the same in the file, and is named once it is not', () => {
  expect(withAmendments(check, [moved])).toMatchObject({ stations: [{ eirpDbm: 47 }], dropped: [] });
  const other = { ...check, stations: [{ ...station, antennaHeightM: 20 }] };
  expect(withAmendments(other, [moved])).toMatchObject({ stations: [{ eirpDbm: 50 }], amendments: [], dropped: ['A'] });
  expect(() => withAmendments(check, [{ ...moved, after: { ...station, latitudeDeg: 99 } }])).toThrow();
});

test.for(STATION_FORMATS.flatMap((format) => ['en', 'lv', 'ru'].map((locale) => [format, locale])))(
  'a download in %s (%s) says who checked what, and still reads back',
  async ([format, locale]) => {
    const kept = await runAndKeep(officer, withAmendments(check, [moved]));
    const { name, content } = await exportKeptCheck(officer, kept.id, format, wordsFor(locale));
    const { stations } = await readStationFile(content, name);
    if (format === 'itu') expect(stations).toHaveLength(1);
    else expect(stations).toEqual([kept.stations[0].station]);
    if (format === 'xlsx' || locale !== 'en') return;
    const text = String(Buffer.from(content));
    expect(text).toMatch(/Changed by the advice: moved by 11\.1\d*\skm; .*from 50\sdBm to 47\sdBm/);
    for (const part of [officer.name, 'ns.csv', kept.checkedAt.slice(0, 4)]) expect(text).toContain(part);
  },
);

test('work is kept only with its own file, outlives later checks, and goes at sign-out', async () => {
  const readingOf = (name) => ({
    file: { name, size: 1, lastModified: 0 },
    choices: { mends: { 1: { 2: '\0' } } },
    stated: {},
  });
  const work = { reading: readingOf('a.csv'), checkId: (await runAndKeep(officer, check)).id };
  expect(await keepWork(officer, 'file', work)).toEqual({ needsFile: true });
  await keepWork(officer, 'file', work, new Uint8Array([7]));
  expect(await keepWork(officer, 'file', { reading: readingOf('b.csv') })).toEqual({ needsFile: true });
  expect(await recallWork(officer, 'file')).toEqual({ work, file: new Uint8Array([7]) });

  const passing = await runAndKeep(officer, check);
  for (let count = 0; count < 9; count++) await runAndKeep(officer, check);
  await expect(readKeptCheck(officer, passing.id)).rejects.toMatchObject(refused('check-not-kept'));
  const { id } = await saveCheck(officer, { name: 'Stays', checkId: work.checkId });
  await clearWorkOf(officer.id);
  expect(await recallWork(officer, 'file')).toEqual({ work: {} });
  await expect(readKeptCheck(officer, work.checkId)).rejects.toMatchObject(refused('check-not-kept'));
  expect(await readKeptCheck(officer, id)).toMatchObject({ name: 'Stays' });
});
