import { expect, test } from 'vitest';
import { readCases } from '@/lib/compliance/testing/cases';
import { borderPointAt, BorderView } from './border-view';
import { geodesic } from './geodesy';
import { distanceToBorderKm, lineAtDistance } from './strips';
import { partyAt } from './territory';

test.each(readCases(new URL('fixtures/sites.csv', import.meta.url)))(
  '$name: country, distance and nearest point',
  (site) => {
    const point = { latitudeDeg: +site.lat, longitudeDeg: +site.lon };
    const { distanceKm, position } = new BorderView(point).nearest;
    const expected = { latitudeDeg: +site.nearest_lat, longitudeDeg: +site.nearest_lon };
    expect(partyAt(point)).toBe({ LV: 'LVA', RU: 'RUS' }[site.country]);
    expect(Math.abs(distanceKm * 1000 - site.distance_m)).toBeLessThan(2);
    expect(geodesic(borderPointAt(position), expected).distanceKm).toBeLessThan(0.002);
  },
);

test.each([2, 10, 30, 35, 50, 55])('the line at %d km keeps its distance through both countries', (km) => {
  const line = lineAtDistance(km);
  expect(Math.max(...line.map((point) => Math.abs(distanceToBorderKm(point) - km)))).toBeLessThan(0.01);
  expect(line.map(partyAt)).toEqual(expect.arrayContaining(['LVA', 'RUS']));
});
