import { Refusal } from '@/lib/i18n/problem';
import { refuseOversizedJson } from '../json-limits';
import { MOST_CELLS, MOST_COLUMNS, MOST_STATIONS, tooManyCells, tooManyStations } from './limits';
import type { Cell, TableContent, TableRow } from './table';

const MOST_BRACKETS = MOST_STATIONS * 10;
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Parsed JSON takes many times the memory of its text, so its parts are counted first: as stations and cells, which a user can mend, and then by shape. */
export function parseJson(text: string): unknown {
  let [brackets, commas] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if ((code === 0x7b || code === 0x5b) && ++brackets > MOST_BRACKETS) throw tooManyStations();
    if (code === 0x2c && ++commas > MOST_CELLS) throw tooManyCells();
  }
  refuseOversizedJson(new TextEncoder().encode(text));
  try {
    return JSON.parse(text);
  } catch {
    const lines = text.trim().split(/\s*\n\s*/, MOST_STATIONS + 1);
    try {
      return lines.map((line): unknown => JSON.parse(line));
    } catch {
      throw new Refusal('invalid', { code: 'station-file-bad-json' });
    }
  }
}

/** A list of objects, an object that holds one, a single station, or an object on each line. */
export function jsonTable(text: string): TableContent {
  const records = recordsOf(parseJson(text));
  if (records.length > MOST_STATIONS) throw tooManyStations();
  const places = new Map<string, number>();
  const rows = records.map((record, index): TableRow => {
    const cells: Cell[] = [];
    if (!isRecord(record)) return { row: index + 1, cells, problem: { code: 'station-not-a-record' } };
    for (const key in record) {
      if (!places.has(key)) places.set(key, places.size);
      if (places.size > MOST_COLUMNS || places.size * index > MOST_CELLS) throw tooManyCells();
      cells[places.get(key)!] = record[key];
    }
    return { row: index + 1, cells };
  });
  return { headings: [...places.keys()], rows };
}

function recordsOf(parsed: unknown): unknown[] {
  if (Array.isArray(parsed)) return parsed;
  if (isRecord(parsed)) {
    if (Array.isArray(parsed.stations)) return parsed.stations;
    const lists = Object.values(parsed).filter((value) => Array.isArray(value) && isRecord(value[0]));
    if (lists.length === 1) return lists[0] as unknown[];
    if (lists.length === 0 && Object.keys(parsed).length > 2) return [parsed];
  }
  throw new Refusal('invalid', { code: 'station-file-bad-json' });
}
