import type { Party } from '@/lib/arrangement/party';
import type { CheckContext } from '@/lib/compliance/context';
import { isLatvianBase } from '@/lib/compliance/density';
import type { Station } from '@/lib/compliance/station';
import type { Actor } from '../accounts/actor';
import { checkContext } from './check-context';

// Places over all of Latvia's strips, near enough to each other for their surroundings to join up.
const LATITUDES_DEG = Array.from({ length: 11 }, (_, index) => 55.5 + index * 0.3);
const LONGITUDES_DEG = Array.from({ length: 6 }, (_, index) => 25.6 + index * 0.6);

/** The context of a check, with as much of the register as could bear on these stations wherever they moved. */
export function contextForMoves(party: Party, stations: readonly Station[], reader: Actor): Promise<CheckContext> {
  const base = stations.find(isLatvianBase);
  // With an effective height of their own, these need no terrain.
  const places = base
    ? LATITUDES_DEG.flatMap((latitudeDeg) =>
        LONGITUDES_DEG.map((longitudeDeg) => ({ ...base, latitudeDeg, longitudeDeg, effectiveHeightM: 0 })),
      )
    : [];
  return checkContext(party, [...stations, ...places], { reader });
}
