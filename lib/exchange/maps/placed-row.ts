import type { SourceRow } from '../read-records';

/** The point wins over any coordinates among the properties: it is what the map showed, and what a user moves. */
export function placedRow(
  row: number,
  point: readonly unknown[] | undefined,
  properties: readonly [name: string, value: unknown][],
  fallbacks: Record<string, unknown>,
): SourceRow {
  if (!point || point.length < 2) return { row, problem: { code: 'map-not-a-point' } };
  const [longitude, latitude] = point;
  const given = properties
    .filter(([, value]) => (value ?? '') !== '')
    .map(([name, value]) => [name.trim().toLowerCase(), value]);
  return { row, record: { ...fallbacks, ...Object.fromEntries(given), latitude, longitude } };
}
