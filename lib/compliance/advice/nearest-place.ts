import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import { destination } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import { territoryOf } from '@/lib/geo/territory';
import type { Station } from '../station';
import { STEPS } from './ladders';
import { changeOf, tidy, type Change, type StationTest } from './option';

const LEAST_REACH_KM = 100;
/** How far a search goes past the last distance at which a condition ends. */
const BEYOND_EDGE_KM = 45;
const EDGES = [
  'leastDistance',
  'serviceAreaClearance',
  'antennaHeightWithin',
  'southOuterEdge',
  'northOuterEdge',
] as const;
const RING_GROWTH = 1.5;

const bearingsEvery = (deg: number): number[] => Array.from({ length: 360 / deg }, (_, index) => index * deg);
const COARSE_BEARINGS = bearingsEvery(30);
const BEARINGS = bearingsEvery(10);

/** Stated effective heights describe the terrain round the old site, and do not travel. */
export function changesToMove(station: Station, { latitudeDeg, longitudeDeg }: Point): Partial<Station> {
  return {
    latitudeDeg: tidy(latitudeDeg),
    longitudeDeg: tidy(longitudeDeg),
    ...(station.effectiveHeightM !== undefined && { effectiveHeightM: undefined }),
  };
}

export function moveBy(station: Station, bearingDeg: number, distanceKm: number): Change {
  const changes = changesToMove(station, destination(station, bearingDeg, distanceKm));
  return changeOf(station, { quantity: 'place', amount: tidy(distanceKm), unit: 'km' }, changes);
}

/**
 * Looks outwards in widening rings for a place in the station's own territory, then inwards until no bearing passes
 * one step nearer. A patch that lies wholly between two rings can be missed.
 */
export function nearestPlace(
  station: Station,
  passes: StationTest,
  { figures }: Edition = FIRST_EDITION,
): Change | undefined {
  const reachKm = Math.max(LEAST_REACH_KM, ...EDGES.map((name) => figures[name].value + BEYOND_EDGE_KM));
  const lastStep = Math.round(reachKm / STEPS.placeKm);
  const { effectiveHeightM, party } = station;
  const at = (bearingDeg: number, step: number): Change => moveBy(station, bearingDeg, step * STEPS.placeKm);
  const works = (bearingDeg: number, step: number): boolean => {
    const moved = at(bearingDeg, step).station;
    if (territoryOf(party, moved) === 'outside') return false;
    // Otherwise a station on a hill would pass 100 m away, only because its height had been forgotten.
    return (effectiveHeightM === undefined || passes({ ...moved, effectiveHeightM })) && passes(moved);
  };
  const bearingAt = (step: number, bearings: number[]): number | undefined =>
    bearings.find((bearingDeg) => works(bearingDeg, step));

  let step = 0;
  let found: number | undefined;
  while (found === undefined) {
    if (step === lastStep) return undefined;
    step = Math.min(lastStep, Math.max(step + 5, Math.round(step * RING_GROWTH)));
    found = bearingAt(step, COARSE_BEARINGS);
  }
  for (let bearingDeg = found; ; step--) {
    for (let failing = 0; step - failing > 1;) {
      const middle = (failing + step) >> 1;
      if (works(bearingDeg, middle)) step = middle;
      else failing = middle;
    }
    const nearer = step > 1 ? bearingAt(step - 1, BEARINGS) : undefined;
    if (nearer === undefined) return at(bearingDeg, step);
    bearingDeg = nearer;
  }
}
