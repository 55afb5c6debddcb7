import type { CheckContext } from './context';
import type { StationResult } from './result';
import type { Station } from './station';

export type { CheckContext, RegisterEntry } from './context';

/** Article 2 for each station, in input order. The stations are each other's neighbours. */
export function checkStations(stations: readonly Station[], _context: CheckContext = {}): StationResult[] {
  throw new Error(`The calculation is not available for these ${stations.length} stations.`);
}
