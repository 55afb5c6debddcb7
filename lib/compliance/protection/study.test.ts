import { expect, test } from 'vitest';
import { destination } from '@/lib/geo/geodesy';
import { checkStations } from '../check';
import { fieldsAt } from './field-at';
import { study } from './study';

const radio = { frequencyMhz: 806, bandwidthMhz: 10, eirpDbm: 55, antennaHeightM: 70, serviceRadiusKm: 2 };
const station = { id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.4, longitudeDeg: 28.1, ...radio };
const tenKmEast = { name: 'R', ...destination(station, 90, 10) };

test('on the ground the field is that of P.1546-4, in 1 MHz', () => {
  // 806 MHz, 10 km and 70 m give 66.5765 for 1 kW e.r.p.
  expect(fieldsAt(station, [tenKmEast])[0]).toMatchObject({
    method: 'P.1546-4',
    fieldDbuvM: expect.closeTo(66.5765 + 55 - 62.15 - 10, 3),
  });
});

test('to an aircraft it is that of free space over the slant distance', () => {
  const [found] = fieldsAt(station, [{ ...tenKmEast, flightHeightM: 10_070 }]);
  expect(found).toMatchObject({
    method: 'P.525-2',
    fieldDbuvM: expect.closeTo(45 + 44.7712 - 20 * Math.log10(Math.hypot(10, 10)), 3),
  });
});

test('the change put forward is the least cut in power that protects the receiver', () => {
  const [{ outcome, changes }] = study([station], {
    basis: 'protection',
    levelDbuvM: 45,
    receiversOf: () => [tenKmEast],
  });
  expect([outcome, changes[0].changes]).toEqual(['exceeds', { eirpDbm: 50.5 }]);
});

test.for([
  ['a missing power', { ...station, eirpDbm: undefined }, [tenKmEast]],
  ['no receiver', station, []],
])('%s is never said to meet the level', ([, given, receivers]) => {
  expect(study([given], { basis: 'protection', levelDbuvM: 200, receiversOf: () => receivers })[0].outcome).toBe(
    'unknown',
  );
});

test('a change for the limits at the border meets them, and one for all of Article 2 exempts', () => {
  const resultOf = (basis) => checkStations([study([station], { basis })[0].changes[0].station])[0];
  const failed = resultOf('border-field').findings.filter(({ result }) => result === 'fail');
  expect(failed.map(({ rule }) => rule)).toEqual(['distance']);
  expect(resultOf('article-2').verdict).toBe('exempt');
});
