import { existsSync, readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { groundM } from '@/lib/propagation/terrain-grid';
import { readTerrain } from './read-terrain';

async function read(bytes, name = 't.tif') {
  const grids = [];
  for await (const grid of readTerrain(bytes, name)) grids.push(grid);
  return grids;
}

/** 20 by 20 cells that rise by a metre a column from 100 m, with a void in the first. */
function tiff(tags = {}) {
  const values = Float32Array.from({ length: 400 }, (_, cell) => (cell === 0 ? -9999 : 100 + (cell % 20)));
  const place = {
    GTModelTypeGeoKey: 2,
    GeographicTypeGeoKey: 4326,
    ModelPixelScale: [0.001, 0.001, 0],
    ModelTiepoint: [0, 0, 0, 28, 57, 0],
  };
  return new Uint8Array(writeArrayBuffer(values, { width: 20, height: 20, ...place, ...tags }));
}

test('a GeoTIFF is placed by its cells’ corners or middles, and a void is no height', async () => {
  const grids = await read(zipSync({ 'a/t.tif': tiff() }), 't.zip');
  expect(groundM(grids, 56.99, 28.0105)).toBeCloseTo(110);
  expect([groundM(grids, 56.9995, 28.0005), groundM(grids, 56, 28)]).toEqual([undefined, undefined]);
  expect(groundM(await read(tiff({ GTRasterTypeGeoKey: 2 })), 56.99, 28.01)).toBeCloseTo(110);
});

test('LKS-92 TM is reprojected, and an unknown projection refused', async () => {
  const metres = { GTModelTypeGeoKey: 1, ModelPixelScale: [100, 100, 0], ModelTiepoint: [0, 0, 0, 498950, 318400, 0] };
  // 57°N on the central meridian is 500,000 m east and 317,386 m north.
  const heightM = groundM(await read(tiff({ ...metres, ProjectedCSTypeGeoKey: 3059 })), 57, 24);
  expect(Math.abs(heightM - 110)).toBeLessThanOrEqual(0.5);
  await expect(read(tiff({ ...metres, ProjectedCSTypeGeoKey: 28405 }))).rejects.toThrow('terrain-projection');
});

test('an archive that announces too much is refused unopened', async () => {
  const zip = Buffer.from(zipSync({ 'N56E028.hgt': new Uint8Array(9) }, { level: 0 }));
  zip.writeUInt32LE(2 ** 30, zip.indexOf('PK\x01\x02') + 24);
  await expect(read(zip, 'a.zip')).rejects.toThrow('terrain-unpacked-too-large');
});

test('any bytes give heights or a clear error', async () => {
  const damaged = fc
    .tuple(fc.constantFrom(tiff(), zipSync({ 't.tif': tiff() })), fc.noBias(fc.nat(330)), fc.nat(255))
    .map(([bytes, at, value]) => bytes.with(at % bytes.length, value));
  const property = fc.asyncProperty(
    fc.oneof(fc.uint8Array(), damaged, damaged),
    fc.constantFrom('t.tif', 't.hgt'),
    (bytes, name) =>
      read(bytes, name).then(
        ([grid]) => void expect(grid.heightsM.length).toBe(grid.rows * grid.columns),
        (error) => void expect(isRefusal(error) && wordsFor().problem(error.problems[0])).toContain('“'),
      ),
  );
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

const samples = '../shared/outside-samples';
test.skipIf(!existsSync(samples))('a real SRTM tile has Mount Washington, and ETOPO5 is too coarse', async () => {
  const grids = await read(readFileSync(`${samples}/N44W072.hgt.zip`), 'N44W072.hgt.zip');
  expect(grids[0].highestM).toBe(1908);
  expect(groundM(grids, 44 + 325 / 1200, -71 - 364 / 1200)).toBeCloseTo(1908, 3);
  await expect(read(readFileSync(`${samples}/etopo5-19E36E-53N61N.tif`))).rejects.toThrow('terrain-too-coarse');
});

test('a deflated block is unpacked only as far as its cells can hold', async () => {
  const deflated = (bytes) => {
    const block = deflateSync(bytes);
    const file = Buffer.from(tiff({ Compression: 8, StripByteCounts: [block.length] }));
    return Buffer.concat([file.subarray(0, -1600), block]);
  };
  const cells = tiff().subarray(-1600);
  expect(groundM(await read(deflated(cells)), 56.99, 28.0105)).toBeCloseTo(110);
  await expect(read(deflated(Buffer.concat([cells, Buffer.alloc(1e6)])))).rejects.toThrow('terrain-damaged');
});
