import type { EditionStamp } from '@/lib/arrangement/edition-stamp';
import type { Band, Unit } from '@/lib/arrangement/figures';
import type { Point } from '@/lib/geo/point';
import type { en } from '@/lib/i18n/messages/en';
import type { Values } from '@/lib/i18n/problem';
import type { Limits } from './limits';

// A result is plain JSON: it is frozen with the request that it led to.

export const VERDICTS = [
  'coordination-required',
  'incomplete',
  'radio-regulations',
  'outside-arrangement',
  'exempt',
] as const;
export type Verdict = (typeof VERDICTS)[number];

export type Rule = keyof (typeof en)['check']['rule'];
export type FindingResult = 'pass' | 'fail' | 'unknown' | 'informative';

/** An input that a condition lacks, by its column's name where it has one. */
export type MissingInput = keyof (typeof en)['check']['input'];

/** One condition of Article 2, applied to one part of an emission. */
export interface Finding {
  item: string;
  rule: Rule;
  /** Null where an input is missing, or the rule has no figure. */
  value: number | null;
  limit: number | null;
  result: FindingResult;
  unit: Unit | null;
  /** The room left before the limit; negative beyond it. */
  margin: number | null;
  /** Null where the frequency is missing. */
  band: Band | null;
  missing?: MissingInput[];
  /** On a limit of item 2.3, once an edition has agreed it. */
  agreed?: true;
  /** On `density`, where an edition has changed the area counted. */
  areaKm2?: number;
}

/** The share of an emission that lies in one band, with the outcome for that share alone. */
export interface PartResult {
  band: Band;
  fromMhz: number;
  toMhz: number;
  verdict: Verdict;
}

/** An assumption or a warning. */
export interface Note {
  code: keyof (typeof en)['check']['note'];
  values?: Values;
}

/** It says how a station differs from the consent in `notCoveredBy`. */
export const isOfConsent = ({ code }: Note): boolean => code.startsWith('consent-');

/** A point of the border, as seen from the station. */
export interface BorderPoint extends Point {
  distanceKm: number;
  azimuthDeg: number;
}

/** The circle that holds the most base stations. It names none of them, since operators compete. */
export interface DensityCircle extends Point {
  radiusKm: number;
  count: number;
  strip: 'inner' | 'outer';
}

/** What else stands in that circle, where the count fails. With the station's own site, the sites add up to the count. */
export interface DensityNeighbours {
  /** `registered` ones are the register's, and the others were checked with the station. */
  named: (Point & { id: string; name: string | null; registered: boolean })[];
  /** Left out for room. */
  moreSites: number;
  /** Those at which the reader may see no station. */
  hiddenSites: number;
}

/** On what ground a station is in the register. `pending` is an assignment of a request still open. */
export const BASES = [
  'in-use-before',
  'coordinated-earlier',
  'exempt',
  'agreed',
  'deemed-agreed',
  'preliminary',
  'pending',
] as const;
export type Basis = (typeof BASES)[number];

export interface Coordination {
  basis: Basis;
  reference?: string;
  conditions?: string;
  limits?: Limits;
  /** The other Party's number for the station. */
  theirId?: string;
  /** Deemed consent does not cover a part of the emission in 820-821 MHz. */
  excludes820To821Mhz?: boolean;
}

export interface StationResult {
  id: string;
  name: string | null;
  verdict: Verdict;
  distanceKm: number;
  findings: Finding[];
  assumptions: Note[];
  warnings: Note[];
  parts: PartResult[];
  nearestPoint: BorderPoint;
  highestFieldPoint?: BorderPoint;
  densityCircle?: DensityCircle;
  densityNeighbours?: DensityNeighbours;
  /** No other condition fails. The text sets no distance at which this one ends, so such stations are listed apart. */
  failsOnEirpAlone: boolean;
  alreadyCoordinated?: Coordination;
  /** A consent to this station with other figures. The warnings whose codes begin with `consent-` say what differs. */
  notCoveredBy?: Coordination;
  /** `figures` is the id of the edition. */
  versions: { figures: string; border: string };
  /** Absent under the first edition. */
  edition?: EditionStamp;
}
