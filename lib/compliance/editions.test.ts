import { describe, expect, test } from 'vitest';
import { FIGURE_NAMES, FIRST_EDITION } from '@/lib/arrangement/edition';
import { editionOfStamp } from '@/lib/arrangement/edition-stamp';
import { reviseEdition } from '@/lib/arrangement/revise-edition';
import { destination } from '@/lib/geo/geodesy';
import { advise, sitingGrid } from './advice';
import { bearingOn } from './bearing-on';
import { checkStations } from './check';
import { assessMeasurements } from './measurements';
import { fieldsAt } from './protection/field-at';
import { finish } from './steps';
import { waitingWarnings } from './waiting';

// 21.2 km from the border, in the inner strip of northern Latvia.
const A = {
  id: 'A',
  party: 'LVA',
  kind: 'base',
  latitudeDeg: 57.42162,
  longitudeDeg: 27.04662,
  frequencyMhz: 796,
  bandwidthMhz: 5,
  eirpDbm: 50,
  antennaHeightM: 30,
  serviceRadiusKm: 5,
};
const beside = (km, changes = {}) => ({ ...A, id: 'B', ...destination(A, 0, km), ...changes });
const PAIR = [A, beside(1)];
const FIXED = { ...A, kind: 'fixed', frequencyMhz: 850 };
const TOP = { ...A, frequencyMhz: 818.5 };
const AGREED = { unagreedField1Mhz: 60, unagreedField5Mhz: 60 };
const SOUTH = { densityLatitude: 58 };

const edition = (figures) =>
  reviseEdition(FIRST_EDITION, { inForceFrom: '2027-01-01', letter: 'L', figures }, 'second');
const under = (figures) => ({ edition: edition(figures) });
const check = (stations, figures, context = {}) => checkStations(stations, { ...under(figures), ...context })[0];
const failed = ({ findings }) => findings.filter(({ result }) => result === 'fail').map(({ rule }) => rule);

describe('each figure turns a verdict', () => {
  // The figure and its new value, the stations, the other figures, and the conditions that fail before and after.
  const CASES = [
    ['baseField1Mhz', 10, [A], {}, [], ['field-1mhz']],
    ['baseField5Mhz', 10, [A], {}, [], ['field-5mhz']],
    ['receiverHeight', 200, [A], {}, [], ['field-1mhz', 'field-5mhz']],
    ['leastDistance', 22, [A], {}, [], ['distance']],
    ['eirp5Mhz', 49.9, [A], {}, [], ['eirp']],
    ['serviceAreaClearance', 17, [A], {}, [], ['service-area']],
    ['antennaHeight', 29, [A], {}, [], ['antenna-height']],
    ['antennaHeightWithin', 21, [{ ...A, antennaHeightM: 71 }], {}, ['antenna-height'], []],
    ['densityArea', 200, [A, beside(13)], {}, [], ['density']],
    ['densityLatitude', 58, PAIR, { southInnerEdge: 15 }, ['density'], []],
    ['densityFrom', 25, PAIR, {}, ['density'], []],
    ['southInnerEdge', 15, PAIR, SOUTH, ['density'], []],
    ['southOuterEdge', 16, PAIR, { ...SOUTH, southInnerEdge: 15, outerDensity: 1 }, ['density'], []],
    ['northInnerEdge', 15, PAIR, {}, ['density'], []],
    ['northOuterEdge', 16, PAIR, { northInnerEdge: 15, outerDensity: 1 }, ['density'], []],
    ['innerDensity', 2, PAIR, {}, ['density'], []],
    ['outerDensity', 1, PAIR, { northInnerEdge: 15 }, [], ['density']],
    ['unagreedField1Mhz', 10, [TOP], AGREED, [], ['field-1mhz']],
    ['unagreedField5Mhz', 10, [TOP], AGREED, [], ['field-5mhz']],
    ['fixedField1Mhz', 10, [FIXED], {}, [], ['field-1mhz']],
    ['fixedField5Mhz', 10, [FIXED], {}, [], ['field-5mhz']],
  ];

  test('none is left out', () => expect(CASES.map(([name]) => name)).toEqual(FIGURE_NAMES));

  test.each(CASES)('%s at %d', (name, value, stations, others, before, after) => {
    const results = [check(stations, others), check(stations, { ...others, [name]: value })];
    expect(results.map(failed)).toEqual([before, after]);
    expect(results.map(({ verdict }) => verdict).sort()).toEqual(['coordination-required', 'exempt']);
  });
});

test('a result names its edition, and keeps the figures by which it is worded and drawn', () => {
  const [first] = checkStations([A]);
  expect(first.versions.figures).toBe('2019-10-17');
  expect(first).not.toHaveProperty('edition');
  const figures = { ...AGREED, leastDistance: 12 };
  const result = check([A], figures);
  expect(result).toMatchObject({ versions: { figures: 'second' }, edition: { letter: 'L', figures } });
  expect(editionOfStamp(result.edition)).toEqual(edition(figures));
});

test('a receiver at 3 m takes the correction of P.1546 for open country', () => {
  const field = (figures) => check([A], figures).findings[0].value;
  expect(field({ receiverHeight: 3 }) - field({})).toBeCloseTo(-11.078, 2);
  const at = (figures) => fieldsAt(A, [{ name: 'R', ...destination(A, 90, 20) }], under(figures))[0].fieldDbuvM;
  expect(at({ receiverHeight: 3 }) - at({})).toBeCloseTo(-11.078, 2);
});

describe('item 2.3', () => {
  const within = (kind, changes = {}) => ({ ...A, kind, frequencyMhz: 820.5, bandwidthMhz: 1, ...changes });

  test.each(['base', 'terminal', 'fixed', 'radionavigation', 'airborne'])('once agreed, decides for: %s', (kind) => {
    const verdict = (station, figures) => check([station], figures).verdict;
    expect(verdict(within(kind, { eirpDbm: 0 }), AGREED)).toBe('exempt');
    expect(verdict(within(kind, { eirpDbm: 90 }), AGREED)).toBe('coordination-required');
    expect(verdict(within(kind, { eirpDbm: undefined }), AGREED)).toBe('incomplete');
    expect(verdict(within(kind, { eirpDbm: 0 }), { unagreedField1Mhz: 60 })).toBe('radio-regulations');
  });

  test('exempts nothing beyond 821 MHz', () => {
    const { verdict, parts } = check([within('base', { frequencyMhz: 821 })], AGREED);
    expect([verdict, ...parts.map((part) => part.verdict)]).toEqual([
      'outside-arrangement',
      'exempt',
      'outside-arrangement',
    ]);
  });

  test('is then met by less power, which was no remedy before', () => {
    const means = (figures) => advise(TOP, [], under(figures)).options.map((option) => option.means);
    // A narrower emission, with its centre moved and with it kept.
    expect(means({})).toEqual(['emission', 'emission']);
    expect(means({ unagreedField1Mhz: 15, unagreedField5Mhz: 22 })).toContain('power');
  });
});

describe('a larger circle reaches further', () => {
  const figures = { densityArea: 2500, northInnerEdge: 50 };
  const far = { ...A, id: 'B', ...destination(A, 180, 45) };

  test('among the neighbours that are picked out, in advice and on the siting grid', () => {
    expect(failed(check([A, far], figures))).toEqual(['density']);
    expect([bearingOn([A], [])(far), bearingOn([A], [], edition(figures))(far)]).toEqual([false, true]);
    const [south, west] = [A.latitudeDeg - 0.001, A.longitudeDeg - 0.001];
    const bounds = { south, west, north: south + 0.002, east: west + 0.002 };
    expect(sitingGrid(A, bounds, 1, under(figures), [far]).cells).toEqual(['density']);
    expect(advise(A, [far], under(figures)).options.map(({ means }) => means)).toEqual(['place']);
  });

  test('in the warnings of crowding and of stations that wait', () => {
    const { warnings } = check([A], figures, { register: [{ station: far, basis: 'exempt' }] });
    expect(warnings.map(({ code }) => code)).toContain('crowds-exempt');
    const waiting = finish(waitingWarnings([A], [], [{ station: far, reference: 'R' }], edition(figures)));
    expect(waiting.get(A).values).toMatchObject({ count: 2, limit: 1, areaKm2: 2500 });
  });
});

test('a strip that reaches the west coast is counted there', () => {
  const west = { ...A, latitudeDeg: 56.97, longitudeDeg: 21.97 };
  const pair = [west, { ...west, id: 'B', ...destination(west, 0, 1) }];
  expect(failed(check(pair, { northInnerEdge: 400, northOuterEdge: 400 }))).toEqual(['density']);
});

test('a move is sought as far as the edition makes it necessary', () => {
  const [option] = advise(A, [], under({ leastDistance: 140 })).options;
  expect(check([option.station], {}).distanceKm).toBeGreaterThanOrEqual(140);
});

test.each(['leastDistance', 'antennaHeightWithin', 'densityFrom', 'northInnerEdge'])(
  '%s is flagged when near',
  (name) => {
    expect(check([A], { [name]: 21.2 }).warnings).toContainEqual({
      code: 'near-threshold',
      values: { thresholdKm: 21.2, withinM: 100 },
    });
  },
);

test('measurements count at the edition’s height, beside its limits', () => {
  const points = [3, 10].map((heightM) => ({ ...check([A], {}).nearestPoint, heightM, readingsDb: [50] }));
  const signal = { responsibleParty: 'LVA', frequencyMhz: 820.5 };
  expect(assessMeasurements(points, signal, under({ ...AGREED, receiverHeight: 3 }))).toMatchObject({
    points: [{ counts: true }, { counts: false }],
    limit: { agreed: true, levels: { 'field-1mhz': 60 } },
    edition: { id: 'second' },
  });
});
