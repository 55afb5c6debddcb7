import { writeArrayBuffer } from 'geotiff';
import { expect, test } from 'vitest';
import { hgtOf, hill } from '@/lib/formats/terrain/testing/tiles';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { openOffice } from '../jobs/testing/office';
import { addPatterns } from './patterns';
import { addTerrain, removeTerrain, tilesOf } from './terrain';

const office = openOffice();

function tiff(tags, Cells = Float32Array) {
  const place = { GeographicTypeGeoKey: 4326, ModelPixelScale: [0.001, 0.001, 0], ModelTiepoint: [0, 0, 0, 28, 57, 0] };
  return Buffer.from(writeArrayBuffer(new Cells(4).fill(100), { width: 2, height: 2, ...place, ...tags }));
}

/** A small file whose header gives it this many cells a side. */
function announcing(side) {
  const bytes = tiff({});
  for (const tag of ['01000003', '01010003']) bytes.writeUInt16BE(side, bytes.indexOf(`${tag}00000001`, 0, 'hex') + 8);
  return bytes;
}

test('a file of terrain is refused for what is wrong with it', async () => {
  for (const [name, content, expected] of [
    ['heights.txt', Buffer.from('100 101'), 'invalid terrain-unknown'],
    ['N56E028.hgt', Buffer.alloc(200), 'invalid terrain-hgt-size'],
    ['Latgale.hgt', hgtOf(hill), 'invalid terrain-hgt-name'],
    ['N56E028.hgt', hgtOf(() => -32768), 'invalid terrain-all-void'],
    ['beyond-the-pole.tif', tiff({ ModelTiepoint: [0, 0, 0, 28, 157, 0] }), 'invalid terrain-not-placed'],
    ['picture.tif', tiff({}, Uint8Array), 'invalid terrain-not-heights'],
    ['huge.tif', announcing(7000), 'too-large terrain-too-many-cells'],
  ])
    expect(await refusalOf(addTerrain(office.officer, [{ name, content }]))).toBe(expected);
});

test('a tile that is removed during a check is not taken for flat ground', async () => {
  const [{ id }] = await addTerrain(office.officer, [{ name: 'small.tif', content: tiff({}) }]);
  const [tile] = await tilesOf('LVA');
  await removeTerrain(office.officer, id);
  expect(await refusalOf(tile.load())).toBe('conflict terrain-changed');
});

test('a pattern has no more points than one for each tenth of a degree', async () => {
  const points = Array.from({ length: 3602 }, (_, index) => `${index / 20} 0\n`).join('');
  const files = [{ name: 'fine.msi', content: Buffer.from(`NAME Fine\nHORIZONTAL 3602\n${points}`) }];
  expect(await refusalOf(addPatterns(office.officer, files))).toBe('invalid pattern-too-many-points');
});
