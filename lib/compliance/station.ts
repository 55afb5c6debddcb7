import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';

export const STATION_KINDS = ['base', 'terminal', 'fixed', 'radionavigation', 'airborne'] as const;
export type StationKind = (typeof STATION_KINDS)[number];

/**
 * One transmitter and its emission: a frequency assignment. It is plain JSON and is stored as such.
 * What is optional here may be missing from a file; a condition that needs it is then `unknown`.
 */
export interface Station {
  /** The sender's reference, unique within a file or a request. */
  id: string;
  name?: string;
  operator?: string;
  party: Party;
  kind: StationKind;
  /** WGS84. */
  latitudeDeg: number;
  longitudeDeg: number;
  /** Centre and width of the emission. */
  frequencyMhz?: number;
  bandwidthMhz?: number;
  /** Over the whole emission, in the main beam. */
  eirpDbm?: number;
  /** Above ground; the flight height of an airborne station. */
  antennaHeightM?: number;
  /** One height for all directions, or 36 for the azimuths 0°, 10° … 350°. */
  effectiveHeightM?: number | number[];
  azimuthDeg?: number;
  beamwidthDeg?: number;
  frontToBackDb?: number;
  /** Downtilt. It counts only where a pattern gives the vertical plane. */
  tiltDeg?: number;
  /** The name of an antenna pattern. */
  pattern?: string;
  serviceRadiusKm?: number;
  /** The radius was stated for the whole file, not for this station. */
  serviceRadiusAssumed?: boolean;
  /** A terminal's base station, by `id`. */
  servingStation?: string;
  inUseOn?: Day;
  /** The register entry that this station changes, by `id`. */
  replaces?: string;
}
