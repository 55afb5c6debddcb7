import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inventedPanel } from '@/lib/formats/pattern/invented';
import { readPattern } from '@/lib/formats/pattern/read-pattern';
import { readHgt } from '@/lib/formats/terrain/hgt';
import { hgtOf, hill } from '@/lib/formats/terrain/testing/tiles';
import { BORDER } from '@/lib/geo/border';
import { highestOnBorder } from '@/lib/geo/border-search';
import { BorderView } from '@/lib/geo/border-view';
import { destination } from '@/lib/geo/geodesy';
import { AntennaGain, GroundField } from '@/lib/propagation/levels';
import { antennaOf } from '@/lib/propagation/pattern-antenna';
import { VOID } from '@/lib/propagation/terrain-grid';
import { reliefAt, TerrainHeights } from '@/lib/propagation/terrain-heights';
import { checkStations } from './check';
import { surveyTerrain } from './survey-terrain';
import { plainScan } from './testing/plain-scan';

const panel = readPattern(Buffer.from(inventedPanel('Panel')), 'panel.msi');
const gridOf = (heightM) => readHgt(hgtOf(heightM), 'N56E028.hgt');
const site = { latitudeDeg: 56.4, longitudeDeg: 28.5 };
const station = {
  id: 'A',
  party: 'RUS',
  kind: 'base',
  ...site,
  frequencyMhz: 806,
  bandwidthMhz: 10,
  eirpDbm: 55,
  antennaHeightM: 30,
};
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));

async function check(heightM, more = {}) {
  const grid = gridOf(heightM);
  const stations = [{ ...station, ...more }];
  const terrainOf = await surveyTerrain([{ ...grid, name: 't', sha256: '0', load: async () => grid }], stations);
  const [{ findings, assumptions }] = checkStations(stations, { terrainOf });
  return { fieldDb: findings[0].value, codes: assumptions.map(({ code }) => code) };
}
const statedDb = (effectiveHeightM) => checkStations([{ ...station, effectiveHeightM }])[0].findings[0].value;

test('downtilt lowers the beam and lifts the back lobe, where a vertical plane is given', () => {
  const tilted = antennaOf(panel, 90, 10);
  expect([tilted.lossDb(90, -10), tilted.lossDb(90, 0), tilted.lossDb(270, 10), tilted.lossDb(270, 0)]).toEqual(
    [0, 12, 25, 28].map((lossDb) => expect.closeTo(lossDb, 6)),
  );
  expect(antennaOf({ ...panel, vertical: undefined }, 90, 10).lossDb(90, 0)).toBe(0);
});

test('a missing azimuth gives no more loss than any given one, and the bounds hold', () => {
  const property = fc.property(
    whole(-400, 400),
    whole(-80, 60),
    whole(-90, 90),
    whole(0, 20),
    whole(0, 20),
    (azimuth, elevation, tilt, across, up) => {
      const antenna = antennaOf(panel, 40, tilt);
      const lossDb = antenna.lossDb(azimuth, elevation) + 1e-9;
      expect(antennaOf(panel, undefined, tilt).lossDb(azimuth, elevation)).toBeLessThanOrEqual(lossDb);
      expect(antenna.leastLossDb(azimuth - across, azimuth, elevation, elevation + up)).toBeLessThanOrEqual(lossDb);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

test('a hill raises the effective height, unless the station gives its own', async () => {
  expect((await check(hill)).fieldDb).toBeCloseTo(statedDb(110), 2);
  expect((await check(hill, { effectiveHeightM: 50 })).fieldDb).toBe(statedDb(50));
});

test('under 15 km the ground is averaged from a fifth of the path', () => {
  const slope = gridOf((latitude) => 2000 - (latitude - 56.4) * 111.35 * 20);
  const heights = new TerrainHeights(30, reliefAt([slope], site, { fromDeg: 0, toDeg: 0 }, 2));
  expect([5, 15, 40].map((km) => Math.round(heights.heightM(0, km)))).toEqual([90, 210, 210]);
});

test('a void or a missing tile is reported, and never lowers the antenna', async () => {
  const holed = (heightM) => (latitude, longitude) =>
    Math.hypot(latitude - 56.4, (longitude - 28.5) * 0.55) > 0.1 ? VOID : heightM(latitude, longitude);
  const onHill = await check(holed(hill));
  expect(onHill.codes).toEqual(expect.arrayContaining(['terrain-void', 'terrain-partial']));
  expect(onHill.fieldDb).toBeCloseTo(statedDb(110), 2);
  expect((await check(holed((...at) => 300 - hill(...at)))).fieldDb).toBeCloseTo(statedDb(30), 2);
  expect((await check(hill, { latitudeDeg: 57.5 })).codes).toEqual(
    expect.arrayContaining(['terrain-missing', 'effective-height']),
  );
});

test.each([0.7, 6, 25])('some %d km out, the search is within 0.01 dB of a plain scan', (km) => {
  const rolling = gridOf((latitude, longitude) => 150 + 60 * Math.sin(latitude * 90) * Math.cos(longitude * 40));
  const grid = { ...rolling, southDeg: 55, northDeg: 58.5, westDeg: 26, eastDeg: 29.5 };
  const mounts = fc.array(fc.tuple(fc.option(whole(0, 359), { nil: undefined }), whole(-3, 12), whole(5, 120)), {
    minLength: 4,
    maxLength: 4,
  });
  const property = fc.property(whole(0, BORDER.length - 1), whole(0, 359), mounts, (vertex, bearing, all) => {
    const from = destination(BORDER[vertex], bearing, km);
    const view = new BorderView(from);
    const relief = reliefAt([grid], from, view.directions(), view.nearest.distanceKm);
    const levels = all.flatMap(([azimuth, tilt, height]) => {
      const gain = new AntennaGain(antennaOf(panel, azimuth, tilt), height - 10);
      return [gain, new GroundField(806, new TerrainHeights(height, relief), gain)];
    });
    plainScan(from, levels).forEach((scannedDb, index) =>
      expect(Math.abs(highestOnBorder(view, levels[index], 0.004).levelDb - scannedDb), `level ${index}`).toBeLessThan(
        0.01,
      ),
    );
  });
  fc.assert(property, { seed: 1546 + km * 10, numRuns: 2, endOnFailure: true });
});
