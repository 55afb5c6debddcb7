import type { LatLngTuple } from 'leaflet';
import type { FigureName } from '@/lib/arrangement/edition';
import { editionOfStamp, type EditionStamp } from '@/lib/arrangement/edition-stamp';
import base from './data/base-map.json';

export interface Strip {
  distanceKm: number;
  line: LatLngTuple[];
}

const DRAWN: FigureName[] = [
  'leastDistance',
  'antennaHeightWithin',
  'densityLatitude',
  'densityFrom',
  'southInnerEdge',
  'southOuterEdge',
  'northInnerEdge',
  'northOuterEdge',
];

/** The first edition's strips come with the base map. Others are traced, which needs the country outlines. */
export async function stripsOf(stamp: EditionStamp | undefined): Promise<Strip[]> {
  if (!stamp || DRAWN.every((name) => stamp.figures[name] === undefined)) return base.strips as Strip[];
  const { stripLines } = await import('./strip-lines');
  return stripLines(editionOfStamp(stamp)).map(({ distanceKm, points }) => ({
    distanceKm,
    line: points.map(({ latitudeDeg, longitudeDeg }) => [latitudeDeg, longitudeDeg]),
  }));
}
