import type { Edition } from '@/lib/arrangement/edition';
import type { Party } from '@/lib/arrangement/party';
import type { CheckContext } from '@/lib/compliance/context';
import { isLatvianBase } from '@/lib/compliance/density';
import type { Station } from '@/lib/compliance/station';
import type { Actor } from '../accounts/actor';
import { editionInForce } from '../editions/in-force';
import { checkContext } from './check-context';

// Places over all of Latvia's strips, near enough to each other for their surroundings to join up.
const LATITUDES_DEG = Array.from({ length: 11 }, (_, index) => 55.5 + index * 0.3);
const EASTMOST_DEG = 28.6;
const COLUMN_DEG = 0.6;
const COLUMN_KM = 35;
/** These reach Latvia's west coast. */
const MOST_COLUMNS = 14;

/** Four columns span the border itself, and the rest follow the strips westwards. */
function longitudesDeg({ figures }: Edition): number[] {
  const widthKm = Math.max(figures.southOuterEdge.value, figures.northOuterEdge.value);
  const length = Math.min(MOST_COLUMNS, 4 + Math.ceil(widthKm / COLUMN_KM));
  return Array.from({ length }, (_, index) => EASTMOST_DEG - index * COLUMN_DEG);
}

/** The context of a check, with as much of the register as could bear on these stations wherever they moved. */
export async function contextForMoves(
  party: Party,
  stations: readonly Station[],
  reader: Actor,
): Promise<CheckContext> {
  const edition = await editionInForce();
  const base = stations.find(isLatvianBase);
  // With an effective height of their own, these need no terrain.
  const places = base
    ? LATITUDES_DEG.flatMap((latitudeDeg) =>
        longitudesDeg(edition).map((longitudeDeg) => ({ ...base, latitudeDeg, longitudeDeg, effectiveHeightM: 0 })),
      )
    : [];
  return checkContext(party, [...stations, ...places], { reader, edition });
}
