import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import { BorderView } from '@/lib/geo/border-view';
import { toPlane } from '@/lib/geo/local-plane';
import { bearingOn } from './bearing-on';
import type { RegisterEntry } from './context';
import { densityLimitOf, holds, isOverLimit } from './crowding';
import { densitySteps, isLatvianBase, stripOf } from './density';
import { overlaps, spanOf } from './emission';
import { isSameOperator } from './operator';
import { groupBy, Register } from './register';
import type { Note } from './result';
import type { Station } from './station';
import type { Steps } from './steps';

const MOST_NAMED = 10;

/** A station that is planned and not yet in the register, with the case in which it waits. */
export interface WaitingStation {
  station: Station;
  reference: string;
}

/** Item 2.1: warns of stations that keep their density limit only while those that wait are not built. It decides nothing. */
export function* waitingWarnings(
  stations: readonly Station[],
  entries: readonly RegisterEntry[],
  waiting: readonly WaitingStation[],
  edition: Edition = FIRST_EDITION,
): Steps<Map<Station, Note>> {
  const warnings = new Map<Station, Note>();
  const bases = stations.filter(isLatvianBase);
  const byId = groupBy(bases, ({ id }) => id);
  // A station is not its own neighbour. One that names no operator may only share an id with a stranger's.
  const isChecked = ({ id, operator }: Station): boolean =>
    operator !== undefined && Boolean(byId.get(id)?.some((base) => isSameOperator(base.operator, operator)));
  const isNear = bearingOn(bases, [], edition);
  const others = waiting.filter(({ station }) => isLatvianBase(station) && isNear(station) && !isChecked(station));
  if (others.length === 0) return warnings;

  const distancesKm = new Map<Station, number>();
  const distanceKmOf = (station: Station): number => {
    if (!distancesKm.has(station)) distancesKm.set(station, new BorderView(station).nearest.distanceKm);
    return distancesKm.get(station)!;
  };
  const planned = others.map(({ station }) => station);
  const register = new Register(entries);
  const replacedBy = (station: Station): Station | undefined => register.replacedBy(station);
  const asked = new Set(bases.filter(bearingOn(planned, [], edition)));
  const counted = [...bases, ...register.stations].filter(bearingOn([...asked], [], edition));
  const before = yield* densitySteps(asked, counted, distanceKmOf, replacedBy, undefined, edition);
  const after = yield* densitySteps(asked, [...counted, ...planned], distanceKmOf, replacedBy, undefined, edition);

  for (const [station, { circle }] of after) {
    if (!isOverLimit(circle, edition) || isOverLimit(before.get(station)!.circle, edition)) continue;
    yield;
    const centre = toPlane(circle);
    const sharing = others.filter(
      ({ station: other }) =>
        overlaps(spanOf(other), spanOf(station)) &&
        holds(centre, circle.radiusKm * centre.scale, toPlane(other)) &&
        stripOf(other.latitudeDeg, distanceKmOf(other), edition) === circle.strip,
    );
    const references = [...new Set(sharing.map(({ reference }) => reference))].sort().slice(0, MOST_NAMED).join(', ');
    const values = {
      count: circle.count,
      limit: densityLimitOf(circle, edition),
      areaKm2: edition.figures.densityArea.value,
    };
    warnings.set(station, { code: 'crowds-waiting', values: { ...values, references } });
  }
  return warnings;
}
