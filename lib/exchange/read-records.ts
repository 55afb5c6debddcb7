import { PARTIES, type Party } from '@/lib/arrangement/party';
import { STATION_KINDS, type Station } from '@/lib/compliance/station';
import type { Point } from '@/lib/geo/point';
import { territoryOf } from '@/lib/geo/territory';
import type { Problem } from '@/lib/i18n/problem';
import { Cells } from './cells';

/** What fills in the rows that leave it out. */
export interface StationDefaults {
  party?: Party;
  serviceRadiusKm?: number;
  /** For what an unhosted Party sent, which is always recorded. The station is then also listed under `flagged`. */
  acceptOutsideTerritory?: boolean;
}

/** Why a row cannot be used. `row` is its line in a table, or its place in a list counted from 1. */
export interface RejectedRow extends Problem {
  row: number;
  id?: string;
  /** The row's further faults, so that a form can show them all at once. */
  others?: Problem[];
}

export interface ReadStations {
  stations: Station[];
  rejected: RejectedRow[];
  flagged: RejectedRow[];
}

/** A record, or the fault that kept a file's row from becoming one. */
export interface SourceRow {
  row: number;
  record?: unknown;
  problem?: Problem;
}

export const GREATEST_SERVICE_RADIUS_KM = 1000;
/** P.1546 ends here. */
const GREATEST_HEIGHT_M = 3000;
const GREATEST_FLIGHT_HEIGHT_M = 30_000;
const HEIGHTS_BY_AZIMUTH = 36;

/** Reads stations from JSON objects, or from a form's strings. A bad record is rejected and the others are kept. */
export function readStationRecords(records: readonly unknown[], defaults: StationDefaults = {}): ReadStations {
  return readRows(
    records.map((record, index) => ({ row: index + 1, record })),
    defaults,
  );
}

export function readRows(rows: readonly SourceRow[], defaults: StationDefaults): ReadStations {
  const read: ReadStations = { stations: [], rejected: [], flagged: [] };
  const rowsById = new Map<string, number>();
  for (const { row, record, problem } of rows) {
    if (problem || typeof record !== 'object' || record === null || Array.isArray(record)) {
      read.rejected.push({ row, ...(problem ?? { code: 'station-not-a-record' }) });
      continue;
    }
    const cells = new Cells(record);
    const fields = readFields(cells, defaults);
    const { id } = fields;
    if (id !== undefined) {
      const earlier = rowsById.get(id);
      if (earlier === undefined) rowsById.set(id, row);
      else cells.fault('id', 'station-duplicate-id', { id, row: earlier });
    }
    const [fault, ...others] = cells.problems;
    if (fault) {
      read.rejected.push({ row, id, ...fault, ...(others.length > 0 && { others }) });
      continue;
    }
    // With no fault, every required field is there.
    const station = fields as Station;
    const misplaced = territoryProblem(station.party, station);
    if (misplaced) (defaults.acceptOutsideTerritory ? read.flagged : read.rejected).push({ row, id, ...misplaced });
    if (!misplaced || defaults.acceptOutsideTerritory) read.stations.push(station);
  }
  return read;
}

function readFields(cells: Cells, defaults: StationDefaults): Partial<Station> {
  cells.require('id');
  if (!defaults.party) cells.require('party');
  cells.require('kind');
  cells.require('latitude');
  cells.require('longitude');
  const kind = cells.choice('kind', STATION_KINDS);
  const ownRadiusKm = cells.number('service_radius_km', 0, GREATEST_SERVICE_RADIUS_KM);
  const assumedRadiusKm = kind === 'base' && ownRadiusKm === undefined ? defaults.serviceRadiusKm : undefined;
  const fields: Partial<Station> = {
    id: cells.text('id'),
    name: cells.text('name'),
    operator: cells.text('operator'),
    party: cells.choice('party', PARTIES) ?? defaults.party,
    kind,
    latitudeDeg: cells.number('latitude', -90, 90),
    longitudeDeg: cells.number('longitude', -180, 180),
    frequencyMhz: cells.number('frequency_mhz', 30, 6000),
    bandwidthMhz: cells.number('bandwidth_mhz', 0.001, 100),
    eirpDbm: cells.number('eirp_dbm', -50, 130),
    antennaHeightM: cells.number(
      'antenna_height_m',
      0,
      kind === 'airborne' ? GREATEST_FLIGHT_HEIGHT_M : GREATEST_HEIGHT_M,
    ),
    effectiveHeightM: readEffectiveHeight(cells),
    azimuthDeg: cells.number('azimuth_deg', 0, 360),
    beamwidthDeg: cells.number('beamwidth_deg', 0.1, 360),
    frontToBackDb: cells.number('front_to_back_db', 0, 100),
    tiltDeg: cells.number('tilt_deg', -90, 90),
    pattern: cells.text('pattern'),
    serviceRadiusKm: ownRadiusKm ?? assumedRadiusKm,
    serviceRadiusAssumed: assumedRadiusKm === undefined ? undefined : true,
    servingStation: cells.text('serving_station'),
    inUseOn: cells.day('in_use_on'),
    replaces: cells.text('replaces'),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function readEffectiveHeight(cells: Cells): number | number[] | undefined {
  const field = 'effective_height_m';
  const value = cells.raw(field);
  if (value === undefined) return undefined;
  let items: unknown[] = Array.isArray(value) ? value : [value];
  if (typeof value === 'string') items = value.split(/,\s+|[\s;|]+/);
  if (typeof value === 'string' && items.length === 1 && value.split(',').length > 2) items = value.split(',');
  if (items.length !== 1 && items.length !== HEIGHTS_BY_AZIMUTH) {
    return cells.fault(field, 'station-height-count', { count: items.length });
  }
  const heights = items.map((item) => cells.number(field, -GREATEST_HEIGHT_M, GREATEST_HEIGHT_M, item ?? ''));
  if (!heights.every((height) => height !== undefined)) return undefined;
  return heights.length === 1 ? heights[0] : heights;
}

function territoryProblem(party: Party, point: Point): Problem | undefined {
  if (territoryOf(party, point) !== 'outside') return undefined;
  const { latitudeDeg, longitudeDeg } = point;
  const swapped =
    Math.abs(longitudeDeg) <= 90 &&
    territoryOf(party, { latitudeDeg: longitudeDeg, longitudeDeg: latitudeDeg }) !== 'outside';
  return {
    code: swapped ? 'swapped-coordinates' : 'outside-territory',
    field: 'latitude',
    values: { party: { party }, latitude: latitudeDeg, longitude: longitudeDeg },
  };
}
