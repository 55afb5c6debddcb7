import { beforeAll, expect, test, vi } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { stationOf, USERS } from '@/lib/server/access/testing/table';
import { addActor } from '@/lib/server/jobs/testing/office';
import { importEntries } from '@/lib/server/register/import-entries';
import { ROUTES } from './index';
import { openApiDocument } from './openapi';

const LUDZA = { latitude: 56.55, longitude: 27.72, eirp_dbm: 50 };
const bounds = { south: 56.3, west: 27.2, north: 56.8, east: 28.4 };
let officer, operator;

async function post(actor, path, body, query = {}) {
  const route = ROUTES.find((each) => each.method === 'POST' && each.path === path);
  return route.answer.parse(await route.run({ actor, body, query, words: wordsFor() }));
}

beforeAll(async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  officer = await addActor(...USERS['LVA officer']);
  operator = await addActor(...USERS.Alfa);
  const stations = Array.from({ length: 60 }, (_, index) =>
    stationOf('LVA', { ...LUDZA, id: `N${index}`, longitude: 27.69 + index / 1000, operator: 'Other' }),
  );
  await importEntries(officer, { basis: 'in-use-before', stations });
});

test('a check gives advice when the body or the query asks', async () => {
  const stations = [stationOf('RUS', { eirp_dbm: 70 }), stationOf('LVA', { ...LUDZA, id: 'B' })];
  const advised = await post(officer, '/checks', { stations, advise: true });
  expect(await post(officer, '/checks', { stations }, { advise: 'true' })).toEqual(advised);
  expect((await post(officer, '/checks', { stations })).stations[0].advice).toBeUndefined();
  const changed = advised.stations.map(({ advice }) => advice.options[0].station);
  const again = await post(officer, '/checks', { stations: changed });
  expect(again.stations.map(({ verdict }) => verdict)).toEqual(['exempt', 'exempt']);
  await expect(post(officer, '/checks', { stations }, { advise: 'yes' })).rejects.toMatchObject({ kind: 'invalid' });
});

test('an operator learns only that density is in the way', async () => {
  const station = stationOf('LVA', LUDZA);
  const { stations } = await post(operator, '/checks', { stations: [station], advise: true });
  expect(stations[0].advice).toMatchObject({ options: [], obstacles: ['density'] });
  const body = { station: { ...station, latitude: 57.2, longitude: 26.5 }, bounds, columns: 12, rows: 5 };
  const [whole, own] = [await post(officer, '/checks/siting', body), await post(operator, '/checks/siting', body)];
  expect([whole.cells.includes('density'), whole.hiddenLeftOut]).toEqual([true, false]);
  expect([own.cells.includes('density'), own.hiddenLeftOut]).toEqual([false, true]);
});

test.each([
  [{ bounds: { ...bounds, north: 56 } }, 'siting-bounds'],
  [{ columns: 129 }, 'too-high'],
  [{ station: 'A' }, 'station-not-a-record'],
])('a siting grid is refused for %j', async (fault, code) => {
  const refusal = post(officer, '/checks/siting', { station: stationOf('LVA'), bounds, ...fault });
  await expect(refusal).rejects.toMatchObject({ kind: 'invalid', problems: [{ code }] });
});

test('the siting route is described', () => {
  expect(JSON.stringify(openApiDocument(ROUTES).paths)).toContain('hiddenLeftOut');
});
