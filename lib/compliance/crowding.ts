import { FIGURES } from '@/lib/arrangement/figures';
import { toPlane } from '@/lib/geo/local-plane';
import type { RegisterEntry } from './context';
import type { Density } from './density';
import { spanOf } from './emission';
import type { DensityCircle, Note } from './result';
import type { Station } from './station';

const MOST_NAMED = 10;
/** The fullest circle often has a station on its very edge. */
const EDGE_KM = 0.005;

function isOverLimit({ count, strip }: DensityCircle): boolean {
  return count > (strip === 'inner' ? FIGURES.innerDensity : FIGURES.outerDensity).value;
}

/**
 * Item 2.1: the warnings for stations that would take exempt entries over their density limit.
 * `densitiesOf` counts around some entries, with the checked stations or without them.
 */
export function crowdingWarnings(
  checked: ReadonlyMap<Station, Density>,
  register: readonly RegisterEntry[],
  densitiesOf: (asked: ReadonlySet<Station>, withChecked: boolean) => Map<Station, Density>,
): Map<Station, Note[]> {
  const warnings = new Map<Station, Note[]>();
  // A station shares the circle that it overfills, so it is over the limit itself.
  const crowding = [...checked].filter(([, { circle }]) => isOverLimit(circle));
  const exempt = register.filter(({ basis }) => basis === 'exempt');
  if (crowding.length === 0 || exempt.length === 0) return warnings;

  const asked = new Set(exempt.map(({ station }) => station));
  const [before, after] = [densitiesOf(asked, false), densitiesOf(asked, true)];
  const takenOver = exempt.flatMap((entry) => {
    const [earlier, later] = [before.get(entry.station)?.circle, after.get(entry.station)?.circle];
    return earlier && later && !isOverLimit(earlier) && isOverLimit(later) ? [{ ...entry, circle: later }] : [];
  });
  for (const [station, { circle: own }] of crowding) {
    const affected = takenOver.filter(
      (entry) => entry.circle.strip === own.strip && overlaps(entry.station, station) && holds(entry.circle, station),
    );
    if (affected.length === 0) continue;
    const ids = affected.filter(({ hidden }) => !hidden).map((entry) => entry.station.id);
    const notes: Note[] = [{ code: 'crowds-exempt', values: { count: affected.length } }];
    if (ids.length > 0)
      notes.push({ code: 'crowds-named', values: { ids: ids.sort().slice(0, MOST_NAMED).join(', ') } });
    warnings.set(station, notes);
  }
  return warnings;
}

function overlaps(a: Station, b: Station): boolean {
  const [first, second] = [spanOf(a), spanOf(b)];
  return Boolean(first && second && first.fromMhz < second.toMhz && second.fromMhz < first.toMhz);
}

function holds(circle: DensityCircle, station: Station): boolean {
  const [centre, point] = [toPlane(circle), toPlane(station)];
  return Math.hypot(centre.xKm - point.xKm, centre.yKm - point.yKm) <= circle.radiusKm * point.scale + EDGE_KM;
}
