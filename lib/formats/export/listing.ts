import type { Station } from '@/lib/compliance/station';
import { COLUMNS, toRecord } from '../columns';

export type Value = string | number;

/** A station, and what is said of it in the columns after its own. */
export interface Listed {
  station: Station;
  details: Record<string, Value | null | undefined>;
  /** Withdrawn or ceased. A notice has no key to say so, and would ask for the station to be added. */
  ended?: boolean;
  /** For a notice, which has no columns. */
  remark?: string;
  /** Its mark on a map. */
  tone?: Tone;
}

export type Tone = 'good' | 'bad' | 'waiting' | 'neutral';

/** What every writer is given. */
export interface Listing {
  /** The file's name, without its extension. */
  title: string;
  items: Listed[];
  detailColumns: readonly string[];
  /** Why rows of the source are absent. A format gives these where it has room for them. */
  omissions?: string[];
}

/** A radius stated for a whole file has a column of its own, so that it never comes back as the station's own figure. */
export const ASSUMED_RADIUS = 'assumed_service_radius_km';

export function columnsOf({ detailColumns }: Listing): string[] {
  return [...COLUMNS, ASSUMED_RADIUS, ...detailColumns];
}

/** Only the columns that have a value. */
export function recordOf({ station, details }: Listed): Record<string, Value | number[]> {
  const radius = station.serviceRadiusAssumed && {
    service_radius_km: undefined,
    [ASSUMED_RADIUS]: station.serviceRadiusKm,
  };
  const entries = Object.entries({ ...toRecord(station), ...radius, ...details });
  return Object.fromEntries(entries.filter((entry): entry is [string, Value | number[]] => (entry[1] ?? '') !== ''));
}

export function cellOf(value: Value | number[] | undefined): Value | undefined {
  return Array.isArray(value) ? value.join(' ') : value;
}

/** The header, then a row for each station. */
export function tableOf(listing: Listing): (Value | undefined)[][] {
  const columns = columnsOf(listing);
  return [columns, ...listing.items.map(recordOf).map((record) => columns.map((column) => cellOf(record[column])))];
}
