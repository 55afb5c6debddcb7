import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish } from '../steps';
import { compareLists } from './compare-lists';

const SECOND = 1 / 3600;
const BASE = { party: 'LVA', kind: 'base', longitudeDeg: 27.5, frequencyMhz: 806, bandwidthMhz: 10, eirpDbm: 60 };
const at = (id, site = 0, values = {}) => ({
  ...BASE,
  id,
  latitudeDeg: 56.2 + site / 10,
  antennaHeightM: 40,
  ...values,
});
const dbm = (watts, gainDb = 0) => Math.round((10 * Math.log10(watts) + 30 + gainDb) * 1e9) / 1e9;
const listed = (stations, idIsRowNumber) => stations.map((station) => ({ station, idIsRowNumber }));
const linesOf = (ours, theirs, rowNumbers) => finish(compareLists(listed(ours), listed(theirs, rowNumbers)));
const compare = (...given) =>
  linesOf(...given)
    .map(({ ours, theirs, differing }) => `${ours?.station.id ?? ''}=${theirs?.station.id ?? ''} ${differing}`.trim())
    .sort();

describe('fields', () => {
  test.for([
    ['latitudeDeg', 56.2, 56.2 + SECOND, true],
    ['latitudeDeg', 56.2, 56.2 + 1.2 * SECOND, false],
    ['frequencyMhz', 806.0004, 806, true],
    ['frequencyMhz', 806.001, 806, false],
    ['bandwidthMhz', 1.2288, 1.23, true],
    ['bandwidthMhz', 9, 10, false],
    ['eirpDbm', 60, 60.05, true],
    ['eirpDbm', 60, 60.1, false],
    ['eirpDbm', 60, 60.15, true],
    ['eirpDbm', 60, 62.15, false],
    ['eirpDbm', 61, dbm(1300), true],
    ['eirpDbm', 35, dbm(3), true],
    ['eirpDbm', 60, dbm(610, 2.15), true],
    ['eirpDbm', 30, 30.2, false],
    ['eirpDbm', 34, dbm(3), false],
    ['eirpDbm', dbm(1300), dbm(1260), false],
    ['eirpDbm', 60, undefined, false],
    ['antennaHeightM', 40, 131 * 0.3048, true],
    ['antennaHeightM', 40, 40.4, false],
    ['azimuthDeg', 0, 360, true],
    ['azimuthDeg', 359, 0, false],
    ['azimuthDeg', 0, undefined, false],
    ['effectiveHeightM', 50, Array(36).fill(50), true],
    ['effectiveHeightM', 50, Array(36).fill(50).with(7, 60), false],
    ['kind', 'base', 'fixed', false],
    ['name', 'Kārsava', 'KARSAVA', true],
    ['name', 'Viļaka 2', 'Виляка-2', true],
    ['name', 'Šķaune', 'Шкяуне', true],
    ['name', 'Ludza 1', 'Ludza 2', false],
    ['operator', 'SIA "Ezeru Sakari"', 'ООО «Эзеру сакари»', true],
    ['operator', 'Alfa', 'Beta', false],
  ])('%s: %s against %s', ([key, one, other, isSame]) => {
    for (const [ours, theirs] of [
      [one, other],
      [other, one],
    ]) {
      const [line] = linesOf([at('A', 0, { [key]: ours })], [at('A', 0, { [key]: theirs })]);
      expect(line).toMatchObject({ differing: isSame ? [] : [key], notCompared: [] });
    }
  });

  test('a translation, and a column that one list lacks, are named as not compared', () => {
    const [line] = linesOf([at('A', 0, { name: 'Ezers', tiltDeg: 2 })], [at('A', 0, { name: 'Пруд' })]);
    expect(line).toMatchObject({ outcome: 'same', notCompared: ['name', 'tiltDeg'] });
  });

  test('a gap in a column that both lists give is a difference', () => {
    const tilted = [at('A', 0, { tiltDeg: 2 }), at('B', 1, { tiltDeg: 2 })];
    expect(compare(tilted, [tilted[0], at('B', 1)])).toEqual(['A=A', 'B=B tiltDeg']);
  });

  test('a terminal follows its base station through the other numbering', () => {
    const terminal = (id, servingStation) => at(id, 3, { kind: 'terminal', servingStation });
    const ours = [at('A'), at('B', 1), terminal('T', 'A')];
    expect(compare(ours, [at('X'), at('Y', 1), terminal('Z', 'X')])).toContain('T=Z');
    expect(compare(ours, [at('X'), at('Y', 1), terminal('Z', 'Y')])).toContain('T=Z servingStation');
  });
});

describe('pairing', () => {
  const sector = (id, azimuthDeg, frequencyMhz = 806) => at(id, 0, { azimuthDeg, frequencyMhz });
  test.for([
    ['a moved station keeps its number', [at('A')], [at('a', 5)], ['A=a latitudeDeg']],
    ['also a plain one', [at('7')], [at('007', 5)], ['7=007 latitudeDeg']],
    [
      'the number comes before the place',
      [at('A'), at('B', 1)],
      [at('A', 1), at('B')],
      ['A=A latitudeDeg', 'B=B latitudeDeg'],
    ],
    [
      'each office counts for itself',
      [at('1'), at('2', 1), at('3', 2)],
      [at('1', 1), at('2'), at('3', 4)],
      ['1=2', '2=1', '3=', '=3'],
    ],
    [
      'each operator numbers for itself',
      [at('A', 0, { operator: 'Alfa' })],
      [at('A', 1, { operator: 'Beta' })],
      ['=A', 'A='],
    ],
    ['and each Party', [at('A')], [at('A', 1, { party: 'RUS' })], ['=A', 'A=']],
    ['one number twice', [at('A', 1), at('A')], [at('A'), at('A~2', 1)], ['A=A', 'A=A~2']],
    ['another sector is another station', [sector('A', 0)], [sector('X', 120)], ['=X', 'A=']],
    ['as is another carrier', [sector('A', 0)], [sector('X', 0, 796)], ['=X', 'A=']],
    ['azimuth wraps', [sector('A', 359)], [sector('X', 1)], ['A=X azimuthDeg']],
    ['the equal wins over the first', [at('A')], [at('X', 0, { eirpDbm: 50 }), at('Y')], ['=X', 'A=Y']],
    [
      'rounding brings a mast near its neighbour',
      [at('A', 9 * SECOND), at('B', 19 * SECOND)],
      [at('X', 0), at('Y', 10 * SECOND)],
      ['A=X', 'B=Y'],
    ],
  ])('%s', ([, ours, theirs, expected]) => {
    expect(compare(ours, theirs)).toEqual(expected);
  });

  test('a row number is no identity', () => {
    expect(compare([at('1')], [at('1', 1)], true)).toEqual(['1=', '=1']);
  });

  test('a crowd on one spot is paired whole', () => {
    const crowd = (prefix) => Array.from({ length: 500 }, (_, n) => at(prefix + n, 0, { eirpDbm: 20 + (n % 40) }));
    expect(linesOf(crowd('A'), crowd('B').reverse()).filter(({ outcome }) => outcome === 'same')).toHaveLength(500);
  });
});

describe('over random networks', () => {
  const options = { seed: 12, numRuns: 200 };
  const network = fc.uniqueArray(
    fc.record({
      site: fc.nat(4),
      azimuthDeg: fc.constantFrom(0, 120, 240),
      frequencyMhz: fc.constantFrom(796, 806),
      eirpDbm: fc.integer({ min: 450, max: 640 }).map((tenths) => tenths / 10),
      fate: fc.constantFrom('kept', 'kept', 'raised', 'onlyOurs', 'onlyTheirs'),
      order: fc.nat(),
    }),
    { selector: ({ site, azimuthDeg, frequencyMhz }) => `${site} ${azimuthDeg} ${frequencyMhz}`, maxLength: 30 },
  );
  const units = fc.constantFrom(
    (level) => level,
    (level) => dbm(Math.round(10 ** (level / 10 - 3))),
    (level) => Math.round((level - 32.15) * 10) / 10 + 32.15,
  );

  test('rounded, converted, renumbered and shuffled, a list shows just what was changed', () => {
    const roundings = fc.constantFrom(Math.round, Math.floor);
    const property = fc.property(network, units, roundings, fc.nat(999), (plan, convert, round, shift) => {
      const [ours, theirs, expected] = [[], [], []];
      for (const [n, { site, fate, order, ...figures }] of plan.entries()) {
        const station = at(`A${n}`, site + shift / 7919, figures);
        const eirpDbm = convert(station.eirpDbm + (fate === 'raised' ? 0.5 : 0));
        const twin = { ...station, id: `X${n}`, order, eirpDbm, latitudeDeg: round(station.latitudeDeg * 3600) / 3600 };
        if (fate !== 'onlyTheirs') ours.push(station);
        if (fate !== 'onlyOurs') theirs.push(twin);
        expected.push(
          { kept: `A${n}=X${n}`, raised: `A${n}=X${n} eirpDbm`, onlyOurs: `A${n}=`, onlyTheirs: `=X${n}` }[fate],
        );
      }
      expect(
        compare(
          ours,
          theirs.sort((a, b) => a.order - b.order),
        ),
      ).toEqual(expected.sort());
    });
    fc.assert(property, options);
  });

  test('however alike the stations, each is in one line, and the order of rows changes nothing', () => {
    const list = fc.uniqueArray(
      fc
        .tuple(
          fc.constantFrom('1', '2', '3', '4', 'A', 'B', 'C', 'D'),
          fc.constantFrom(0, 7 * SECOND, 14 * SECOND, 1),
          fc.record({ azimuthDeg: fc.constantFrom(undefined, 0, 3, 120), eirpDbm: fc.constantFrom(50, 60) }),
        )
        .map((given) => at(...given)),
      { selector: ({ id }) => id },
    );
    const property = fc.property(list, list, (ours, theirs) => {
      const lines = linesOf(ours, theirs);
      expect(lines.flatMap((line) => line.ours?.station ?? [])).toEqual(ours);
      expect(lines.flatMap((line) => line.theirs?.station.id ?? []).sort()).toEqual(theirs.map(({ id }) => id).sort());
      expect(compare(ours.toReversed(), theirs.toReversed())).toEqual(compare(ours, theirs));
    });
    fc.assert(property, { ...options, numRuns: 300 });
  });
});
