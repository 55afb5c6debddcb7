import type { RecordRow } from '../record-table';

const COORDINATE = /^(lat|latitude|lon|long|lng|longitude|x|y)$/i;

/** The point wins over any coordinates among the properties: it is what the map showed, and what a user moves. */
export function placedRow(
  row: number,
  point: readonly unknown[] | undefined,
  properties: readonly [name: string, value: unknown][],
  fallbacks: Record<string, unknown>,
): RecordRow {
  if (!point || point.length < 2) return { row, problem: { code: 'map-not-a-point' } };
  const [longitude, latitude] = point;
  const given = properties.filter(([name]) => !COORDINATE.test(name.trim()));
  const names = new Set(given.map(([name]) => name.trim().toLowerCase()));
  const lacking = Object.entries(fallbacks).filter(([name]) => !names.has(name));
  return { row, record: { ...Object.fromEntries([...lacking, ...given]), latitude, longitude } };
}
