import { CONSENT_COLUMNS } from './limit-columns';
import type { Station } from '@/lib/compliance/station';

/** Each column's name in files and JSON, and the field of a station that it fills. */
export const COLUMN_FIELDS = {
  id: 'id',
  name: 'name',
  operator: 'operator',
  party: 'party',
  kind: 'kind',
  latitude: 'latitudeDeg',
  longitude: 'longitudeDeg',
  frequency_mhz: 'frequencyMhz',
  bandwidth_mhz: 'bandwidthMhz',
  eirp_dbm: 'eirpDbm',
  antenna_height_m: 'antennaHeightM',
  effective_height_m: 'effectiveHeightM',
  azimuth_deg: 'azimuthDeg',
  beamwidth_deg: 'beamwidthDeg',
  front_to_back_db: 'frontToBackDb',
  service_radius_km: 'serviceRadiusKm',
  serving_station: 'servingStation',
  in_use_on: 'inUseOn',
  replaces: 'replaces',
  tilt_deg: 'tiltDeg',
  pattern: 'pattern',
} as const satisfies Record<string, keyof Station>;

export type Column = keyof typeof COLUMN_FIELDS;
export const COLUMNS = Object.keys(COLUMN_FIELDS) as Column[];

/** What a register's file may say beside the station. */
export const REGISTER_COLUMNS = [
  'basis',
  'reference',
  'conditions',
  'status',
  'original_id',
  ...CONSENT_COLUMNS,
] as const;
export type RegisterColumn = (typeof REGISTER_COLUMNS)[number];
export type AnyColumn = Column | RegisterColumn;

/** A station under the names that files and the API use. */
export type StationRecord = Partial<Record<Column, string | number | number[]>>;

export function toRecord(station: Station): StationRecord {
  const record: StationRecord = {};
  for (const column of COLUMNS) {
    const value = station[COLUMN_FIELDS[column]];
    if (value !== undefined) record[column] = value;
  }
  return record;
}
