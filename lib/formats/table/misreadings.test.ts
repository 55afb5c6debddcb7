import { expect, test } from 'vitest';
import { toRecord } from '../columns';
import { readStationFile } from '../read-file';
import { readRegisterRows, registerFileRows } from '../read-register';
import { workbook } from './testing/workbook';

// Read naively, each of these files clears a station that needs coordination, or moves it.

const OPTIONS = { party: 'RUS', values: { kind: 'base' } };
const read = (file, options = {}) =>
  readStationFile(Array.isArray(file) ? Buffer.from(file.join('\n')) : file, 'file', { ...OPTIONS, ...options });
const withColumns = (headings, cells) => [`id;lat;lon;${headings}`, `A;56,3;28,8;${cells}`];
const outcomeOf = async (...given) => {
  const { stations, rejected } = await read(...given);
  return [...stations.map(toRecord), ...rejected.map(({ code }) => code)];
};

test.each([
  ['Широта, град;мин;сек;Долгота, град;мин;сек', '56;18;00;28;48;00'],
  ['Platums;min.;sek.;Garums;min.;sek.', '56;18;00;28;48;00'],
  ['Latitude;′;Longitude;′', '56;18;28;48'],
  ['Platums;Garums;Fīdera garums, m;Antenas garums, m', '56,3;28,8;45;2,5'],
])('the position under %s is read whole', async (...lines) => {
  expect(await outcomeOf(lines)).toMatchObject([{ latitude: expect.closeTo(56.3), longitude: expect.closeTo(28.8) }]);
});

test('whole degrees beside unnamed figures are not taken for the position', async () => {
  expect(await outcomeOf(['Широта;;;Долгота;;;id', '56;50;30;29;39;00;A'])).toEqual(['station-minutes-unread']);
  expect(await outcomeOf(['Широта;Долгота;Сектор', '57;29;1'])).toMatchObject([{ latitude: 57, longitude: 29 }]);
});

test('a decimal comma among commas is noticed although the last column is empty', async () => {
  const header = 'id,lat,lon,eirp_dbm,antenna_height_m,notes';
  expect(await outcomeOf([header, 'A,56.3,28.8,55,90,', 'B,56.3,28.8,55,5,90,'])).toMatchObject([
    { id: 'A' },
    'station-cell-count',
  ]);
  expect(await outcomeOf([header, 'A,56.3,28.8,55,90,,', 'B,56.3,28.8,55,90,,'])).toMatchObject([{}, { id: 'B' }]);
});

test.each([
  ['Total tilt;Pattern', '6;P', 'station-column-unclear'],
  ['In use on', '01.01.1900', 'station-day-placeholder'],
  ['In use on', '1970-01-01', 'station-day-placeholder'],
  ['In use on', '26-03-15', 'station-date-order'],
  ['Frequency;DL frequency;BW', '800;816;10', 'station-columns-disagree'],
  ['Frekvence;Joslas platums;Frekvenču josla', '800;10;811-821', 'station-columns-disagree'],
  ['ЭИИМ, МВт', '0,5', 'station-column-unclear'],
  ['EIRP (MW)', '0,5', 'station-column-unclear'],
  ['EIRP', '0,5 MW', 'station-unit-unknown'],
  ['EIRP, dBm;Tx power, W;Gain, dBi', '33;40;17', 'station-columns-disagree'],
  ['Мощность излучения, Вт;КУ, дБи', '200;17', 'station-power-kind'],
  ['Эф. высота сектора, м', '150', 'station-column-unclear'],
])('%s: %s is rejected', async (headings, cells, code) => {
  expect(await outcomeOf(withColumns(headings, cells))).toEqual([code]);
});

test.each([
  ['Total tilt;Mechanical tilt;Pattern', '8;2;P', { tilt_deg: 2 }],
  ['Frequency;DL frequency;BW;Frequency range', '816;816;10;790-862', { frequency_mhz: 816, bandwidth_mhz: 10 }],
  ['EIRP, mW', '1000', { eirp_dbm: 30 }],
  ['EIRP, dBm;Tx power, W;Gain, dBi', '60;40;17', { eirp_dbm: 60 }],
  ['Эф. высота, м', '150', { effective_height_m: 150 }],
  ['Efekt. augstums, m', '150', { effective_height_m: 150 }],
])('%s: %s is read', async (headings, cells, expected) => {
  expect(await outcomeOf(withColumns(headings, cells))).toMatchObject([expected]);
});

const SHIFTED = { longitude: expect.closeTo(28.798, 3) };

test.each([
  [['id;Координаты (СК-42);', ';Широта;Долгота', 'A;56,3;28,8'], SHIFTED],
  [['id;Широта;Долгота (СК-42)', 'A;56,3;28,8'], SHIFTED],
  [['Перечень РЭС (СК-95)', 'id;Широта;Долгота', 'A;56,3;28,8'], 'station-datum-unclear'],
  [['WGS84 и СК-42', 'id;Широта;Долгота', 'A;56,3;28,8'], 'station-datum-unclear'],
])('the datum of %j is not lost', async (lines, expected) => {
  expect(await outcomeOf(lines)).toMatchObject([expected]);
});

test('each sheet has the datum of its own title, and one that names none is asked about', async () => {
  const sheet = (title, id) => [[title], ['id', 'lat', 'lon'], [id, 56.3, 28.8]];
  const bytes = workbook({ A: sheet('СК-42', 'A'), B: sheet('WGS84', 'B'), C: sheet('План', 'C') });
  expect(await outcomeOf(bytes)).toMatchObject([SHIFTED, { longitude: 28.8 }, 'station-datum-unclear']);
  expect((await outcomeOf(bytes, { datum: 'wgs84' }))[2]).toMatchObject({ longitude: 28.8 });
});

test('a map’s point is in WGS84 whatever its properties say', async () => {
  const properties = { id: 'A', 'Система координат': 'СК-42', Широта: '56,2999' };
  const features = [{ type: 'Feature', geometry: { type: 'Point', coordinates: [28.8, 56.3] }, properties }];
  expect(await outcomeOf([JSON.stringify({ type: 'FeatureCollection', features })])).toMatchObject([
    { latitude: 56.3, longitude: 28.8 },
  ]);
});

test('a register’s export says which entries have ended', async () => {
  const text = 'id;lat;lon;basis;status\nA;56,3;28,8;agreed;ceased\nB;56,3;28,8;agreed;in-use';
  const { entries } = readRegisterRows(await registerFileRows(Buffer.from(text), 'file', OPTIONS), OPTIONS);
  expect(entries.map(({ ended }) => ended)).toEqual([true, undefined]);
});
