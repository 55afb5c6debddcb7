import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { describeCharacteristic, describeComparison } from './station';
import { differences } from '@/lib/compliance/differences';

const STATION = { id: 'A', party: 'LVA', kind: 'base', latitudeDeg: 56.5, longitudeDeg: 28, effectiveHeightM: [1, 2] };

test.each([
  [56.123456789012, '56.123456789012°'],
  [0, '0°'],
  [1e-7, '0.0000001°'],
  [300, '300°'],
])('%d is worded unrounded', (azimuthDeg, text) => {
  expect(describeCharacteristic({ ...STATION, azimuthDeg }, 'azimuthDeg', wordsFor())).toBe(text);
});

test('the least change is a difference, and an equal copy has none', () => {
  expect(differences(STATION, structuredClone(STATION))).toEqual([]);
  expect(differences(STATION, { ...STATION, latitudeDeg: 56.500000001, effectiveHeightM: [1, 3] })).toEqual([
    'latitudeDeg',
    'effectiveHeightM',
  ]);
});

test('a value that was not given is not zero', () => {
  expect(describeComparison(STATION, { ...STATION, tiltDeg: 0 }, wordsFor()).filter(({ changed }) => changed)).toEqual([
    { key: 'tiltDeg', label: 'Downtilt', earlier: 'Not given', later: '0°', changed: true },
  ]);
});
