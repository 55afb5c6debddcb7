import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIRST_EDITION } from '@/lib/arrangement/edition';
import { geodesic } from '@/lib/geo/geodesy';
import { checkStations } from './check';

const { figures } = FIRST_EDITION;
const edition = { ...FIRST_EDITION, figures: { ...figures, innerDensity: { ...figures.innerDensity, value: 3 } } };
const place = fc.record({
  north: fc.integer({ min: 0, max: 15 }),
  east: fc.integer({ min: 0, max: 8 }),
  frequencyMhz: fc.constantFrom(796, 801, 816),
  where: fc.constantFrom('file', 'file', 'seen', 'hidden'),
  replaces: fc.option(fc.nat(29), { nil: undefined, freq: 2 }),
});

test('the named and the counted neighbours are those that make up a failing count', () => {
  let failures = 0;
  fc.assert(
    fc.property(fc.array(place, { minLength: 15, maxLength: 30 }), (places) => {
      const all = places.map(({ north, east, frequencyMhz, where, replaces }, index) => ({
        ...{ id: `S${index}`, party: 'LVA', kind: 'base', frequencyMhz, bandwidthMhz: 10, where },
        ...{ latitudeDeg: 56.45 + north / 100, longitudeDeg: 27.6 + east / 50 },
        replaces: where === 'file' && replaces !== undefined ? `S${replaces}` : undefined,
      }));
      const stations = all.filter(({ where }) => where === 'file');
      const register = all
        .filter(({ where }) => where !== 'file')
        .map((station) => ({ station, basis: 'agreed', hidden: station.where === 'hidden' }));
      const results = checkStations(stations, { register, edition, namesNeighbours: true });
      expect(results.map(({ densityNeighbours, ...rest }) => rest)).toEqual(
        checkStations(stations, { register, edition }),
      );
      results.forEach(({ findings, densityNeighbours, densityCircle }, index) => {
        const failed = findings.find(({ rule, result }) => rule === 'density' && result === 'fail');
        expect(!!densityNeighbours).toBe(!!failed);
        if (!failed) return;
        failures++;
        const { named, moreSites, hiddenSites } = densityNeighbours;
        const sites = new Set(named.map(({ latitudeDeg, longitudeDeg }) => `${latitudeDeg} ${longitudeDeg}`));
        expect(1 + sites.size + moreSites + hiddenSites).toBe(failed.value);
        for (const { id, registered } of named) {
          const neighbour = all.find((station) => station.id === id);
          expect(neighbour.where).toBe(registered ? 'seen' : 'file');
          expect(Math.abs(neighbour.frequencyMhz - stations[index].frequencyMhz)).toBeLessThan(10);
          expect(geodesic(densityCircle, neighbour).distanceKm).toBeLessThan(densityCircle.radiusKm + 0.005);
        }
      });
    }),
    { seed: 17, numRuns: 60 },
  );
  expect(failures).toBeGreaterThan(100);
});
