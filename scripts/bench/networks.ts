import { BORDER } from '@/lib/geo/border';
import { destination } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import { distanceToBorderKm } from '@/lib/geo/strips';
import { partyAt } from '@/lib/geo/territory';
import { stripOf } from '@/lib/compliance/density';

const HEADER =
  'id,name,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,effective_height_m,azimuth_deg,beamwidth_deg,service_radius_km,replaces';
const REACH_KM = 150;

export type Layout = 'scattered' | 'crowded';

function fits(layout: Layout, site: Point): boolean {
  if (layout === 'scattered') return partyAt(site) !== undefined;
  return partyAt(site) === 'LVA' && stripOf(site.latitudeDeg, distanceToBorderKm(site)) !== undefined;
}

/**
 * A CSV file of invented three-sector sites, the same for the same seed: on both sides within 150 km of the border,
 * or all in Latvia's strips. With `replacing`, each station replaces its like in the file of that seed.
 */
export function network(layout: Layout, count: number, seed = 1, replacing?: number): string {
  let state = seed;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const whole = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
  const lines = [HEADER];
  while (lines.length <= count) {
    const site = destination(BORDER[whole(0, BORDER.length - 1)]!, 360 * random(), REACH_KM * Math.sqrt(random()));
    site.latitudeDeg = Number(site.latitudeDeg.toFixed(6));
    site.longitudeDeg = Number(site.longitudeDeg.toFixed(6));
    if (!fits(layout, site)) continue;
    const place = [`Site ${lines.length}`, partyAt(site), 'base', site.latitudeDeg, site.longitudeDeg];
    const [frequencyMhz, heightM, firstDeg] = [796 + 10 * whole(0, 2), whole(20, 90), whole(0, 119)];
    const radio = [frequencyMhz, 10, whole(480, 620) / 10, heightM, heightM + whole(-10, 30)];
    for (let sector = 0; sector < 3 && lines.length <= count; sector++) {
      const replaces = replacing === undefined ? '' : `S${replacing}-${lines.length}`;
      lines.push([`S${seed}-${lines.length}`, ...place, ...radio, firstDeg + 120 * sector, 65, 5, replaces].join(','));
    }
  }
  return `${lines.join('\n')}\n`;
}
