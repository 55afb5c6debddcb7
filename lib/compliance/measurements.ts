import { stampOf, type EditionStamp } from '@/lib/arrangement/edition-stamp';
import { MEASUREMENT } from '@/lib/arrangement/figures';
import { BorderView } from '@/lib/geo/border-view';
import { chainageKmAt } from '@/lib/geo/chainage';
import { geodesic } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import { editionOf, type CheckContext } from './context';
import {
  limitFor,
  predictorFor,
  toReferenceBandwidths,
  type Levels,
  type Limit,
  type NoPrediction,
  type Signal,
} from './measurements-levels';
import type { Note } from './result';

export interface MeasurementPoint extends Point {
  heightM?: number;
  /** UTC, written YYYY-MM-DDTHH:MM. */
  measuredAt?: string;
  /** dB(µV/m) in the measuring bandwidth. */
  readingsDb: number[];
}

export interface PointResult extends MeasurementPoint {
  medianDb: number;
  /** Item 3.5 counts only what was measured at the height of Article 2. */
  counts: boolean;
  borderDistanceKm: number;
  /** Of the nearest point of the border. */
  chainageKm: number;
  measured: Levels;
  predicted: Levels;
}

export type Shortfall = 'too-few-points' | 'too-few-at-height' | 'too-close';

export interface Assessment {
  points: PointResult[];
  /** Along the border, between the two counted points that lie farthest apart. */
  spreadM?: number;
  /** Absent where item 3.5 is met. */
  shortfall?: Shortfall;
  limit?: Limit;
  noPrediction?: NoPrediction;
  assumptions: Note[];
  /** Absent under the first edition. */
  edition?: EditionStamp;
}

/** Of an even number of readings, midway in decibels between the middle two. */
export function median(readings: readonly number[]): number {
  const sorted = readings.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** Item 3.5. The text does not say how medians are combined, so each point stands by itself. */
export function assessMeasurements(given: MeasurementPoint[], signal: Signal, context: CheckContext = {}): Assessment {
  const { predict, noPrediction, assumptions } = predictorFor(signal, context);
  const edition = editionOf(context);
  const points = given.map((point): PointResult => {
    const { distanceKm, position } = new BorderView(point).nearest;
    const medianDb = median(point.readingsDb);
    return {
      ...point,
      medianDb,
      counts: point.heightM === edition.figures.receiverHeight.value,
      borderDistanceKm: distanceKm,
      chainageKm: chainageKmAt(position),
      measured: toReferenceBandwidths(medianDb, signal),
      predicted: predict?.(point) ?? {},
    };
  });
  const counted = points.filter(({ counts }) => counts);
  const spreadM =
    counted.length < MEASUREMENT.leastPoints
      ? undefined
      : Math.max(...counted.flatMap((a) => counted.map((b) => alongBorderM(a, b))));
  const shortfall = shortfallOf(points.length, spreadM);
  const [limit, stamp] = [limitFor(signal, edition), stampOf(edition)];
  return { points, spreadM, shortfall, limit, noPrediction, assumptions, ...(stamp && { edition: stamp }) };
}

function shortfallOf(pointCount: number, spreadM: number | undefined): Shortfall | undefined {
  if (pointCount < MEASUREMENT.leastPoints) return 'too-few-points';
  if (spreadM === undefined) return 'too-few-at-height';
  return spreadM < MEASUREMENT.leastSpreadM ? 'too-close' : undefined;
}

/** To the decimetre, which is as fine as the line is drawn. */
function alongBorderM(a: PointResult, b: PointResult): number {
  const alongKm = Math.abs(a.chainageKm - b.chainageKm);
  const apartKm = geodesic(a, b).distanceKm;
  // Inside a bend, two points a step apart can face stretches of the border that lie far from each other.
  const standBack = apartKm < Math.max(a.borderDistanceKm, b.borderDistanceKm);
  return Math.round((standBack ? Math.min(alongKm, apartKm) : alongKm) * 10_000) / 10;
}
