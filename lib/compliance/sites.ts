import type { PlanePoint } from '@/lib/geo/local-plane';

export const ONE_SITE_WITHIN_M = 50;

/**
 * Numbers the sites of a set of positions. All positions of a site are within 50 m of each other, so a chain of masts
 * is not one site. The grouping goes from west to east, and does not depend on the order of the input.
 */
export function numberSites<Position extends PlanePoint>(positions: readonly Position[]): Map<Position, number> {
  const withinKm = ONE_SITE_WITHIN_M / 1000;
  const numbers = new Map<Position, number>();
  let open: Position[][] = [];
  for (const position of positions.toSorted((a, b) => a.xKm - b.xKm || a.yKm - b.yKm)) {
    open = open.filter(([first]) => position.xKm - first!.xKm <= withinKm);
    const site = open.find((members) =>
      members.every(({ xKm, yKm }) => Math.hypot(xKm - position.xKm, yKm - position.yKm) <= withinKm),
    );
    numbers.set(position, site ? numbers.get(site[0]!)! : numbers.size);
    if (site) site.push(position);
    else open.push([position]);
  }
  return numbers;
}
