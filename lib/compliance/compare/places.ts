import { ONE_SITE_WITHIN_M } from '../sites';
import type { Station } from '../station';
import { sameFrequency, turnDeg } from './figures';

/** The sectors of a site are further apart than this, so a smaller turn is a difference within one sector. */
const ONE_SECTOR_WITHIN_DEG = 5;
const METRES_PER_DEGREE = 111_320;
/** Wider than a site in both directions, as far north as 77°. */
const CELL_DEG = 0.002;
const CELLS_PER_ROW = 200_000;

export function distanceM(one: Station, other: Station): number {
  const eastDeg = (one.longitudeDeg - other.longitudeDeg) * Math.cos((one.latitudeDeg * Math.PI) / 180);
  return Math.hypot(one.latitudeDeg - other.latitudeDeg, eastDeg) * METRES_PER_DEGREE;
}

export const onOneSite = (one: Station, other: Station): boolean => distanceM(one, other) <= ONE_SITE_WITHIN_M;

/** Place, frequency and azimuth do not tell the two apart. A figure that one lacks then shows as a difference. */
export function areAlike(one: Station, other: Station): boolean {
  const { frequencyMhz, azimuthDeg } = one;
  return (
    one.party === other.party &&
    (frequencyMhz === undefined || sameFrequency(frequencyMhz, other.frequencyMhz ?? frequencyMhz)) &&
    (azimuthDeg === undefined || turnDeg(azimuthDeg, other.azimuthDeg ?? azimuthDeg) <= ONE_SECTOR_WITHIN_DEG) &&
    onOneSite(one, other)
  );
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Ours by the squares of a grid, each with those of theirs that stand in it or next to it. */
export function* byPlace<Item extends { station: Station }>(
  ours: readonly Item[],
  theirs: readonly Item[],
): Generator<[ours: Item[], theirs: Item[]]> {
  const cellOf = ({ station }: Item): number =>
    Math.floor(station.latitudeDeg / CELL_DEG) * CELLS_PER_ROW + Math.floor(station.longitudeDeg / CELL_DEG);
  const cells = groupBy(theirs, cellOf);
  for (const [cell, own] of groupBy(ours, cellOf)) {
    const near: Item[] = [];
    for (let row = cell - CELLS_PER_ROW; row <= cell + CELLS_PER_ROW; row += CELLS_PER_ROW)
      for (let next = row - 1; next <= row + 1; next++) for (const item of cells.get(next) ?? []) near.push(item);
    if (near.length > 0) yield [own, near];
  }
}
