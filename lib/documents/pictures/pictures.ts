import type { Finding } from '@/lib/compliance/result';
import type { Point } from '@/lib/geo/point';
import type { ProfilePoint } from '@/lib/propagation/terrain-grid';

export interface FieldSample extends Point {
  /** Along the border from the Estonian tripoint. */
  chainageKm: number;
  /** From the station. */
  distanceKm: number;
  fieldDb: number;
}

/** An unbroken length of border on which the field exceeds the limit. */
export interface Stretch {
  fromKm: number;
  toKm: number;
  highest: FieldSample;
  line: Point[];
}

export interface FieldCurve {
  finding: Finding;
  limitDb: number;
  peak: FieldSample;
  /** Thinned for drawing. The stretches come from every vertex. */
  samples: FieldSample[];
  stretches: Stretch[];
}

export interface Profile {
  antennaHeightM: number;
  receiverHeightM: number;
  points: ProfilePoint[];
}

/** What one station's pictures are drawn from: plain JSON, which says nothing of any other station. */
export interface Pictures {
  field?: FieldCurve;
  /** The antenna's loss towards the horizon, for each whole degree from north. Absent where it radiates all round. */
  lossesDb?: number[];
  profile?: Profile;
}

/** Dark enough, and far enough apart, to survive a fax. */
export const INKS = {
  line: '#14283f',
  grid: '#d5dae0',
  over: '#c22626',
  peak: '#8a2bb8',
  pattern: '#1a56a0',
  pointed: '#ffd23f',
  ground: '#e4dcc8',
  paper: '#ffffff',
};
