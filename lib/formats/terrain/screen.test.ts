import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { expect, test } from 'vitest';
import { groundM, VOID } from '@/lib/propagation/terrain-grid';
import { otherLayerAt } from './layer-names';
import { readTerrain } from './read-terrain';

async function read(bytes, name = 't.tif', passOver?) {
  const grids = [];
  for await (const grid of readTerrain(bytes, name, passOver)) grids.push(grid);
  return grids;
}

/** Files that GDAL wrote of one plain at 100 m with a hill of 210 m. */
const written = (name) => Object.entries(unzipSync(readFileSync(new URL(`fixtures/${name}.zip`, import.meta.url))));

function tiff(heightM, [westDeg, northDeg] = [27.5, 57], tags = {}) {
  const values = Float32Array.from({ length: 1600 }, (_, cell) => heightM(cell % 40, Math.floor(cell / 40)));
  const place = {
    GTModelTypeGeoKey: 2,
    GeographicTypeGeoKey: 4326,
    ModelPixelScale: [0.001, 0.001, 0],
    ModelTiepoint: [0, 0, 0, westDeg, northDeg, 0],
  };
  return new Uint8Array(writeArrayBuffer(values, { width: 40, height: 40, ...place, ...tags }));
}

test('every byte order, compression, predictor, type, unit and datum gives the same heights', async () => {
  const [twin, ...others] = await Promise.all(
    written('spellings').map(async ([name, bytes]) => (await read(bytes, name))[0]),
  );
  const differing = others.filter(
    ({ heightsM }) => !heightsM.every((heightM, cell) => heightM === twin.heightsM[cell]),
  );
  expect([others.length, differing.map(({ name }) => name)]).toEqual([44, []]);
});

test.each(written('placings'))('%s has the hill in its place, and voids round the plain', async (name, bytes) => {
  const grids = await read(bytes, name);
  expect(grids[0]).toMatchObject({ lowestM: 100, highestM: 210 });
  expect(groundM(grids, 56.74, 27.62)).toBeGreaterThan(208);
});

test.each(written('refused'))('refuses %s', (path, bytes) => expect(read(bytes)).rejects.toThrow(path.split('/')[0]));

test.each([
  ['a shore', (x) => Math.max(0, 3 * (x - 10)), [27.5, 57], 0],
  ['a cliff over the Baltic', (x) => (x < 20 ? 0 : 25), [21.2, 56.9], 0],
  ['the open sea', () => 0, [23.5, 57.5], 0],
  ['a true height of 255 m', (x) => Math.min(255, 200 + 2 * x), [27.5, 57], 0],
  ['a gap inland', (x, y) => (x < 2 && y < 2 ? 0 : 35), [28, 57.8], 4],
  ['a mark at sea', (x) => (x < 20 ? -99 : 5), [21.2, 56.9], 800],
])('%s', async (_, heightM, corner, voids) => {
  const [grid] = await read(tiff(heightM, corner));
  expect([grid.voids, grid.heightsM[0] === VOID]).toEqual([voids, voids > 0]);
});

test('a name tells a layer by whole words', () => {
  const others = [
    'ASTGTMV003_N56E027_num.tif',
    'Copernicus_DSM_10_HEM.tif',
    'demSlope2.tif',
    'slope/N56.tif',
    'Уклон.tif',
    'slīpums.tif',
  ];
  const heights = [
    'dem_masked.tif',
    'district.tif',
    'slope/dem.tif',
    'dem_and_slope/N56.tif',
    'ALPSMLC30_N056E027_DSM.tif',
  ];
  expect([...others, ...heights].filter(otherLayerAt)).toEqual(others);
});

test('a layer is passed over beside heights, and refused alone', async () => {
  const [ground, other] = [tiff(() => 100), tiff(() => 200)];
  const reasons = [];
  const grids = await read(
    zipSync({ 'hillshade.tif': other, 'a/dem.tif': ground, 'b/dem.tif': tiff(() => 90, [28, 57]) }),
    'a.zip',
    (reason) => reasons.push(reason),
  );
  expect(grids.map(({ name }) => name)).toEqual(['dem.tif', 'b/dem.tif']);
  expect(reasons).toEqual([{ code: 'terrain-other-layer', values: { name: 'hillshade.tif', word: 'hillshade' } }]);
  await expect(read(zipSync({ 'hillshade.tif': other }))).rejects.toThrow('terrain-other-layer');
  await expect(read(zipSync({ 'a.tif': other, 'b.tif': ground }))).rejects.toThrow('terrain-layers-disagree');
});

test('a unit that is only hinted at, or is no length, is refused', async () => {
  await expect(
    read(
      tiff(() => 330),
      'dem_ft.tif',
    ),
  ).rejects.toThrow('terrain-unit');
  await expect(read(tiff(() => 100, undefined, { VerticalUnitsGeoKey: 9102 }))).rejects.toThrow('terrain-unit');
});
