import type { Day } from '@/lib/arrangement/day';
import { PARTIES, type Party } from '@/lib/arrangement/party';
import type { UnreadRow } from '@/lib/compliance/context';
import { STATION_KINDS, type Station } from '@/lib/compliance/station';
import { finish, type Steps } from '@/lib/compliance/steps';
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
export interface RejectedRow extends Problem, UnreadRow {
  row: number;
  sheet?: string;
  /** The row's further faults, so that a form can show them all at once. */
  others?: Problem[];
}

export interface ReadStations {
  stations: Station[];
  rejected: RejectedRow[];
  flagged: RejectedRow[];
  /** About rows that were read all the same. */
  warnings?: RejectedRow[];
}

/** A record, or the fault that kept a file's row from becoming one. */
export interface SourceRow {
  row: number;
  sheet?: string;
  record?: unknown;
  /** The record's id only counts the rows of this file, so it identifies no station in another. */
  idIsRowNumber?: true;
  /** Found while the record was made from a table's cells. */
  faults?: Problem[];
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

export function readRows(rows: Iterable<SourceRow>, defaults: StationDefaults): ReadStations {
  return finish(rowSteps(rows, defaults));
}

export function* rowSteps(rows: Iterable<SourceRow>, defaults: StationDefaults): Steps<ReadStations> {
  const read: ReadStations = { stations: [], rejected: [], flagged: [] };
  const rowsById = new Map<string, number>();
  for (const { row, sheet, record, problem, faults } of rows) {
    yield;
    const place = sheet === undefined ? { row } : { row, sheet };
    if (problem || typeof record !== 'object' || record === null || Array.isArray(record)) {
      read.rejected.push({ ...place, ...(problem ?? { code: 'station-not-a-record' }) });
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
    if (faults?.length || cells.problems.length > 0) {
      const [fault, ...others] = allFaults(fields, cells.problems, faults);
      read.rejected.push({ ...place, id, ...fault!, ...(others.length > 0 && { others }), ...asNeighbour(fields) });
      continue;
    }
    // With no fault, every required field is there.
    const station = fields as Station;
    const misplaced = territoryProblem(station.party, station);
    if (misplaced)
      (defaults.acceptOutsideTerritory ? read.flagged : read.rejected).push({
        ...place,
        id,
        ...misplaced,
        ...(misplaced.code === 'swapped-coordinates' &&
          asNeighbour({ ...station, latitudeDeg: station.longitudeDeg, longitudeDeg: station.latitudeDeg })),
      });
    if (!misplaced || defaults.acceptOutsideTerritory) read.stations.push(station);
  }
  return read;
}

/** A faulty row may yet be a base station that raises its neighbours' density (2.1). */
function asNeighbour(fields: Partial<Station>): UnreadRow {
  const { id = '', party = 'LVA', kind = 'base', latitudeDeg, longitudeDeg, frequencyMhz, bandwidthMhz } = fields;
  if (party !== 'LVA' || kind !== 'base' || latitudeDeg === undefined || longitudeDeg === undefined) return {};
  const neighbour = { id, party, kind, latitudeDeg, longitudeDeg, frequencyMhz, bandwidthMhz };
  return territoryOf(party, neighbour) === 'outside' ? {} : { neighbour };
}

/** A position in neither country comes first: no other mending would make such a row fit for the check. */
function allFaults(
  { latitudeDeg, longitudeDeg }: Partial<Station>,
  problems: Problem[],
  faults?: Problem[],
): Problem[] {
  if (!faults) return problems;
  // A cell that could not be read is not also missing.
  const isEcho = ({ code, field }: Problem): boolean =>
    code === 'station-field-missing' && field !== 'id' && field !== 'party' && faults.length > 0;
  const all = [...faults, ...problems.filter((problem) => !isEcho(problem))].filter(
    ({ code }, index) => index === 0 || code !== 'swapped-coordinates',
  );
  if (latitudeDeg === undefined || longitudeDeg === undefined) return all;
  if (!PARTIES.every((party) => territoryProblem(party, { latitudeDeg, longitudeDeg })?.code === 'outside-territory'))
    return all;
  return [
    { code: 'station-in-neither-party', field: 'latitude', values: { latitude: latitudeDeg, longitude: longitudeDeg } },
    ...all,
  ];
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
    inUseOn: readInUseOn(cells),
    replaces: cells.text('replaces'),
  };
  const given: Record<string, unknown> = {};
  for (const name in fields) {
    const value = fields[name as keyof Station];
    if (value !== undefined) given[name] = value;
  }
  return given;
}

/** An early day takes a station out of the Arrangement (1.4), so what programs write for "none" is refused. */
function readInUseOn(cells: Cells): Day | undefined {
  const day = cells.day('in_use_on');
  const isPlaceholder = day !== undefined && (day < '1950' || day === '1970-01-01');
  return isPlaceholder ? cells.fault('in_use_on', 'station-day-placeholder', { text: day }) : day;
}

/** One height, or a list of them in a cell. */
export function splitHeights(value: unknown): unknown[] {
  if (typeof value !== 'string') return Array.isArray(value) ? value : [value];
  const items = value.split(/,\s+|[\s;|]+/, 1000);
  return items.length === 1 && value.split(',', 3).length > 2 ? value.split(',', 1000) : items;
}

function readEffectiveHeight(cells: Cells): number | number[] | undefined {
  const field = 'effective_height_m';
  const value = cells.raw(field);
  if (value === undefined) return undefined;
  if (typeof value === 'number') return cells.number(field, -GREATEST_HEIGHT_M, GREATEST_HEIGHT_M, value);
  const items = splitHeights(value);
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
