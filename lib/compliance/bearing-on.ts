import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import { circleRadiusKm } from './density';
import type { Station } from './station';

// The register stores each entry's cell, so their size cannot follow an edition.
const CELL_LATITUDE_DEG = 0.11;
const CELL_LONGITUDE_DEG = 0.21;
/** No cell in Latvia is narrower or lower. */
const LEAST_CELL_KM = 12;

export function cellOf({ latitudeDeg, longitudeDeg }: Station, north = 0, east = 0): string {
  return `${Math.floor(latitudeDeg / CELL_LATITUDE_DEG) + north} ${Math.floor(longitudeDeg / CELL_LONGITUDE_DEG) + east}`;
}

/** The cells in which a neighbour of one of these stations could stand. */
export function cellsAround(centres: readonly Station[], edition: Edition = FIRST_EDITION): Set<string> {
  const reach = Math.ceil((2 * circleRadiusKm(edition)) / LEAST_CELL_KM);
  const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  const cells = new Set<string>();
  for (const centre of new Map(centres.map((each) => [cellOf(each), each])).values())
    for (const north of steps) for (const east of steps) cells.add(cellOf(centre, north, east));
  return cells;
}

export function idsNamedBy(stations: readonly Station[]): Set<string> {
  const ids = new Set<string>();
  for (const { id, servingStation, replaces } of stations)
    ids
      .add(id)
      .add(servingStation ?? id)
      .add(replaces ?? id);
  return ids;
}

/**
 * A test of whether one of `others` could change the check of `stations`: as a terminal's base station, as the entry
 * that a station replaces or matches, or as a neighbour for density. It errs towards yes.
 */
export function bearingOn(
  stations: readonly Station[],
  others: readonly Station[],
  edition: Edition = FIRST_EDITION,
): (other: Station) => boolean {
  const named = idsNamedBy(stations);
  const centres = [...stations, ...others.filter(({ id, replaces = id }) => named.has(id) || named.has(replaces))];
  const cells = cellsAround(centres, edition);
  return (other) => cells.has(cellOf(other));
}
