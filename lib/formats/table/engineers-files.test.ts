import { expect, test } from 'vitest';
import { toRecord } from '../columns';
import { readStationFile } from '../read-file';

function encode(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const page = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => page.indexOf(letter));
}
const read = (lines, party, encoding = 'utf-8') =>
  readStationFile(encode(lines.join('\r\n'), encoding), 'file.csv', { party, values: { kind: 'base' } });
const near = (latitude, longitude) => ({
  latitude: expect.closeTo(latitude, 5),
  longitude: expect.closeTo(longitude, 5),
});
const EMISSION = { frequency_mhz: 796, bandwidth_mhz: 10, eirp_dbm: 56.5, antenna_height_m: 40 };
const SITES = { LVA: near(56.785, 27.6875), RUS: near(56.285, 28.4875) };

test.each([
  [
    'LVA',
    'windows-1257',
    { name: 'Kārsava', azimuth_deg: 90, service_radius_km: 5 },
    'Bāzes staciju saraksts;;;',
    'Nr.p.k.;BS nosaukums;Ģeogr. platums;Ģeogr. garums;Raidīšanas frekvence (MHz);Kanāla joslas platums (MHz);Raidītāja jauda (W);Antenas pastiprin. (dBi);Fīdera zudumi (dB);Antenas augstums virs zemes (m);Antenas azimuts (°);Pārklājuma rādiuss (km)',
    '1.;Kārsava;56°47\'06";27°41\'15";796;10;10;18;1,5;40;90;5',
  ],
  [
    'LVA',
    'utf-16le',
    { azimuth_deg: 90, service_radius_km: 5 },
    'Stacija\tZ.pl.\tA.g.\tFrekvenču josla, MHz\tMaks. e.i.r.p.\tAntenas piekāršanas augstums, m\tStarojuma azimuts\tŠūnas rādiuss',
    'Kārsava\t56N4706\t027E4115\t791–801\t26,5 dBW\t40\t90°\t5 km',
  ],
  [
    'LVA',
    'windows-1257',
    { effective_height_m: 95 },
    'Nosaukums;Platums;Garums;Frekvence;Josla;ERP, dBW;H ant., m;Hef, m',
    'Kārsava;56,785;27,6875;796;10M0;24,35;40;95',
  ],
  [
    'LVA',
    'utf-8',
    { effective_height_m: 120, service_radius_km: 30 },
    'Site,Lat,Long,DL Freq (MHz),BW (MHz),EIRP (dBm),Height (m),HAAT (m),Cell range (km)',
    'Karsava,56.785,27.6875,796,10,56.5,40,120,30',
  ],
  [
    'RUS',
    'windows-1251',
    { name: 'Себеж' },
    '№ п/п;Наименование РЭС;Широта, град. мин. сек.;Долгота, град. мин. сек.;Частота ПРД, МГц;Частота ПРМ, МГц;Класс излучения;Мощность ПРД, Вт;КУ антенны, дБи;Потери в АФТ, дБ;Высота подвеса антенны, м',
    '1;Себеж;56°17\'06" с.ш.;28°29\'15" в.д.;796;837;10M0G7W;10;18;1,5;40',
  ],
  [
    'RUS',
    'utf-16be',
    { id: '60-101', effective_height_m: 95, azimuth_deg: 90 },
    '№ БС;Географические координаты;Полоса частот, МГц;ЭИИМ, дБВт;Высота антенны от поверхности земли, м;Нэфф, м;Азимут главного лепестка, град',
    '60-101;56 17 06 с.ш. 28 29 15 в.д.;791-801;26,5;40;95;90',
  ],
  [
    'RUS',
    'windows-1251',
    { azimuth_deg: 90 },
    'Название;Широта;Долгота;Fн, МГц;Fв, МГц;Класс излучения;Pпрд, дБм;Ga, дБи;Hант, м;Аз.',
    'Себеж;56с1706;28в2915;791;801;G7W;40;16,5;40;90',
  ],
  [
    'RUS',
    'windows-1251',
    { name: 'Себеж', effective_height_m: 95 },
    'Название;Координаты;;Частота, МГц;Полоса, МГц;ЭИИМ, дБм;Высота, м;',
    ';Широта;Долгота;;;;подвеса;эффективная',
    'Себеж;56,285;28,4875;796;10;56,5;40;95',
  ],
])('reads a file from %s in %s, giving %j', async (party, encoding, own, ...lines) => {
  const { stations, rejected } = await read(lines, party, encoding);
  expect([stations.map(toRecord), rejected]).toMatchObject([[{ ...SITES[party], ...EMISSION, ...own }], []]);
});

const withColumn = (heading, cell) =>
  read([`id;lat;lon;Tx power, W;Gain, dBi;${heading}`, `A;56,785;27,6875;10;16,5;${cell}`], 'LVA');

test.each([
  ['Raidītāju skaits', '2', 'station-transmitter-count'],
  ['Количество передатчиков', '4', 'station-transmitter-count'],
  ['MIMO', '2x2', 'station-transmitter-count'],
  ['Hef sektorā', '95'],
  ['Дальность, км', '30'],
  ['Datum used', 'Pulkovo 1942'],
])('does not pass over %s: %s', async (heading, cell, code = 'station-column-unclear') => {
  expect(await withColumn(heading, cell)).toMatchObject({
    stations: [],
    rejected: [{ code, values: { heading } }],
  });
});

test.each([
  ['Raidītāju skaits', '1'],
  ['Datums', '14.03.2021'],
  ['Datum used', 'WGS84'],
  ['Reljefa augstums, m', '110'],
])('names %s: %s as not read, and keeps the row', async (heading, cell) => {
  expect(await withColumn(heading, cell)).toMatchObject({ stations: [{ eirpDbm: 56.5 }], ignoredColumns: [heading] });
});

test('a line of facts above the header is no part of it', async () => {
  const { stations } = await read(['Operator;LMT;Country;Latvia', 'Name;Lat;Lon;Mast', 'Ludza;56,5;27,7;steel'], 'LVA');
  expect(stations).toMatchObject([{ name: 'Ludza' }]);
});
