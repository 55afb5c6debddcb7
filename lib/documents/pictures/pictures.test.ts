import { expect, test } from 'vitest';
import { checkStations } from '@/lib/compliance/check';
import { BORDER } from '@/lib/geo/border';
import { between, destination } from '@/lib/geo/geodesy';
import { wordsFor } from '@/lib/i18n/words';
import { hgtOf, hill } from '@/lib/formats/terrain/testing/tiles';
import { readTerrain } from '@/lib/formats/terrain/read-terrain';
import { picturesAnnexes } from './annex';
import { thin } from './field-curve';
import { galleryOf, measurePictures } from './measure';

const base = {
  ...{ id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.3862, longitudeDeg: 28.1217, serviceRadiusKm: 3 },
  ...{ frequencyMhz: 796, bandwidthMhz: 10, eirpDbm: 58, antennaHeightM: 60, azimuthDeg: 90, beamwidthDeg: 65 },
};
const checked = (changes = {}) => {
  const station = { ...base, ...changes };
  return { station, result: checkStations([station])[0] };
};

test('thinning keeps a peak and a dip one sample wide', () => {
  const levels = Array.from({ length: 8000 }, (_, index) => ({ 1234: 9, 4321: -9 })[index] ?? 0);
  const kept = thin(levels, (level) => level, 100);
  expect([Math.max(...kept), Math.min(...kept), kept.length < 203]).toEqual([9, -9, true]);
});

test('the curve reaches the finding, even where its peak lies between two vertices', async () => {
  const place = destination(between(BORDER[4000], BORDER[4001], 0.5), 270, 0.003);
  for (const changes of [{}, place]) {
    const { field } = await measurePictures(checked(changes));
    expect(Math.max(...field.samples.map(({ fieldDb }) => fieldDb))).toBeCloseTo(field.finding.value, 1);
    const chainages = field.samples.map(({ chainageKm }) => chainageKm);
    expect(chainages).toEqual(chainages.toSorted((a, b) => a - b));
    for (const { chainageKm, fieldDb } of field.samples)
      expect(field.stretches.some(({ fromKm, toKm }) => fromKm <= chainageKm && chainageKm <= toKm)).toBe(
        fieldDb > field.limitDb,
      );
  }
});

test('a weak station has no stretch, and a missing input gives no curve', async () => {
  expect((await measurePictures(checked({ eirpDbm: 10 }))).field.stretches).toEqual([]);
  expect((await measurePictures(checked({ eirpDbm: undefined }))).field).toBeUndefined();
});

test('a curve that would contradict the result is left out', async () => {
  expect((await measurePictures({ ...checked({ eirpDbm: 40 }), station: base })).field).toBeUndefined();
});

test('the annex shows the worst stations, says how many it leaves out, and draws terrain where there is some', async () => {
  const tiles = [];
  for await (const grid of await readTerrain(hgtOf(hill), 'N56E028.hgt'))
    tiles.push({ ...grid, load: async () => grid });
  const entries = [checked({ id: 'weak', eirpDbm: 30 }), checked({ id: 'strong' })];
  const gallery = await galleryOf(entries, 1, (entry) => measurePictures(entry, {}, tiles));
  const [{ blocks }] = picturesAnnexes(gallery, wordsFor());
  expect(blocks.slice(0, 2).map(({ text }) => text)).toEqual([expect.stringContaining('1 of 2'), 'strong']);
  expect(blocks.filter(({ type }) => type === 'drawing')).toHaveLength(3);
  expect(JSON.stringify(blocks)).not.toMatch(/NaN|Infinity/);
});
