import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { beamNotes } from '@/lib/compliance/beam-notes';
import { wrapDeg } from '@/lib/geo/point';
import { isRefusal } from '@/lib/i18n/problem';
import { cutLossDb } from '@/lib/propagation/pattern';
import { readPattern } from './read-pattern';

const beam =
  (widthDeg, floorDb, atDeg = 0) =>
  (deg) =>
    Math.min(floorDb, 12 * (wrapDeg(deg - atDeg) / widthDeg) ** 2);
const mast = (widthDeg, tiltDeg) => (deg) =>
  Math.min(beam(widthDeg, 25, tiltDeg)(deg), beam(widthDeg, 25, 180 - tiltDeg)(deg));
const [across, up] = [beam(65, 25), beam(10, 22, 4)];
const both = (change, h = across, v = up) => [(deg) => change(h(deg)), (deg) => change(v(deg))];

function read([h, v], header = 'NAME P\nGAIN 16 dBi', firstDeg = 0) {
  const plane = (title, value) =>
    value
      ? [`${title} 360`, ...Array.from({ length: 360 }, (_, i) => `${i + firstDeg} ${value(i + firstDeg).toFixed(4)}`)]
      : [];
  return readPattern(Buffer.from([header, ...plane('HORIZONTAL', h), ...plane('VERTICAL', v)].join('\n')), 'p.msi');
}
const differenceDb = (a, b) =>
  Math.max(
    ...['horizontal', 'vertical'].flatMap((plane) =>
      a[plane].map(([deg, db]) => Math.abs(db - cutLossDb(b[plane], deg))),
    ),
  );

test.each([
  ['gains in dBi', both((db) => 16 - db)],
  ['gains in dBd', both((db) => 13.85 - db)],
  ['gains in dBi under a gain in dBd', both((db) => 16 - db), 'GAIN (dBd) 13,85'],
  ['gains in one plane', [across, (deg) => 16 - up(deg)]],
  ['signed angles', [across, up], undefined, -180],
])('%s read as losses', (_, planes, header?, firstDeg?) => {
  expect(differenceDb(read(planes, header, firstDeg), read([across, up]))).toBeLessThan(0.001);
});

test.each([
  ['pattern-vertical-axis', [across, (deg) => up(deg - 90)]],
  ['pattern-vertical-axis', [across, (deg) => up(90 - deg)]],
  ['pattern-vertical-axis', [across, (deg) => up(deg + 180)]],
  ['pattern-horizontal-axis', [(deg) => across(deg - 90), up]],
  ['pattern-horizontal-axis', [beam(65, 16, 180)]],
  ['pattern-planes-swapped', [up, across]],
  ['pattern-planes-swapped', [mast(15, 2), () => 0]],
  ['pattern-planes-swapped', [beam(45, 25), beam(90, 25)], 'H_WIDTH 90\nV_WIDTH 45'],
  ['pattern-gains', both((db) => 40 - db)],
  ['pattern-linear', both((db) => 10 ** (-db / 20))],
  ['pattern-linear', both((db) => 100 * 10 ** (-db / 10))],
  ['pattern-linear', [(deg) => 10 ** (-across(deg) / 20)]],
  ['pattern-upwards', [across, (deg) => up(-deg)], undefined, -180],
  ['pattern-upwards', [across, (deg) => up(-deg)], 'ELECTRICAL_TILT 4'],
  ['pattern-anticlockwise', [across, up], 'COMMENT azimuth counter-clockwise'],
])('refuses with %s (%#)', (code, planes, header?, firstDeg?) =>
  expect(() => read(planes, header, firstDeg)).toThrow(code),
);

test.each([
  ['a mast with ripple', [(deg) => 2 + 2 * Math.cos(deg / 57.3), mast(8, 3)], []],
  ['a dish with no vertical measure', [beam(8, 35), () => 0], []],
  ['a steep tilt', [across, beam(7, 22, 16)], []],
  ['one beam of a twin panel', [beam(33, 25, 30), up], ['pattern-aside']],
  ['an uptilt', [across, beam(10, 22, -3)], ['pattern-uptilt']],
  ['a wide array that states its width', [beam(20, 25), beam(60, 25)], [], 'H_WIDTH 20'],
])('%s is read as it stands', (_, planes, notes, header?) => {
  const pattern = read(planes, header);
  expect(cutLossDb(pattern.horizontal, 0)).toBeCloseTo(planes[0](0), 3);
  expect(beamNotes(pattern).map(({ code }) => code)).toEqual(notes);
});

test.each([
  ['742 215, v2\nGAIN 16', '742 215, v2'],
  ['NAME=Sec 800', 'Sec 800'],
  ['Exported\nNAME Sec', 'Sec'],
  ['FREQUENCY 806', 'p'],
])('the name in %j', (header, name) => expect(read([across], header).name).toBe(name));

test('any panel or mast, however its axes and values are written, is read rightly or refused', () => {
  const antenna = fc.record({
    width: fc.constantFrom(33, 65, 90, 120, 360),
    height: fc.integer({ min: 6, max: 16 }),
    tilt: fc.integer({ min: 0, max: 10 }),
    floor: fc.integer({ min: 14, max: 35 }),
  });
  const values = fc.constantFrom(
    (db) => db,
    (db) => -db,
    (db) => 16 - db,
    (db) => 13.85 - db,
    (db) => 50 - db,
    (db) => 10 ** (-db / 20),
  );
  const turn = fc.constantFrom(0, 0, 0, 90, 180, 270);
  const property = fc.property(
    antenna,
    values,
    turn,
    turn,
    fc.boolean(),
    ({ width, height, tilt, floor }, value, right, down, swap) => {
      const [h, v] = width === 360 ? [() => 0, mast(height, tilt)] : [beam(width, floor), beam(height, floor, tilt)];
      const clean = read([h, v]);
      // Half a turn makes of a mast one with an uptilt, which no reader can tell from a true one.
      fc.pre(width < 360 || down !== 180);
      const planes = both(
        value,
        (deg) => h(deg - right),
        (deg) => v(deg - down),
      );
      try {
        expect(differenceDb(read(swap ? planes.reverse() : planes), clean)).toBeLessThan(0.001);
      } catch (error) {
        if (!isRefusal(error)) throw error;
      }
    },
  );
  fc.assert(property, { seed: 12, numRuns: 200 });
});

const sample = '../shared/outside-samples/80010465_0791_x_co.msi';
test.skipIf(!existsSync(sample))('a maker’s wide beam is read, and refused once turned', () => {
  const { horizontal, vertical } = readPattern(readFileSync(sample), 'p.msi');
  const [h, v] = [horizontal, vertical].map((cut) => (deg) => cutLossDb(cut, deg));
  expect(() => read([h, (deg) => v(deg - 90)])).toThrow('pattern-vertical-axis');
  expect(() => read([h, (deg) => v(90 - deg)])).toThrow('pattern-vertical-axis');
  expect(() => read([(deg) => h(deg - 90), v])).toThrow('pattern-horizontal-axis');
});
