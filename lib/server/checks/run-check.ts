import type { Edition } from '@/lib/arrangement/edition';
import type { Party } from '@/lib/arrangement/party';
import { prepareCheck } from '@/lib/compliance/check';
import type { UnreadRow } from '@/lib/compliance/context';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { mapSteps } from '@/lib/compliance/steps';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import { editionInForce } from '../editions/in-force';
import { partiesKeptBy } from '../register/access';
import { checkContext } from './check-context';
import { inSlices } from './slices';
import { warnOfWaiting } from './waiting';
import { asCheckedBy } from './whose-check';

export interface RunOptions {
  /** The rows of the same file that could not be read. */
  rejected?: readonly UnreadRow[];
  /** By default, the edition in force today. */
  edition?: Edition;
  /** Density failures name the neighbours that the actor may see. */
  namesNeighbours?: boolean;
  /** Ends the check, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** Called after each station. */
  onProgress?: (done: number, total: number) => void;
}

/**
 * Article 2 for any role. Nothing is stored. Of entries that the actor may not see, the result gives a count alone.
 * A large check runs in slices, and keeps no other user waiting.
 */
export async function runCheck(
  actor: Actor,
  given: Station[],
  { rejected, edition: named, namesNeighbours, signal, onProgress }: RunOptions = {},
): Promise<StationResult[]> {
  const stations = await inSlices(
    mapSteps(given, (station) => asCheckedBy(actor, station)),
    signal,
  );
  const edition = named ?? (await editionInForce());
  // A Party's decisions hold for its own stations alone, whoever checks them.
  const byParty = new Map<Party, (station: Station) => StationResult>();
  for (const party of new Set(stations.map((station) => station.party))) {
    const own = stations.filter((station) => station.party === party);
    const context = await checkContext(party, own, { reader: actor, edition, signal });
    const resultOf = await inSlices(prepareCheck(own, { ...context, rejected, namesNeighbours }), signal);
    const waiting = await warnOfWaiting(actor, own, context, signal);
    byParty.set(party, (station) => {
      const [result, warning] = [resultOf(station), waiting.get(station)];
      return warning ? { ...result, warnings: [warning, ...result.warnings] } : result;
    });
  }
  // The circle goes even where no hidden entry is near, or its absence would show that one is.
  const seesWhole = isStaff(actor) ? partiesKeptBy(actor) : [];
  let done = 0;
  const judge = (station: Station): StationResult => {
    const result = byParty.get(station.party)!(station);
    if (!seesWhole.includes(station.party)) delete result.densityCircle;
    onProgress?.(++done, stations.length);
    return result;
  };
  return inSlices(mapSteps(stations, judge), signal);
}
