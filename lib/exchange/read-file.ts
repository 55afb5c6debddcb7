import { Refusal } from '@/lib/i18n/problem';
import type { AnyColumn } from './columns';
import { csvRows } from './csv-rows';
import { decodeText } from './decode-text';
import { readRows, type ReadStations, type SourceRow, type StationDefaults } from './read-records';

export const MOST_STATIONS = 50_000;
export const LARGEST_FILE_MB = 50;

/** Reads a CSV or JSON file, told apart by content. Throws a `Refusal` where the file as a whole cannot be read. */
export async function readStationFile(
  bytes: Uint8Array,
  fileName: string,
  defaults: StationDefaults = {},
): Promise<ReadStations> {
  return readRows(fileRows(bytes, fileName), defaults);
}

/** A file's records, with a station's columns and any `further` ones. */
export function fileRows(bytes: Uint8Array, fileName: string, further: readonly AnyColumn[] = []): SourceRow[] {
  refuseLargeFile(bytes.length);
  const text = decodeText(bytes, fileName);
  if (!text.trim()) throw new Refusal('invalid', { code: 'station-file-empty' });
  const rows = /^\s*[[{]/.test(text) ? jsonRows(text) : csvRows(text, MOST_STATIONS, further);
  if (rows.length === 0) throw new Refusal('invalid', { code: 'station-file-empty' });
  if (rows.length > MOST_STATIONS) {
    throw new Refusal('too-large', { code: 'station-file-too-many', values: { maximum: MOST_STATIONS } });
  }
  return rows;
}

export function refuseLargeFile(sizeBytes: number): void {
  if (sizeBytes > LARGEST_FILE_MB * 2 ** 20) {
    throw new Refusal('too-large', { code: 'too-large', values: { limitMb: LARGEST_FILE_MB } });
  }
}

function jsonRows(text: string): SourceRow[] {
  const refusal = new Refusal('invalid', { code: 'station-file-bad-json' });
  let parsed: object;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw refusal;
  }
  const records = 'stations' in parsed ? parsed.stations : parsed;
  if (!Array.isArray(records)) throw refusal;
  return records.slice(0, MOST_STATIONS + 1).map((record: unknown, index) => ({ row: index + 1, record }));
}
