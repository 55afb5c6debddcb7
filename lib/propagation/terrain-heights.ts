import type { Arc } from '@/lib/geo/border-view';
import { between, destination } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import type { PathHeights } from './heights';
import { groundM, type Grid } from './terrain-grid';

/** P.1546 averages the ground out to here. */
export const TERRAIN_REACH_KM = 15;
const RADIALS = 72;
const RADIAL_DEG = 360 / RADIALS;
const SAMPLES = 150;
const STEP_KM = TERRAIN_REACH_KM / SAMPLES;

/** How far a site stands above the mean ground on its way to the border. */
export interface Relief {
  groundM: number;
  /** The path lengths that are kept begin at this step, since none is shorter than the way to the border. */
  firstStep: number;
  /** By radial, then by path length: the site's ground less the mean ground from 0.2 d to d. Absent away from the border. */
  risesM: (Float32Array | undefined)[];
  /** The first point needed that has no height. */
  gap?: Point;
}

/** Undefined where the site's own ground is unknown. */
export function reliefAt(grids: readonly Grid[], site: Point, towards: Arc, nearestKm: number): Relief | undefined {
  const siteM = groundM(grids, site.latitudeDeg, site.longitudeDeg);
  if (siteM === undefined) return undefined;
  const firstStep = Math.min(SAMPLES, Math.floor(nearestKm / STEP_KM));
  const relief: Relief = { groundM: siteM, firstStep, risesM: [] };
  const first = Math.floor(towards.fromDeg / RADIAL_DEG);
  const last = Math.min(first + RADIALS - 1, Math.ceil(towards.toDeg / RADIAL_DEG));
  for (let radial = first; radial <= last; radial++) {
    const end = destination(site, radial * RADIAL_DEG, TERRAIN_REACH_KM);
    const profileM: (number | undefined)[] = [];
    for (let step = Math.floor(firstStep / 5); step <= SAMPLES; step++) {
      const point = between(site, end, step / SAMPLES);
      profileM[step] = groundM(grids, point.latitudeDeg, point.longitudeDeg);
      if (profileM[step] === undefined) relief.gap ??= point;
    }
    relief.risesM[wrapRadial(radial)] = Float32Array.from({ length: SAMPLES - firstStep + 1 }, (_, index) =>
      riseM(siteM, profileM, firstStep + index),
    );
  }
  return relief;
}

function wrapRadial(radial: number): number {
  return ((radial % RADIALS) + RADIALS) % RADIALS;
}

/** Across a gap the known ground may raise the antenna, but never lower it: the rest might be a valley. */
function riseM(siteM: number, profileM: readonly (number | undefined)[], lastStep: number): number {
  const start = lastStep / 5;
  let [sumM, known, whole] = [0, 0, true];
  for (let step = Math.floor(start); step < lastStep; step++) {
    const [nearM, farM] = [profileM[step], profileM[step + 1]];
    if (nearM === undefined || farM === undefined) {
      whole = false;
      continue;
    }
    const skipped = Math.max(0, start - step);
    sumM += (nearM + ((farM - nearM) * (1 + skipped)) / 2) * (1 - skipped);
    known += 1 - skipped;
  }
  if (known === 0) return 0;
  return whole ? siteM - sumM / known : Math.max(0, siteM - sumM / known);
}

/** The two ends of a range, and the multiples of `step` between them. */
function cornersOf(from: number, to: number, step: number): number[] {
  const corners = [from, to];
  for (let index = Math.floor(from / step) + 1; index * step < to; index++) corners.push(index * step);
  return corners;
}

/** Heights with terrain data: hb under 15 km and the effective height beyond, straight between radials and steps. */
export class TerrainHeights implements PathHeights {
  constructor(
    private readonly antennaHeightM: number,
    private readonly relief: Relief,
  ) {}

  heightM(azimuthDeg: number, distanceKm: number): number {
    const position = azimuthDeg / RADIAL_DEG;
    const radial = Math.floor(position);
    const step = this.keptKm(distanceKm) / STEP_KM - this.relief.firstStep;
    const beforeM = this.riseM(radial, step);
    return this.antennaHeightM + beforeM + (this.riseM(radial + 1, step) - beforeM) * (position - radial);
  }

  /** Exact: a bilinear patch is highest at a corner. */
  greatestHeightM(fromAzimuthDeg: number, toAzimuthDeg: number, fromKm: number, toKm: number): number {
    const distancesKm = cornersOf(this.keptKm(fromKm), this.keptKm(toKm), STEP_KM);
    let greatestM = -Infinity;
    for (const azimuthDeg of cornersOf(fromAzimuthDeg, Math.min(toAzimuthDeg, fromAzimuthDeg + 360), RADIAL_DEG))
      for (const distanceKm of distancesKm) greatestM = Math.max(greatestM, this.heightM(azimuthDeg, distanceKm));
    return greatestM;
  }

  private keptKm(distanceKm: number): number {
    return Math.min(TERRAIN_REACH_KM, Math.max(distanceKm, this.relief.firstStep * STEP_KM));
  }

  private riseM(radial: number, step: number): number {
    const risesM = this.relief.risesM[wrapRadial(radial)];
    // No point of the border lies this way; only a search's loose bounds ask.
    if (!risesM) return 0;
    const index = Math.max(0, Math.min(risesM.length - 1, Math.floor(step)));
    return risesM[index]! + ((risesM[index + 1] ?? risesM[index]!) - risesM[index]!) * (step - index);
  }
}
