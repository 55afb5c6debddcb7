import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { checkStations } from '@/lib/compliance/check';
import { isRefusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { readStationFile, readStationRecords } from '..';
import { exportListing } from '.';
import { exportCheck } from '@/lib/documents/check/check';
import { checkDocument, MOST_DETAILED, MOST_LISTED } from '@/lib/documents/check/check-document';

const words = wordsFor();
const SITE = { id: 'A', party: 'LVA', kind: 'base', latitude: 56.5, longitude: 27.75 };
const BASE = { ...SITE, frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 58.3, antenna_height_m: 40 };
const stationsOf = (records, defaults = {}) => readStationRecords(records, defaults).stations;
const exported = (format, stations) =>
  exportCheck(format, { stations, results: checkStations(stations), rejected: [] }, words);
const readBack = ({ content, name }) => readStationFile(content, name);

const pieces = [
  '=',
  '+',
  '-',
  '@',
  "'",
  '"',
  ',',
  ';',
  '|',
  '<b>',
  '&amp;',
  ']]>',
  ' ',
  '007',
  '1e5',
  'Rēzekne',
  'Псков',
  '📡',
  '\\',
  '#',
];
const text = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((parts) => `${parts.join('')}1`);
const figure = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const optional = {
  name: text,
  operator: text,
  frequency_mhz: figure(791, 860),
  bandwidth_mhz: figure(0.2, 20),
  eirp_dbm: figure(-10, 70),
  antenna_height_m: figure(0, 300),
  effective_height_m: fc.oneof(figure(-50, 300), fc.array(figure(-50, 300), { minLength: 36, maxLength: 36 })),
  azimuth_deg: figure(0, 360),
  beamwidth_deg: figure(1, 360),
  front_to_back_db: figure(0, 40),
  tilt_deg: figure(-10, 10),
  pattern: text,
  service_radius_km: figure(0, 30),
  serving_station: text,
  replaces: text,
  in_use_on: fc.constantFrom('2018-01-02', '2026-12-31'),
};
const required = {
  id: text,
  kind: fc.constantFrom('base', 'terminal', 'fixed', 'radionavigation', 'airborne'),
  latitude: figure(56.4, 56.6),
  longitude: figure(27, 27.7),
};
const network = fc
  .uniqueArray(fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) }), {
    minLength: 1,
    maxLength: 4,
    selector: ({ id }) => id.trim(),
  })
  .map((records) => stationsOf(records, { party: 'LVA' }));

describe.for(['xlsx', 'csv', 'geojson', 'kml'])('%s', (format) => {
  test('reads back unchanged', async () => {
    const property = fc.asyncProperty(network, async (stations) => {
      const read = await readBack(await exported(format, stations));
      expect([read.stations, read.rejected]).toEqual([stations, []]);
    });
    await fc.assert(property, { seed: 5, numRuns: 40, endOnFailure: true });
  });

  test('the columns of the register and of requests do not disturb the stations', async () => {
    const [station] = stationsOf([BASE]);
    const details = {
      status: 'agreed',
      basis: 'agreed',
      reference: 'LVA-2026-0001',
      conditions: '=Tilt\n2°',
      basis_on: '2026-01-05',
      due_on: '2026-02-02',
      excludes_820_821_mhz: 'yes',
      disputed: 'yes',
    };
    const listing = { title: 'x', detailColumns: Object.keys(details), items: [{ station, details }] };
    expect((await readBack(await exportListing(format, listing, words))).stations).toEqual([station]);
  });
});

test.for(['xlsx', 'csv', 'geojson', 'kml', 'itu'])('%s: an assumed radius is not stated on reading', async (format) => {
  const { stations } = await readBack(await exported(format, stationsOf([BASE], { serviceRadiusKm: 5 })));
  expect(stations).toEqual(stationsOf([BASE]));
});

test('a formula stays text, and a negative number a number', async () => {
  const stations = stationsOf([{ ...BASE, name: '=1+1', operator: "'@x", tilt_deg: -2 }]);
  expect(strFromU8((await exported('csv', stations)).content)).toMatch(/"'=1\+1","''@x",.*,-2,/);
  const parts = unzipSync((await exported('xlsx', stations)).content);
  expect(strFromU8(parts['xl/sharedStrings.xml'])).toContain('>=1+1<');
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});

test('ITU notices keep what they can carry, to their own precision', async () => {
  const property = fc.asyncProperty(network, async (stations) => {
    const read = await readBack(await exported('itu', stations));
    expect([read.stations.length, read.rejected]).toEqual([stations.length, []]);
    stations.forEach((station, index) => {
      const back = read.stations[index];
      const near = (key, within) =>
        [station[key]]
          .flat()
          .forEach((value, at) =>
            value === undefined
              ? expect(back[key]).toBeUndefined()
              : expect(Math.abs([back[key]].flat()[at] - value), key).toBeLessThanOrEqual(within),
          );
      expect([back.kind, back.party, back.inUseOn]).toEqual([station.kind, station.party, station.inUseOn]);
      for (const key of ['latitudeDeg', 'longitudeDeg']) near(key, 0.501 / 3600);
      for (const key of ['frequencyMhz', 'eirpDbm']) near(key, 1e-8);
      near('bandwidthMhz', station.bandwidthMhz * 0.005);
      if (station.kind === 'base') near('serviceRadiusKm', 1e-8);
      if (station.kind === 'terminal') return;
      for (const key of ['antennaHeightM', 'effectiveHeightM', 'azimuthDeg', 'tiltDeg']) near(key, 1e-8);
      if (station.frontToBackDb < 20) expect(back.beamwidthDeg).toBeUndefined();
    });
  });
  await fc.assert(property, { seed: 5, numRuns: 60, endOnFailure: true });
});

test('ITU notices are in ISO-8859-1, and keep a terminal with its base station', async () => {
  const terminal = { ...SITE, id: 'T', kind: 'terminal', name: 'Псков Müller', latitude: 56.25, serving_station: 'Ā' };
  const file = await exported(
    'itu',
    stationsOf([{ ...BASE, id: 'Ā', name: 'Rēzekne' }, { ...BASE, latitude: 56.6 }, terminal]),
  );
  expect(Buffer.from(file.content).toString('latin1')).toContain('t_site_name=Pskov Müller\n');
  expect((await readBack(file)).stations).toMatchObject([
    { id: 'A', name: 'Rezekne' },
    { id: 'A~2' },
    { name: 'Pskov Müller', latitudeDeg: 56.25, servingStation: 'A' },
  ]);
});

test.for(['geojson', 'kml', 'itu'])('%s: any damage gives a result or a worded refusal', async (format) => {
  const { content } = await exported(format, stationsOf([{ ...BASE, service_radius_km: 3, effective_height_m: 50 }]));
  const edit = fc.tuple(
    fc.nat(content.length),
    fc.nat(30),
    fc.oneof(
      fc.uint8Array({ maxLength: 8 }),
      fc.string().map((each) => Buffer.from(each)),
    ),
  );
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    const bytes = edits.reduce(
      (all, [at, cut, put]) => Buffer.concat([all.subarray(0, at), put, all.subarray(at + cut)]),
      content,
    );
    const problems = await readStationFile(bytes, 'x').then(
      ({ rejected, warnings = [] }) => [...rejected, ...warnings],
      (error) => (isRefusal(error) ? error.problems : Promise.reject(error)),
    );
    for (const problem of problems) expect(words.problem(problem)).not.toContain('problems.');
  });
  await fc.assert(property, { seed: 5, numRuns: 400, endOnFailure: true });
});

test('a map file is refused or rejected for its true fault', async () => {
  const read = (text) => readStationFile(Buffer.from(text), 'x');
  const crs = { properties: { name: 'EPSG:3059' } };
  await expect(read(JSON.stringify({ type: 'FeatureCollection', crs, features: [] }))).rejects.toThrow(
    'map-other-system',
  );
  await expect(read('<kml><Placemark>')).rejects.toThrow('map-bad-kml');
  const point = { type: 'Feature', geometry: { type: 'Point', coordinates: [27.5, 56.5] }, properties: BASE };
  const features = [point, { ...point, geometry: { type: 'LineString', coordinates: [] } }];
  expect(await read(JSON.stringify({ type: 'FeatureCollection', features }))).toMatchObject({
    stations: [{ latitudeDeg: 56.5, longitudeDeg: 27.5 }],
    rejected: [{ row: 2, code: 'map-not-a-point' }],
  });
});

test('a long report leads with what needs attention, and says what it leaves out', () => {
  const stations = stationsOf([
    { ...BASE, eirp_dbm: 40, service_radius_km: 1 },
    { ...BASE, id: 'B', eirp_dbm: 70 },
  ]);
  const [exempt, failing] = checkStations(stations).map((result, index) => ({ station: stations[index], result }));
  const { blocks, annexes } = checkDocument([...Array(MOST_LISTED).fill(exempt), failing], [], words);
  const { rows } = blocks.find(({ type }) => type === 'table');
  expect([rows.length, rows[0][0]]).toEqual([MOST_LISTED, 'B']);
  expect(annexes[0].blocks[0].text).toContain(`Only ${MOST_DETAILED} of the 1,001 stations`);
});

test('a list of heights that opens with a minus sign is guarded in CSV like any other text', async () => {
  const stations = stationsOf([{ ...BASE, effective_height_m: Array(36).fill(-5) }]);
  const file = await exported('csv', stations);
  expect(strFromU8(file.content)).toContain(`"'-5 -5 `);
  expect((await readBack(file)).stations).toEqual(stations);
});
