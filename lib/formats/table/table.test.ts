import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { toRecord } from '../columns';
import { readStationFile, type ReadOptions } from '../read-file';
import { sheetXml, workbook } from './testing/workbook';

const read = (file: string | Uint8Array, options: ReadOptions = {}) =>
  readStationFile(typeof file === 'string' ? Buffer.from(file) : file, 'file', { party: 'LVA', ...options });
const withColumns = (headings: string, cells: string) => `id;kind;lat;lon;${headings}\nA;base;57.05;27.5;${cells}\n`;
const HEADER = ['id', 'kind', 'lat', 'lon'];
const ROW = ['A', 'base', 57.05, 27.5];

function encode(text: string, encoding: string) {
  const page = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => page.indexOf(letter));
}

test.each([
  ['ERP (dBW)', '20', { eirp_dbm: 52.15 }],
  ['E.I.R.P., W', '1 000', { eirp_dbm: 60 }],
  ['ЭИИМ', '0,1 кВт', { eirp_dbm: 50 }],
  ['Raidītāja jauda (W);Antenas pastiprinājums (dBd);Fīdera zudumi (dB)', '10;13;2', { eirp_dbm: 53.15 }],
  ['Bandwidth [kHz];Centre frequency', '200;0,796 GHz', { bandwidth_mhz: 0.2, frequency_mhz: 796 }],
  ['Joslas platums', '10M0G7W', { bandwidth_mhz: 10 }],
  ['Нижняя частота, МГц;Верхняя частота, МГц', '791;801', { frequency_mhz: 796, bandwidth_mhz: 10 }],
  ['UL frequency;DL frequency', '837;796', { frequency_mhz: 796 }],
  ['In use on', '2019. gada 14. martā', { in_use_on: '2019-03-14' }],
  ['Дата ввода', '01.02.2019 г.', { in_use_on: '2019-02-01' }],
  ['name', 'Ka\u0304rsava', { name: 'Kārsava' }],
  ['name', "'=1+1", { name: '=1+1' }],
])('reads %s: %s', async (headings, cells, expected) => {
  expect((await read(withColumns(headings, cells))).stations.map(toRecord)).toMatchObject([expected]);
});

test.each([
  ['EIRP', '50', 'station-power-unit'],
  ['Power (W)', '50', 'station-power-kind'],
  ['EIRP (dBm/5 MHz)', '50', 'station-column-unclear'],
  ['EIRP (dBm/MHz)', '50', 'station-column-unclear'],
  ['Tx power (W);Gain', '20;15', 'station-gain-unit'],
  ['EIRP (dBm);ERP (dBm)', '50;50', 'station-columns-disagree'],
  ['Uplink frequency', '837', 'station-other-link'],
  ['EIRP (W)', '0', 'station-power-not-positive'],
  ['In use on', '01/02/2019', 'station-date-order'],
])('does not guess %s: %s', async (headings, cells, code) => {
  const { stations, rejected } = await read(withColumns(headings, cells));
  expect({ stations, rejected }).toMatchObject({ stations: [], rejected: [{ row: 2, code }] });
  expect(wordsFor().problem(rejected[0]!)).toContain('“');
});

test.each([
  'sep=;\nPlāns\n\nID;Veids;Platums;Garums\n;;°;°\nA;bāzes stacija;57,05;27,5\nKopā;1;;\n',
  '```csv\nid,kind,lat,lon\nA,base,57.05,27.5\n```\n',
  'id,kind,lat,lon\nA,base,57.05,27.5\nTotal,,114.1,55\n',
  'id  kind  lat    lon\nA   base  57.05  27.5\n',
  'id,kind,lat,lon\nA,base,57°03\'00"N,027E3000\n',
  'id\tТип\tКоординаты\nA\tБС\t57°03′ с.ш., 27°30′ в.д.\n',
  'id,kind,Lat deg,Lat min,Lon deg,Lon min\nA,base,57,3,27,30\n',
  '{"ID":"A","kind":"base","lat":57.05,"lon":"27 30 00 E"}\n',
])('reads the layout of %j', async (text) => {
  expect(await read(text)).toMatchObject({
    stations: [{ id: 'A', kind: 'base', latitudeDeg: 57.05, longitudeDeg: 27.5 }],
    rejected: [],
  });
});

test.each([
  ['Kārsava', 'windows-1257'],
  ['Себеж', 'windows-1251'],
])('tells the code page of %s', async (name, encoding) => {
  expect((await read(encode(withColumns('name', name), encoding))).stations[0]?.name).toBe(name);
});

test('asks where the text does not tell the code page', async () => {
  const bytes = encode(withColumns('name', 'ā'), 'windows-1257');
  await expect(read(bytes)).rejects.toThrow('station-file-code-page');
  expect((await read(bytes, { encoding: 'windows-1251' })).stations[0]?.name).toBe('в');
});

test('reads every sheet of stations, and reports one that has no header', async () => {
  const bytes = workbook({
    Notes: [['Plan']],
    One: [
      [...HEADER, 'in use'],
      [...ROW, new Date('2019-03-14')],
    ],
    Two: [
      ['Garums', 'Platums', 'Veids', 'id'],
      [27.5, 57.05, 'base', 'B'],
    ],
    Three: [['C', 'base', 57.0512, 27.5123]],
  });
  expect(await read(bytes)).toMatchObject({
    stations: [
      { id: 'A', inUseOn: '2019-03-14' },
      { id: 'B', latitudeDeg: 57.05 },
    ],
    rejected: [{ sheet: 'Three', code: 'station-sheet-unread' }],
  });
});

const DATUM_CASES = readFileSync('lib/geo/fixtures/datums.csv', 'utf8').trim().split('\n').slice(1);
test.each(DATUM_CASES.filter((line) => /EPSG:(1958|5044)/.test(line)))('converts %s within 1 m', async (line) => {
  const [, system, north, east, , latitude, longitude] = line.split(',');
  const datum = system === 'EPSG:3059' ? 'lks92' : 'pulkovo1942';
  const text = `id,kind,lat,lon\nA,base,${north},${east}`;
  const station = (await read(text, { datum, acceptOutsideTerritory: true })).stations[0]!;
  const errorDeg = Math.hypot(
    station.latitudeDeg - Number(latitude),
    (station.longitudeDeg - Number(longitude)) * 0.56,
  );
  expect(errorDeg * 111_400).toBeLessThan(1);
  if (Number(north) > 90) expect((await read(text)).rejected).toMatchObject([{ code: 'station-grid-coordinates' }]);
});

const POLISH = '../shared/outside-samples/uke-lte800-2024-06-25-north.xlsx';
test.skipIf(!existsSync(POLISH))('Polish permits are read as far as their position', async () => {
  const { rejected } = await read(readFileSync(POLISH));
  expect(rejected.map(({ code }) => code)).toEqual(Array(46).fill('station-in-neither-party'));
});

test('refuses what is beyond the limits', async () => {
  await expect(read(`${HEADER}\n${`${ROW}\n`.repeat(50_001)}`)).rejects.toThrow('station-file-too-many');
  await expect(read(','.repeat(1e6))).rejects.toThrow('station-file-too-wide');
  await expect(
    read(workbook({ A: sheetXml('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>') })),
  ).rejects.toThrow('station-file-too-wide');
  const bomb = Buffer.from(workbook({ A: [Array.from({ length: 40_000 }, (_, n) => Math.sin(n))] }));
  bomb.writeUInt32LE(201 * 2 ** 20, bomb.lastIndexOf('PK\x01\x02') + 24);
  await expect(read(bomb)).rejects.toThrow('station-file-unpacks-large');
});

test('any bytes give a result or a refusal', async () => {
  const samples = [
    Buffer.from(withColumns('"EIRP, W";in use', '1,5 kW;1/2/19')),
    workbook({ A: [HEADER, ROW] }),
    Buffer.from('[{"lat":[57],"lon":{},"kind":1}]'),
  ];
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }))
    .map(([sample, changes]) => {
      const bytes = Uint8Array.from(sample);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      return bytes;
    });
  const answers = (bytes: Uint8Array) =>
    read(bytes).then(({ stations, rejected }) => stations.length + rejected.length > 0, isRefusal);
  await fc.assert(fc.asyncProperty(fc.oneof(fc.uint8Array(), damaged, damaged), answers), { seed: 5, numRuns: 600 });
});
