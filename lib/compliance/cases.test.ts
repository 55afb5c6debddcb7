import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readStationFile } from '@/lib/formats';
import { checkStations } from './check';
import { readCases } from './testing/cases';

const FIGURES = { field_1mhz: 'field-1mhz', field_5mhz: 'field-5mhz', eirp_5mhz: 'eirp', density: 'density' };

describe.each(['stations', 'density'])('%s.csv', async (name) => {
  const { stations } = await readStationFile(readFileSync(new URL(`fixtures/${name}.csv`, import.meta.url)), name);
  const results = checkStations(stations);

  test.each(readCases(new URL(`fixtures/${name}.expected.csv`, import.meta.url)))('$id is $verdict', (expected) => {
    const { verdict, distanceKm, findings } = results.find(({ id }) => id === expected.id);
    const failed = findings.filter(({ result }) => result === 'fail').map(({ rule }) => rule);
    expect([verdict, failed.sort().join(' ')]).toEqual([expected.verdict, expected.failed]);
    expect(Math.abs(distanceKm - expected.distance_km)).toBeLessThan(0.002);
    for (const [column, rule] of Object.entries(FIGURES).filter(([column]) => expected[column])) {
      expect(Math.abs(findings.find((finding) => finding.rule === rule).value - expected[column]), rule).toBeLessThan(
        0.05,
      );
    }
  });

  test('results survive being stored as JSON', () => {
    expect(JSON.parse(JSON.stringify(results))).toEqual(results);
  });
});
