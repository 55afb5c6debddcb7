import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BORDER } from '@/lib/geo/border';
import { highestOnBorder } from '@/lib/geo/border-search';
import { BorderView } from '@/lib/geo/border-view';
import { CircleFinder } from '@/lib/geo/fullest-circle';
import { destination } from '@/lib/geo/geodesy';
import { SectorAntenna } from '@/lib/propagation/antenna';
import { StatedHeights } from '@/lib/propagation/heights';
import { AirborneField, AntennaGain, GroundField } from '@/lib/propagation/levels';
import { plainScan } from './testing/plain-scan';

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const transmitter = fc.record({
  azimuth: whole(0, 359),
  beamwidth: fc.constantFrom(5, 33, 65, 120),
  height: whole(2, 150),
  effective: fc.oneof(whole(-50, 1500), fc.array(whole(20, 200), { minLength: 36, maxLength: 36 })),
});

test.each([0.05, 0.7, 4, 12, 45, 200, 900, 4000])(
  'some %d km out, the search is within 0.01 dB of a plain scan',
  (km) => {
    const transmitters = fc.array(transmitter, { minLength: 6, maxLength: 6 });
    const property = fc.property(whole(0, BORDER.length - 1), whole(0, 359), transmitters, (vertex, bearing, all) => {
      const site = destination(BORDER[vertex], bearing, km);
      const view = new BorderView(site);
      const { fromDeg, toDeg } = view.directions();
      const pairs = all.flatMap(({ azimuth, beamwidth, height, effective }) => {
        const antenna = new SectorAntenna(azimuth, beamwidth, 30);
        const gain = new AntennaGain(antenna, height);
        const fields = [
          new GroundField(806, new StatedHeights(height, effective), gain),
          new AirborneField(3000, gain),
        ];
        return [
          [gain, -antenna.leastLossDb(fromDeg, toDeg)],
          ...fields.map((field) => [field, highestOnBorder(view, field, 0.004).levelDb]),
        ];
      });
      const scanned = plainScan(
        site,
        pairs.map(([level]) => level),
      );
      pairs.forEach(([, fastDb], index) =>
        expect(Math.abs(fastDb - scanned[index]), `level ${index}`).toBeLessThan(0.01),
      );
    });
    fc.assert(property, { seed: 1546 + Math.round(km * 100), numRuns: 3, endOnFailure: true });
  },
);

test('the fullest circle is as full as the best of all circles through two points', () => {
  const points = fc.array(fc.tuple(whole(0, 25_000), whole(0, 25_000)), { minLength: 2, maxLength: 40, size: 'max' });
  const radiusKm = 5.6419;
  const property = fc.property(points, (metres) => {
    const discs = metres.map(([x, y], site) => ({ xKm: x / 1000, yKm: y / 1000, radiusKm, site }));
    const centres = discs.flatMap((a) =>
      discs.map((b) => {
        const [x, y] = [b.xKm - a.xKm, b.yKm - a.yKm];
        const out = a === b ? 0 : Math.sqrt(radiusKm ** 2 / (x * x + y * y) - 0.25);
        return [a.xKm + x / 2 - y * out, a.yKm + y / 2 + x * out];
      }),
    );
    const circles = centres.map(([x, y]) =>
      discs.filter(({ xKm, yKm }) => Math.hypot(xKm - x, yKm - y) <= radiusKm + 1e-9),
    );
    const finder = new CircleFinder(discs);
    for (const disc of discs) {
      expect(finder.fullestAround(disc).count).toBe(
        Math.max(...circles.filter((held) => held.includes(disc)).map(({ length }) => length)),
      );
    }
  });
  fc.assert(property, { seed: 21, numRuns: 60 });
});

test('leaving a disc out gives what a search without it gives', () => {
  const site = fc.tuple(whole(0, 18_000), whole(0, 18_000), whole(1, 2));
  const property = fc.property(fc.array(site, { minLength: 2, maxLength: 25, size: 'max' }), (sites) => {
    const discs = sites.flatMap(([x, y, masts], site) =>
      Array.from({ length: masts }, (_, mast) => ({
        xKm: x / 1000 + 0.04 * mast,
        yKm: y / 1000,
        radiusKm: 5.6419,
        site,
      })),
    );
    const finder = new CircleFinder(discs);
    for (const leftOut of discs) {
      const rest = discs.filter((disc) => disc !== leftOut);
      const plain = new CircleFinder(rest);
      expect(rest.map((disc) => finder.fullestWithout(disc, finder.fullestAround(disc), leftOut).count)).toEqual(
        rest.map((disc) => plain.fullestAround(disc).count),
      );
    }
  });
  fc.assert(property, { seed: 22, numRuns: 40 });
});
