import { expect, test } from 'vitest';
import { FIRST_EDITION } from '@/lib/arrangement/edition';
import { stampOf } from '@/lib/arrangement/edition-stamp';
import { reviseEdition } from '@/lib/arrangement/revise-edition';
import { distanceToBorderKm } from '@/lib/geo/strips';
import { stripsOf } from './strips';

const under = (figures) =>
  stripsOf(stampOf(reviseEdition(FIRST_EDITION, { inForceFrom: '2027-01-01', letter: 'L', figures })));
const distances = (strips) => [...new Set(strips.map(({ distanceKm }) => distanceKm))].sort((a, b) => a - b);

test('an edition that moves no line keeps the strips of the base map', async () => {
  expect(await under({ eirp5Mhz: 50 })).toBe(await stripsOf(undefined));
  expect(distances(await stripsOf(undefined))).toEqual([10, 30, 35, 50, 55]);
});

test('the strips follow the edition', async () => {
  const strips = await under({ leastDistance: 0, antennaHeightWithin: 40, densityLatitude: 57 });
  expect(distances(strips)).toEqual([10, 30, 35, 40, 50, 55]);
  for (const { distanceKm, line } of strips) {
    const [latitudeDeg, longitudeDeg] = line[line.length >> 1];
    expect(distanceToBorderKm({ latitudeDeg, longitudeDeg })).toBeCloseTo(distanceKm, 1);
    if (distanceKm === 30 || distanceKm === 50) expect(line.every(([latitude]) => latitude > 57)).toBe(true);
  }
});
