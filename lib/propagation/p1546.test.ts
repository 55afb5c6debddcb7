import { expect, test } from 'vitest';
import { readCases } from '@/lib/compliance/testing/cases';
import { StatedHeights } from './heights';
import { LandCurves } from './p1546';

test.each(readCases(new URL('fixtures/p1546.csv', import.meta.url)))(
  '$group: $distance_km km at h1 $h1_m m',
  (path) => {
    const heightM = new StatedHeights(+path.antenna_height_m, +path.effective_height_m).heightM(0, +path.distance_km);
    const fieldDb = new LandCurves(+path.frequency_mhz).fieldDb(+path.distance_km, heightM);
    expect(Math.abs(fieldDb - path.field_1kw_erp)).toBeLessThan(0.001);
  },
);
