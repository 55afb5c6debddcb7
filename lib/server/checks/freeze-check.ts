import { randomBytes } from 'node:crypto';
import { bearingOn } from '@/lib/compliance/bearing-on';
import { checkStations } from '@/lib/compliance/check';
import type { Station } from '@/lib/compliance/station';
import { digestOf, type FrozenCheck } from '@/lib/exchange/dossier/chain';
import type { StoredRequest } from '../requests/stored-request';
import { checkContext } from './check-context';

/** Checks some of a request's assignments among the rest of them, and keeps every input that bore on the result. */
export async function freezeCheck(request: StoredRequest, stations: Station[], rest: Station[]): Promise<FrozenCheck> {
  const others = [...rest, ...request.checkedWith];
  const except = { kind: 'request', reference: request.reference } as const;
  const context = await checkContext(request.file.requestingParty, [...stations, ...others], { except });
  const { register: entries = [], eirpInformativeBeyondKm, eirpDecisionReference, televisionHasLeft } = context;
  const bears = bearingOn(stations, [...others, ...entries.map(({ station }) => station)]);
  const checkedWith = others.filter(bears);
  const register = entries.filter(({ station }) => bears(station));
  const surroundings = { salt: randomBytes(16).toString('hex'), checkedWith, register };
  const results = checkStations([...stations, ...checkedWith], { ...context, register })
    .slice(0, stations.length)
    // The other Party reads these results, and the circle would tell it where the neighbours stand.
    .map(({ densityCircle, ...result }) => result);
  return {
    stations,
    results,
    decisions: { eirpInformativeBeyondKm, eirpDecisionReference, televisionHasLeft },
    surroundings,
    surroundingsSha256: digestOf(surroundings),
  };
}
