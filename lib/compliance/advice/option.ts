import type { MissingInput, Rule, Verdict } from '../result';
import type { Station } from '../station';

export const MEANS = ['power', 'height', 'azimuth', 'tilt', 'service-radius', 'emission', 'place'] as const;
export type Means = (typeof MEANS)[number];

export const COST_UNITS = ['dB', 'm', 'deg', 'km', 'MHz'] as const;

/** What is given up. The amount is always positive. */
export interface Cost {
  quantity: Means;
  amount: number;
  unit: (typeof COST_UNITS)[number];
}

export interface Change {
  means: Means | 'combination';
  /** A characteristic that no longer holds is present, and undefined. */
  changes: Partial<Station>;
  /** With the changes made. */
  station: Station;
  costs: Cost[];
}

export interface AdviceOption extends Change {
  /** That of the full check of the changed station, with the same neighbours. */
  verdict: Verdict;
}

export interface Advice {
  options: AdviceOption[];
  /** Where there is no option, the conditions that stand in the way. */
  obstacles: Rule[];
  /** Until these are given, no change can be shown to exempt the station. */
  missing: MissingInput[];
  /** The area in which density is counted, where an edition has changed it. */
  areaKm2?: number;
}

export type StationTest = (station: Station) => boolean;

export function changeOf(station: Station, cost: Cost, changes: Partial<Station>): Change {
  const changed = { ...station, ...changes };
  if (changed.effectiveHeightM === undefined) delete changed.effectiveHeightM;
  return { means: cost.quantity, changes, station: changed, costs: [cost] };
}

/** Drops what binary fractions add to a sum of steps. */
export function tidy(value: number): number {
  return Math.round(value * 1e6) / 1e6;
}
