import type { RecordRow } from '../record-table';
import { readHeading } from '../table/headings';

const OF_POSITION = ['latitude', 'longitude', 'coordinates', 'x', 'y', 'datum'];
const MOST_REMEMBERED = 1000;
/** Every point repeats the same few names. */
const remembered = new Map<string, boolean>();

function isOfPosition(name: string): boolean {
  if (!remembered.has(name)) {
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    const { meaning, resembles } = readHeading(name);
    remembered.set(name, OF_POSITION.includes(meaning ?? resembles ?? ''));
  }
  return remembered.get(name)!;
}

/** The point wins over any coordinates or datum among the properties: it is what the map showed, and what a user moves. */
export function placedRow(
  row: number,
  point: readonly unknown[] | undefined,
  properties: readonly [name: string, value: unknown][],
  fallbacks: Record<string, unknown>,
): RecordRow {
  if (!point || point.length < 2) return { row, problem: { code: 'map-not-a-point' } };
  const [longitude, latitude] = point;
  const given = properties.filter(([name]) => !isOfPosition(name));
  const names = new Set(given.map(([name]) => name.trim().toLowerCase()));
  const lacking = Object.entries(fallbacks).filter(([name]) => !names.has(name));
  return { row, record: { ...Object.fromEntries([...lacking, ...given]), latitude, longitude } };
}
