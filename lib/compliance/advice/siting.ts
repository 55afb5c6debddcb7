import { territoryOf } from '@/lib/geo/territory';
import type { CheckContext } from '../context';
import type { Rule } from '../result';
import type { Station } from '../station';
import { changesToMove } from './nearest-place';
import { Surroundings } from './surroundings';
import { failedRules, isExempt } from './unmet';

/** In degrees, WGS84. */
export interface Bounds {
  south: number;
  west: number;
  north: number;
  east: number;
}

export interface GridSize {
  columns: number;
  rows: number;
}

/** Where several conditions fail, a cell shows the first of these: the one that is hardest to meet by other means. */
const RULES = [
  'band',
  'serving-station',
  'distance',
  'density',
  'service-area',
  'antenna-height',
  'field-5mhz',
  'field-1mhz',
  'eirp',
] as const satisfies Rule[];

export const SITING_OUTCOMES = ['exempt', ...RULES, 'incomplete', 'territory'] as const;
export type SitingOutcome = (typeof SITING_OUTCOMES)[number];

export interface SitingGrid extends GridSize {
  bounds: Bounds;
  /** Row by row from the north-west corner, in equal steps of latitude and longitude. Each is judged at its centre. */
  cells: SitingOutcome[];
}

/**
 * Where a new station with these characteristics would be exempt, and what rules out the rest. The effective height is
 * the antenna height throughout, and hidden entries of the register do not count towards density.
 */
export function sitingGrid(
  station: Station,
  bounds: Bounds,
  size: GridSize | number,
  context: CheckContext = {},
  neighbours: readonly Station[] = [],
): SitingGrid {
  const { columns, rows } = typeof size === 'number' ? { columns: size, rows: size } : size;
  const { south, west, north, east } = bounds;
  const surroundings = new Surroundings(neighbours, { ...context, terrainOf: undefined });
  const cells = Array.from({ length: columns * rows }, (_, index): SitingOutcome => {
    const centre = {
      latitudeDeg: north - ((Math.floor(index / columns) + 0.5) / rows) * (north - south),
      longitudeDeg: west + (((index % columns) + 0.5) / columns) * (east - west),
    };
    if (territoryOf(station.party, centre) === 'outside') return 'territory';
    const result = surroundings.trial({ ...station, ...changesToMove(station, centre) }, () => true);
    if (isExempt(result)) return 'exempt';
    const failed = failedRules(result);
    return RULES.find((rule) => failed.includes(rule)) ?? 'incomplete';
  });
  return { bounds, columns, rows, cells };
}
