import { FIGURES } from '@/lib/arrangement/figures';
import type { Point } from '@/lib/geo/point';
import { lineAtDistance } from '@/lib/geo/strips';
import { partyAt } from '@/lib/geo/territory';

export interface StripLine {
  distanceKm: number;
  points: Point[];
}

const inEither = (point: Point): boolean => partyAt(point) !== undefined;
const inLatvia = (point: Point): boolean => partyAt(point) === 'LVA';
const inNorth = (point: Point): boolean => inLatvia(point) && point.latitudeDeg > FIGURES.densityLatitude.value;
const inSouth = (point: Point): boolean => inLatvia(point) && !inNorth(point);

/** Each distance of items 2.1 and 2.2, drawn only where it binds. Too slow for a browser: see scripts/base-map.mjs. */
export function stripLines(): StripLine[] {
  return [
    ...stretches(FIGURES.leastDistance.value, inEither),
    // In northern Latvia this line is also the outer strip's edge.
    ...stretches(FIGURES.antennaHeightWithin.value, inEither),
    ...stretches(FIGURES.northInnerEdge.value, inNorth),
    ...stretches(FIGURES.southInnerEdge.value, inSouth),
    ...stretches(FIGURES.southOuterEdge.value, inSouth),
  ];
}

function stretches(distanceKm: number, binds: (point: Point) => boolean): StripLine[] {
  const runs: Point[][] = [[]];
  for (const point of lineAtDistance(distanceKm)) {
    if (binds(point)) runs.at(-1)!.push(point);
    else runs.push([]);
  }
  return runs.filter((points) => points.length > 1).map((points) => ({ distanceKm, points }));
}
