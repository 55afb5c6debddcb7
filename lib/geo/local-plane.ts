import { destination, dot, frameAt, LOCAL_RADIUS_KM, RADIANS_PER_DEGREE, subtract, toVector } from './geodesy';
import type { Point } from './point';

const CENTRE: Point = { latitudeDeg: 56.85, longitudeDeg: 27.5 };
const FRAME = frameAt(CENTRE);
const DIAMETER_KM = 2 * LOCAL_RADIUS_KM;

export interface PlanePoint {
  xKm: number;
  yKm: number;
}

/** A stereographic plane for the border area, on which circles stay circles. `scale` is its km per true km at the point. */
export function toPlane(point: Point): PlanePoint & { scale: number } {
  const offset = subtract(toVector(point), FRAME.origin);
  const scale = 1 / (1 - dot(offset, offset) / DIAMETER_KM ** 2);
  return { xKm: dot(offset, FRAME.east) * scale, yKm: dot(offset, FRAME.north) * scale, scale };
}

export function fromPlane({ xKm, yKm }: PlanePoint): Point {
  const distanceKm = DIAMETER_KM * Math.atan(Math.hypot(xKm, yKm) / DIAMETER_KM);
  return destination(CENTRE, Math.atan2(xKm, yKm) / RADIANS_PER_DEGREE, distanceKm);
}
