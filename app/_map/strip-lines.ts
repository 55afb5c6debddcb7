import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import type { Point } from '@/lib/geo/point';
import { lineAtDistance } from '@/lib/geo/strips';
import { partyAt } from '@/lib/geo/territory';

export interface StripLine {
  distanceKm: number;
  points: Point[];
}

const inEither = (point: Point): boolean => partyAt(point) !== undefined;
const inLatvia = (point: Point): boolean => partyAt(point) === 'LVA';

/** Nearer, a line would hide in the border's own. Further, it would lie beyond the country outlines. */
const TRACED_KM = { least: 0.5, greatest: 400 };

/** Each distance of items 2.1 and 2.2, drawn only where it binds. scripts/base-map.mjs stores the first edition's. */
export function stripLines({ figures }: Edition = FIRST_EDITION): StripLine[] {
  const inNorth = (point: Point): boolean => inLatvia(point) && point.latitudeDeg > figures.densityLatitude.value;
  const inSouth = (point: Point): boolean => inLatvia(point) && !inNorth(point);
  const lines = [
    [figures.leastDistance.value, inEither],
    [figures.antennaHeightWithin.value, inEither],
    [figures.densityFrom.value, inLatvia],
    [figures.northInnerEdge.value, inNorth],
    [figures.northOuterEdge.value, inNorth],
    [figures.southInnerEdge.value, inSouth],
    [figures.southOuterEdge.value, inSouth],
  ] as const;
  // Conditions that share a distance share its line.
  return [...new Set(lines.map(([distanceKm]) => distanceKm))]
    .filter((distanceKm) => distanceKm >= TRACED_KM.least && distanceKm <= TRACED_KM.greatest)
    .flatMap((distanceKm) =>
      stretches(distanceKm, (point) => lines.some(([km, binds]) => km === distanceKm && binds(point))),
    );
}

function stretches(distanceKm: number, binds: (point: Point) => boolean): StripLine[] {
  const runs: Point[][] = [[]];
  for (const point of lineAtDistance(distanceKm)) {
    if (binds(point)) runs.at(-1)!.push(point);
    else runs.push([]);
  }
  return runs.filter((points) => points.length > 1).map((points) => ({ distanceKm, points }));
}
