import { expect, test } from 'vitest';
import { destination } from '@/lib/geo/geodesy';
import { checkStations } from './check';
import { stripOf } from './density';
import { fieldAlongBorder } from './field-along-border';

// 21.2 km from the border, in Latvia's inner strip.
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
const B = (km, changes = {}) => ({ ...A, id: 'B', ...destination(A, 0, km), ...changes });
const T = { ...A, id: 'T', kind: 'terminal', frequencyMhz: 837, servingStation: 'B' };
const check = (stations, context?) => checkStations(stations, context)[0];
const [EXEMPT, REQUIRED, INCOMPLETE, OUTSIDE] = [
  'exempt',
  'coordination-required',
  'incomplete',
  'outside-arrangement',
];

test.each([
  [{ eirpDbm: 54.999 }, EXEMPT],
  [{ eirpDbm: 55 }, EXEMPT],
  [{ eirpDbm: 55.001 }, REQUIRED],
  [{ antennaHeightM: 69.99 }, EXEMPT],
  [{ antennaHeightM: 70 }, EXEMPT],
  [{ antennaHeightM: 70.01 }, REQUIRED],
  [{ serviceRadiusKm: 19.22 }, EXEMPT],
  [{ serviceRadiusKm: 19.23 }, REQUIRED],
  [{ frequencyMhz: 819.3, bandwidthMhz: 1.4 }, EXEMPT],
  [{ frequencyMhz: 817.501 }, 'radio-regulations'],
  [{ frequencyMhz: 792.499 }, OUTSIDE],
  [{ eirpDbm: 70, inUseOn: '2019-10-17' }, OUTSIDE],
  [{ eirpDbm: 70, inUseOn: '2019-10-18' }, REQUIRED],
  [{ eirpDbm: 70, inUseOn: '2016-01-01', replaces: 'Z' }, REQUIRED],
  [{ eirpDbm: 56, azimuthDeg: 240 }, REQUIRED],
  [{ pattern: 'absent' }, INCOMPLETE],
  ...['frequencyMhz', 'bandwidthMhz', 'eirpDbm', 'antennaHeightM', 'serviceRadiusKm'].map((name) => [
    { [name]: undefined },
    INCOMPLETE,
  ]),
])('a base station with %o is %s', (changes, verdict) => {
  expect(check([{ ...A, ...changes }]).verdict).toBe(verdict);
});

test.each([
  ['field-1mhz', 1],
  ['field-5mhz', 5],
])('%s turns at its limit', (rule, bandwidthMhz) => {
  const at = (eirpDbm) =>
    check([{ ...A, kind: 'fixed', frequencyMhz: 847, bandwidthMhz, eirpDbm }]).findings.find(
      (finding) => finding.rule === rule,
    );
  expect([-1e-5, 1e-5].map((stepDb) => at(50 + at(50).margin + stepDb).result)).toEqual(['pass', 'fail']);
});

test.each([
  [57, 9.999, undefined],
  [57, 10, 'inner'],
  [57, 30, 'inner'],
  [57, 30.001, 'outer'],
  [57, 50, 'outer'],
  [57, 50.001, undefined],
  [56 + 22 / 60, 35, 'inner'],
  [56.3667, 35, 'outer'],
  [56, 55, 'outer'],
  [56, 55.001, undefined],
])('at %d°N and %d km the strip is %s', (latitude, km, strip) => {
  expect(stripOf(latitude, km)).toBe(strip);
});

test.each([
  ['49 m away', [B(0.049)], EXEMPT],
  ['51 m away', [B(0.051)], REQUIRED],
  ['in a chain of 40 m steps', [B(0.04), B(0.08, { id: 'C' })], REQUIRED],
  ['just within one circle', [B(11.283)], REQUIRED],
  ['just beyond any circle', [B(11.285)], EXEMPT],
  ['on the next channel', [B(3, { frequencyMhz: 801 })], EXEMPT],
  ['of unknown frequency', [B(3, { frequencyMhz: undefined })], INCOMPLETE],
  ['in use before the Arrangement', [B(3, { inUseOn: '2015-01-01' })], REQUIRED],
])('density with a neighbour %s', (_, neighbours, verdict) => {
  expect(check([A, ...neighbours]).verdict).toBe(verdict);
});

test.each([
  ['passes', [B(0)], EXEMPT],
  ['is absent', [], INCOMPLETE],
  ['is a fixed station', [B(0, { kind: 'fixed' })], INCOMPLETE],
  ['is the other Party’s', [B(0, { party: 'RUS' })], INCOMPLETE],
  ['lacks its power', [B(0, { eirpDbm: undefined })], INCOMPLETE],
  ['is old and fails', [B(0, { eirpDbm: 60, inUseOn: '2015-01-01' })], REQUIRED],
  ['is outside the band', [B(0, { frequencyMhz: 826 })], REQUIRED],
])('a terminal whose base station %s', (_, bases, verdict) => {
  expect(check([T, ...bases]).verdict).toBe(verdict);
  expect(check([T], { register: bases.map((station) => ({ station, basis: 'agreed' })) }).verdict).toBe(verdict);
});

test('the register gives neighbours, less the one replaced, and shows what is coordinated', () => {
  const register = [{ station: B(3), basis: 'agreed', reference: 'LVA-2026-0001' }];
  expect(check([A], { register }).verdict).toBe(REQUIRED);
  expect(check([{ ...A, replaces: 'B' }], { register }).verdict).toBe(EXEMPT);
  expect(check([B(3)], { register }).alreadyCoordinated).toEqual({ basis: 'agreed', reference: 'LVA-2026-0001' });
  expect(check([B(3, { eirpDbm: 51 })], { register }).alreadyCoordinated).toBeUndefined();
});

test('consent covers no wider service area and no other base station', () => {
  const register = [A, T].map((station) => ({ station, basis: 'agreed' }));
  const stations = [{ ...A, serviceRadiusKm: 4 }, { ...A, serviceRadiusKm: 20 }, T, { ...T, servingStation: 'C' }];
  const covered = stations.map((station) => 'alreadyCoordinated' in check([station], { register }));
  expect(covered).toEqual([true, false, true, false]);
});

test('requesting or agreeing a change does not put it outside the Arrangement', () => {
  const old = { ...A, inUseOn: '2015-01-01' };
  const changed = { ...old, eirpDbm: 62 };
  const register = [
    { station: old, basis: 'in-use-before' },
    { station: changed, basis: 'pending', reference: 'LVA-2026-0001' },
  ];
  expect([old, changed].map((station) => check([station], { register }).verdict)).toEqual([OUTSIDE, REQUIRED]);
  const agreed = { station: { ...changed, replaces: 'A' }, basis: 'agreed' };
  expect(check([changed], { register: [agreed] }).verdict).toBe(REQUIRED);
});

test('a failure on e.i.r.p. alone is marked, and a recorded distance lifts it', () => {
  const strong = [{ ...A, eirpDbm: 56 }];
  expect(check(strong).failsOnEirpAlone).toBe(true);
  expect(check([{ ...strong[0], serviceRadiusKm: undefined }])).toMatchObject({
    verdict: 'coordination-required',
    failsOnEirpAlone: false,
  });
  expect([21, 22].map((km) => check(strong, { eirpInformativeBeyondKm: km }).verdict)).toEqual([EXEMPT, REQUIRED]);
});

test('the field along the border peaks at the finding’s value', () => {
  const { parts, findings } = check([A]);
  expect(Math.max(...fieldAlongBorder(A, parts[0]).map(({ field1MhzDb }) => field1MhzDb))).toBeCloseTo(
    findings[0].value,
    2,
  );
});

test('a beamwidth of 360° radiates all round', () => {
  expect(check([{ ...A, eirpDbm: 55.5, azimuthDeg: 240, beamwidthDeg: 360 }]).verdict).toBe(REQUIRED);
});

test.each([
  [{ effectiveHeightM: 0 }, 'zero-value'],
  [{ serviceRadiusKm: 0 }, 'zero-value'],
  [{ eirpDbm: 26 }, 'low-power'],
])('%o is pointed out', (changes, code) => {
  expect(check([{ ...A, ...changes }]).warnings).toContainEqual(expect.objectContaining({ code }));
  expect(check([A]).warnings).not.toContainEqual(expect.objectContaining({ code }));
});

test.each([
  [B(1.1), INCOMPLETE],
  [B(1.1, { frequencyMhz: undefined }), INCOMPLETE],
  [B(1.1, { frequencyMhz: 806 }), EXEMPT],
  [B(0.01), EXEMPT],
  [B(12), EXEMPT],
])('beside a rejected row %#, density is open only if that row could turn it', (neighbour, verdict) => {
  const result = check([A], { rejected: [{ id: 'B', neighbour }] });
  expect(result.verdict).toBe(verdict);
  expect(result.warnings).toContainEqual({ code: 'rows-rejected', values: { count: 1 } });
});

test('a terminal passes on no base station but its own, as that will be', () => {
  const register = [{ station: B(0, { operator: 'LMT' }), basis: 'exempt' }];
  const successor = B(0, { id: 'B2', replaces: 'B', eirpDbm: 70 });
  expect(check([{ ...T, operator: 'LMT' }], { register }).verdict).toBe(EXEMPT);
  expect(check([{ ...T, operator: 'Tele2' }], { register }).verdict).toBe(INCOMPLETE);
  expect(check([T], { register, rejected: [{ id: 'B' }] }).verdict).toBe(INCOMPLETE);
  expect(check([T, successor], { register }).verdict).toBe(REQUIRED);
});
