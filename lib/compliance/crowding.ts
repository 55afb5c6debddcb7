import type { Edition } from '@/lib/arrangement/edition';
import { toPlane, type PlanePoint } from '@/lib/geo/local-plane';
import type { RegisterEntry } from './context';
import type { Density } from './density';
import { overlaps, spanOf } from './emission';
import type { DensityCircle, Note } from './result';
import type { Station } from './station';
import type { Steps } from './steps';

const MOST_NAMED = 10;
/** The fullest circle often has a station on its very edge. */
const EDGE_KM = 0.005;

export function densityLimitOf({ strip }: DensityCircle, { figures }: Edition): number {
  return (strip === 'inner' ? figures.innerDensity : figures.outerDensity).value;
}

export function isOverLimit(circle: DensityCircle, edition: Edition): boolean {
  return circle.count > densityLimitOf(circle, edition);
}

/**
 * Item 2.1: the warnings for stations that would take exempt entries over their density limit.
 * `densitiesOf` counts around some entries, with the checked stations or without them.
 */
export function* crowdingWarnings(
  checked: ReadonlyMap<Station, Density>,
  register: readonly RegisterEntry[],
  edition: Edition,
  densitiesOf: (asked: ReadonlySet<Station>, withChecked: boolean) => Steps<Map<Station, Density>>,
): Steps<Map<Station, Note[]>> {
  const warnings = new Map<Station, Note[]>();
  const exempt = register.filter(({ basis }) => basis === 'exempt');
  if (exempt.length === 0) return warnings;
  // A station shares the circle that it overfills, so it is over the limit itself.
  const crowding = [...checked].filter(([, { circle }]) => isOverLimit(circle, edition));
  if (crowding.length === 0) return warnings;

  const asked = new Set(exempt.map(({ station }) => station));
  const [before, after] = [yield* densitiesOf(asked, false), yield* densitiesOf(asked, true)];
  const takenOver = exempt.flatMap((entry) => {
    const [earlier, later] = [before.get(entry.station)?.circle, after.get(entry.station)?.circle];
    if (!earlier || !later || isOverLimit(earlier, edition) || !isOverLimit(later, edition)) return [];
    return [
      {
        station: entry.station,
        hidden: entry.hidden,
        circle: later,
        centre: toPlane(later),
        span: spanOf(entry.station),
      },
    ];
  });
  for (const [station, { circle: own }] of crowding) {
    yield;
    const [point, span] = [toPlane(station), spanOf(station)];
    const affected = takenOver.filter(
      (entry) =>
        entry.circle.strip === own.strip &&
        overlaps(entry.span, span) &&
        holds(entry.centre, entry.circle.radiusKm * point.scale, point),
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

export function holds(centre: PlanePoint, radiusKm: number, point: PlanePoint): boolean {
  return (centre.xKm - point.xKm) ** 2 + (centre.yKm - point.yKm) ** 2 <= (radiusKm + EDGE_KM) ** 2;
}
