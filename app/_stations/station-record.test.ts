import { expect, test } from 'vitest';
import { readStationFile, readStationRecords } from '@/lib/formats';
import { codeOf } from '@/lib/i18n/testing/refusal';
import { wordsFor } from '@/lib/i18n/words';
import { convertPosition } from './convert-position';
import { stationRecordOf } from './station-record';
import { positionProblems } from './typed-position';

const SITE = { id: 'A', party: 'LVA', kind: 'base' };
function typed(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries({ ...SITE, ...fields })) form.set(name, value);
  return stationRecordOf(form);
}
const inFile = async (fields, options) =>
  (await readStationFile(Buffer.from(JSON.stringify([{ ...SITE, ...fields }])), 'a.json', options)).stations;

test.for([
  ['56,5', '27.75'],
  ['56°30\'36"N', '27°45\'00"E'],
  ['56N3036', '027E4500'],
  ['563036N', '0274500E'],
  ['56 30 36 с.ш.', '27 45 00 в.д.'],
  ['N 56 30.6', 'E 27 45.0'],
  ['+563036', '+0274500'],
  ['56.51, 27.75', ''],
  ['', '27°45′E 56°30′N'],
])('%j and %j are typed as a file has them', async ([latitude, longitude]) => {
  const expected = await inFile(
    latitude && longitude ? { latitude, longitude } : { coordinates: latitude + longitude },
  );
  expect(expected).toHaveLength(1);
  expect(readStationRecords([typed({ latitude, longitude })]).stations).toEqual(expected);
});

test.for([
  ['56°75′', 'station-not-a-coordinate'],
  ['56°30′E', 'import-other-axis'],
  ['270000', 'import-typed-grid'],
])('a latitude of %s is refused', ([latitude, code]) => {
  const record = typed({ latitude, longitude: '27.75' });
  expect(positionProblems(record, wordsFor()).map(codeOf)).toEqual([code]);
  expect(readStationRecords([record]).stations).toEqual([]);
});

test.for([
  ['lks92', '270000', '720000'],
  ['pulkovo1942', '56 30 36', '27 45 00'],
])('a position in %s is converted as a file’s is', async ([datum, latitude, longitude]) => {
  const [{ latitudeDeg, longitudeDeg }] = await inFile({ latitude, longitude }, { datum });
  expect(await convertPosition([latitude, longitude], datum, wordsFor())).toEqual({
    degrees: [latitudeDeg, longitudeDeg],
  });
});

test('what was typed for another kind is not read', () => {
  const fields = { azimuth_deg: '90', service_radius_km: '5', serving_station: 'B' };
  expect(typed(fields)).toEqual({ ...SITE, azimuth_deg: '90', service_radius_km: '5' });
  expect(typed({ ...fields, kind: 'terminal' })).toEqual({ ...SITE, kind: 'terminal', serving_station: 'B' });
});
