import { expect, test } from 'vitest';
import { readStationFile } from '../read-file';
import { zipOf } from '../sheets/testing/files';

const PAIRS = [
  ['id', 'A'],
  ['party', 'LVA'],
  ['kind', 'base'],
  ['Частота, МГц', '806'],
  ['EIRP (dBW)', '26,5'],
];
const STATION = { id: 'A', frequencyMhz: 806, eirpDbm: 56.5, latitudeDeg: 56.7, longitudeDeg: 27.55 };
const table = (rows) =>
  `<table>\n${rows.map((cells) => `<tr><td>${cells.join('</td>\n<td>')}</td></tr>`).join('\n')}</table>`;
const lines = (between, mark = ': ') => PAIRS.map((pair) => pair.join(mark)).join(between);
const across = [0, 1].map((side) => PAIRS.map((pair) => pair[side]));
const kml = (description, more = '') =>
  `<kml><Placemark><description>${description}</description>${more}<Point><coordinates>27.55,56.7</coordinates></Point></Placemark></kml>`;
const cdata = (html) => `<![CDATA[${html}]]>`;
const read = (content) => readStationFile(Buffer.from(content), 'map');

test.each([
  ['names down', cdata(table(PAIRS))],
  ['names across', cdata(table(across))],
  ['a table in a table, as ArcGIS writes', cdata(table([['A'], [table([...PAIRS, ['azimuth', '&lt;Null&gt;']])]]))],
  ['a column of units', cdata(table([...PAIRS.slice(0, 4), ['EIRP', '26,5', 'dBW']]))],
  ['escaped HTML', table(PAIRS).replaceAll('<', '&lt;')],
  ['HTML as elements', table(PAIRS)],
  ['lines', lines('\n')],
  ['lines of HTML', cdata(`<b>${lines('<br><b>', ':</b>\n')}`)],
  ['one line', lines('; ', ' = ')],
])('reads a description with %s', async (_, description) => {
  expect(await read(kml(description))).toMatchObject({ stations: [STATION], rejected: [] });
});

test('each row of a description is a station', async () => {
  const sectors = table([
    ['id', 'azimuth'],
    ['A1', '30'],
    ['A2', '150'],
  ]);
  expect((await read(kml(cdata(`party: LVA<br>kind: base${sectors}`)))).stations).toMatchObject([
    { id: 'A1', azimuthDeg: 30 },
    { id: 'A2', azimuthDeg: 150 },
  ]);
});

test('a description that contradicts the data clears nothing', async () => {
  const data = '<ExtendedData><Data name="EIRP (dBW)"><value>20</value></Data></ExtendedData>';
  expect(await read(kml(lines('\n'), data))).toMatchObject({ stations: [], rejected: [{ row: 1 }] });
});

test('a KMZ reports a link that leads out of it', async () => {
  const link = (address) => `<NetworkLink><Link><href>${address}</href></Link></NetworkLink>`;
  const kmz = zipOf({
    'doc.kml': `<kml>${link('files/A.kml')}${link('b.kml')}</kml>`,
    'files/A.kml': kml(lines('\n')),
  });
  const { stations, rejected } = await read(kmz);
  expect(stations).toMatchObject([STATION]);
  expect(rejected.map(({ code }) => code)).toEqual(['map-links-elsewhere']);
});
