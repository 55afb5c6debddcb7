import { BORDER } from './border';
import { BorderView } from './border-view';
import { destination } from './geodesy';
import type { Point } from './point';

const STEP_DEG = 0.2;
const WITHIN_KM = 0.002;

export function distanceToBorderKm(point: Point): number {
  return new BorderView(point).nearest.distanceKm;
}

const traced = new Map<number, Point[]>();

/**
 * The closed line that runs round the border at a distance, for drawing. It passes through both countries and round
 * the tripoints: `partyAt` tells where each point lies.
 */
export function lineAtDistance(distanceKm: number): Point[] {
  const line = traced.get(distanceKm) ?? trace(distanceKm);
  traced.set(distanceKm, line);
  return line;
}

/** Walks clockwise from due north of the northernmost vertex, at each step turning as far towards the border as it may. */
function trace(distanceKm: number): Point[] {
  const top = BORDER.reduce((a, b) => (b.latitudeDeg > a.latitudeDeg ? b : a));
  const start = destination(top, 0, distanceKm);
  const stepKm = Math.min(1, distanceKm / 6);
  const line = [start];
  let here = start;
  let passedWest = false;
  while (!(passedWest && here.longitudeDeg >= start.longitudeDeg && here.latitudeDeg > top.latitudeDeg)) {
    let inwardDeg = new BorderView(here).nearest.azimuthDeg;
    let outwardDeg = inwardDeg - 180;
    let next = here;
    for (let tryDeg = inwardDeg - 90; inwardDeg - outwardDeg > STEP_DEG; tryDeg = (inwardDeg + outwardDeg) / 2) {
      next = destination(here, tryDeg, stepKm);
      const errorKm = distanceToBorderKm(next) - distanceKm;
      if (Math.abs(errorKm) < WITHIN_KM) break;
      if (errorKm < 0) inwardDeg = tryDeg;
      else outwardDeg = tryDeg;
    }
    line.push((here = next));
    passedWest ||= here.longitudeDeg < start.longitudeDeg;
    if (line.length > 100_000) throw new RangeError(`The line at ${distanceKm} km does not close.`);
  }
  return [...line.slice(0, -1), start];
}
