import { BORDER } from '@/lib/geo/border';
import type { Level } from '@/lib/geo/border-search';
import { between, geodesic } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';

/**
 * The reference: the highest of each level at every 10 m of the border, by GeographicLib. Close to the site 10 m is
 * too coarse to find the peak within 0.01 dB, so the step there shrinks to a 4,000th of the distance.
 */
export function plainScan(site: Point, levels: Level[]): number[] {
  const highest = levels.map(() => -Infinity);
  BORDER.slice(1).forEach((to, index) => {
    const from = BORDER[index];
    const lengthKm = geodesic(from, to).distanceKm;
    for (let alongKm = 0; ;) {
      const { azimuthDeg, distanceKm } = geodesic(site, between(from, to, Math.min(1, alongKm / lengthKm)));
      levels.forEach((level, at) => (highest[at] = Math.max(highest[at], level.atDb(azimuthDeg, distanceKm))));
      if (alongKm >= lengthKm) break;
      alongKm += Math.min(0.01, Math.max(distanceKm, 0.01) / 4000);
    }
  });
  return highest;
}
