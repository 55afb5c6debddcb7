import geographiclib from 'geographiclib-geodesic';
import type { Point } from './point';

const { WGS84 } = geographiclib.Geodesic;
const EQUATOR_KM = geographiclib.Constants.WGS84.a / 1000;
const ECCENTRICITY_SQUARED = geographiclib.Constants.WGS84.f * (2 - geographiclib.Constants.WGS84.f);

export const RADIANS_PER_DEGREE = Math.PI / 180;
/** The ellipsoid's mean radius of curvature at the border's latitude. */
export const LOCAL_RADIUS_KM = 6386.8;

/** Earth-centred, in km. */
export type Vector = [x: number, y: number, z: number];

export function toVector({ latitudeDeg, longitudeDeg }: Point): Vector {
  const sin = Math.sin(latitudeDeg * RADIANS_PER_DEGREE);
  const normalKm = EQUATOR_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  const fromAxisKm = normalKm * Math.cos(latitudeDeg * RADIANS_PER_DEGREE);
  const longitude = longitudeDeg * RADIANS_PER_DEGREE;
  return [
    fromAxisKm * Math.cos(longitude),
    fromAxisKm * Math.sin(longitude),
    normalKm * (1 - ECCENTRICITY_SQUARED) * sin,
  ];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function subtract(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** A point with its horizontal axes. */
export interface Frame {
  origin: Vector;
  east: Vector;
  north: Vector;
}

export function frameAt(point: Point): Frame {
  const latitude = point.latitudeDeg * RADIANS_PER_DEGREE;
  const longitude = point.longitudeDeg * RADIANS_PER_DEGREE;
  const [sin, cos] = [Math.sin(longitude), Math.cos(longitude)];
  return {
    origin: toVector(point),
    east: [-sin, cos, 0],
    north: [-Math.sin(latitude) * cos, -Math.sin(latitude) * sin, Math.cos(latitude)],
  };
}

/** The WGS84 geodesic between two points, with its azimuth at the first, within ±180°. */
export function geodesic(from: Point, to: Point): { distanceKm: number; azimuthDeg: number } {
  const { s12, azi1 } = WGS84.Inverse(from.latitudeDeg, from.longitudeDeg, to.latitudeDeg, to.longitudeDeg);
  return { distanceKm: s12! / 1000, azimuthDeg: azi1! };
}

export function destination(from: Point, azimuthDeg: number, distanceKm: number): Point {
  const { lat2, lon2 } = WGS84.Direct(from.latitudeDeg, from.longitudeDeg, azimuthDeg, distanceKm * 1000);
  return { latitudeDeg: lat2!, longitudeDeg: lon2! };
}

/** Straight in latitude and longitude, which is within decimetres of the geodesic on the border's short segments. */
export function between(from: Point, to: Point, share: number): Point {
  return {
    latitudeDeg: from.latitudeDeg + (to.latitudeDeg - from.latitudeDeg) * share,
    longitudeDeg: from.longitudeDeg + (to.longitudeDeg - from.longitudeDeg) * share,
  };
}
