import { BORDER } from './border';
import { BorderView } from './border-view';
import { destination } from './geodesy';
import type { Point } from './point';

const SWEEP_DEG = 10;
const FINEST_DEG = 0.2;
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
    here = stepAlong(here, stepKm, distanceKm);
    line.push(here);
    passedWest ||= here.longitudeDeg < start.longitudeDeg;
    if (line.length > 100_000) throw new RangeError(`The line at ${distanceKm} km does not close.`);
  }
  return [...line.slice(0, -1), start];
}

/** Sweeps away from the border until a step would end outside the line, which in a narrow notch means turning back. */
function stepAlong(here: Point, stepKm: number, distanceKm: number): Point {
  const errorKm = (azimuthDeg: number): number =>
    distanceToBorderKm(destination(here, azimuthDeg, stepKm)) - distanceKm;
  const lastDeg = new BorderView(here).nearest.azimuthDeg - 360;
  let outsideDeg = lastDeg + 290;
  while (outsideDeg > lastDeg && errorKm(outsideDeg) < -WITHIN_KM) outsideDeg -= SWEEP_DEG;
  let insideDeg = outsideDeg + SWEEP_DEG;
  while (insideDeg - outsideDeg > FINEST_DEG) {
    const middleDeg = (insideDeg + outsideDeg) / 2;
    if (errorKm(middleDeg) < 0) insideDeg = middleDeg;
    else outsideDeg = middleDeg;
  }
  return destination(here, outsideDeg, stepKm);
}
