import type { Party } from '@/lib/arrangement/party';
import { checkStations } from '@/lib/compliance/check';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import { partiesKeptBy } from '../register/access';
import { checkContext } from './check-context';

/** Article 2 for any role. Nothing is stored. Of entries that the actor may not see, the result gives a count alone. */
export async function runCheck(actor: Actor, given: Station[]): Promise<StationResult[]> {
  const { operator } = actor;
  const stations = operator ? given.map((station) => ({ ...station, operator: operator.name })) : given;
  // A Party's decisions hold for its own stations alone, whoever checks them.
  const byParty = new Map<Party, Iterator<StationResult, undefined>>();
  for (const party of new Set(stations.map((station) => station.party))) {
    const own = stations.filter((station) => station.party === party);
    byParty.set(party, checkStations(own, await checkContext(party, own, { reader: actor })).values());
  }
  const results = stations.map(({ party }) => byParty.get(party)!.next().value!);
  // The circle goes even where no hidden entry is near, or its absence would show that one is.
  const seesWhole = isStaff(actor) ? partiesKeptBy(actor) : [];
  for (const [index, result] of results.entries())
    if (!seesWhole.includes(stations[index]!.party)) delete result.densityCircle;
  return results;
}
