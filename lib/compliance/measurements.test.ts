import { describe, expect, test } from 'vitest';
import { BORDER } from '@/lib/geo/border';
import { BorderView } from '@/lib/geo/border-view';
import { destination, geodesic } from '@/lib/geo/geodesy';
import { checkStations } from './check';
import { assessMeasurements, median } from './measurements';
import { limitFor, toReferenceBandwidths } from './measurements-levels';
import { readReadings } from './measurements-readings';

const straight = BORDER.findIndex((from, index) => geodesic(from, BORDER[index + 1] ?? from).distanceKm > 0.6);
const { azimuthDeg } = geodesic(BORDER[straight], BORDER[straight + 1]);
const at = (alongM, backM = 0, heightM = 10) => ({
  ...destination(destination(BORDER[straight], azimuthDeg, 0.25 + alongM / 1000), azimuthDeg + 90, backM / 1000),
  heightM,
  readingsDb: [50],
});
const signal = { responsibleParty: 'LVA', frequencyMhz: 806, bandwidthMhz: 10, measuringBandwidthMhz: 1 };

test('the median is the middle reading, or midway between the middle two', () => {
  expect([median([100, 9, 20]), median([4, 1, 3, 90]), median([7])]).toEqual([20, 3.5, 7]);
});

describe('item 3.5', () => {
  test.for([
    ['one point', [at(0)], 'too-few-points'],
    ['99.8 m along the border', [at(0), at(99.8)], 'too-close'],
    ['100 m along the border', [at(0), at(100)], undefined],
    ['120 m apart, but across the border', [at(0, -60), at(0, 60)], 'too-close'],
    ['one of two at 3 m', [at(0), at(150, 0, 3)], 'too-few-at-height'],
    ['a height that is not given', [at(0), { ...at(150), heightM: undefined }], 'too-few-at-height'],
    ['the only far point at 3 m', [at(0), at(50), at(150, 0, 3)], 'too-close'],
    ['three points 60 m apart', [at(60), at(0), at(120)], undefined],
  ])('%s', ([, points, shortfall]) => {
    expect(assessMeasurements(points, signal).shortfall).toBe(shortfall);
  });

  test('neighbours that face distant stretches of the border are still too close', () => {
    const line = Array.from({ length: 300 }, (_, index) =>
      destination({ latitudeDeg: 56.5, longitudeDeg: 28 }, 0, index * 0.05),
    );
    const positions = line.map((point) => new BorderView(point).nearest.position);
    const jumps = positions.slice(1).map((position, index) => Math.abs(position - positions[index]));
    const widest = jumps.indexOf(Math.max(...jumps));
    const pair = line.slice(widest, widest + 2).map((point) => ({ ...point, heightM: 10, readingsDb: [50] }));
    const { points, shortfall } = assessMeasurements(pair, signal);
    expect(Math.abs(points[0].chainageKm - points[1].chainageKm)).toBeGreaterThan(0.1);
    expect(shortfall).toBe('too-close');
  });
});

test.for([
  [10, 1, 50, 56.99],
  [10, 0.1, 60, 66.99],
  [10, 20, 40, 46.99],
  [0.2, 1, 50, 50],
  [undefined, 1, 50, undefined],
  [10, undefined, undefined, undefined],
])('50 dB of a %s MHz emission measured in %s MHz', ([bandwidthMhz, measuringBandwidthMhz, ...expected]) => {
  const levels = Object.values(toReferenceBandwidths(50, { bandwidthMhz, measuringBandwidthMhz }));
  expect(levels.map((level) => level && Number(level.toFixed(2)))).toEqual(expected);
});

test.for([
  ['LVA', 806, undefined, '2.1', 51],
  ['RUS', 806, 'base', '2.2', 51],
  ['LVA', 806, 'fixed', undefined, undefined],
  ['LVA', 825, undefined, undefined, undefined],
  ['LVA', 850, 'fixed', '2.4', 42],
  ['LVA', 850, 'radionavigation', undefined, undefined],
  ['RUS', 850, 'radionavigation', '2.5', 42],
])('the limit for %s at %s MHz, %s', ([responsibleParty, frequencyMhz, kind, item, levelDb]) => {
  const limit = limitFor({ responsibleParty, frequencyMhz, station: kind && { kind } });
  expect([limit?.item, limit?.levels['field-1mhz']]).toEqual([item, levelDb]);
});

test("at the border's highest point the prediction is the check's own figure", () => {
  const radio = { frequencyMhz: 806, bandwidthMhz: 10, eirpDbm: 60, antennaHeightM: 40 };
  const station = { id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.4, longitudeDeg: 28.05, ...radio };
  const [{ highestFieldPoint, findings }] = checkStations([station]);
  const points = [{ ...highestFieldPoint, heightM: 10, readingsDb: [50] }];
  const { predicted } = assessMeasurements(points, { ...signal, station }).points[0];
  expect(predicted['field-5mhz']).toBeCloseTo(findings.find(({ rule }) => rule === 'field-5mhz').value, 2);
  expect(assessMeasurements(points, { ...signal, frequencyMhz: 795, station }).noPrediction).toBe('other-frequency');
  expect(assessMeasurements(points, { ...signal, station: { ...station, eirpDbm: undefined } }).noPrediction).toBe(
    'incomplete',
  );
});

test.for([
  ['52,4 53;54,1\n55\t−2', [52.4, 53, 54.1, 55, -2]],
  ['52, 53, 54,', [52, 53, 54]],
  ['52,4, 53,1', [52.4, 53.1]],
  ['52.4,53.1', [52.4, 53.1]],
  ['52,4', [52.4]],
  ['52,53', 'ambiguous'],
  ['52,53,54', 'ambiguous'],
  ['52.4 53,1', 'ambiguous'],
  ['52 dB', 'not-a-number'],
])('readings typed as %j', ([text, expected]) => {
  const { readings, fault } = readReadings(text);
  expect(readings ?? fault).toEqual(expected);
});
