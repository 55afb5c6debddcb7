import { randomBytes } from 'node:crypto';
import type { Party } from '@/lib/arrangement/party';
import { bearingOn } from '@/lib/compliance/bearing-on';
import { checkStations } from '@/lib/compliance/check';
import type { Station } from '@/lib/compliance/station';
import { digestOf, type FrozenCheck } from '@/lib/exchange/dossier/chain';
import { hostedParties } from '../installation/hosted-parties';
import { patternsUsed } from '../library/library-context';
import type { StoredRequest } from '../requests/stored-request';
import { checkContext } from './check-context';
import { withoutNeighbours } from './whose-check';

/** Checks some of a request's assignments among the rest of them, and keeps every input that bore on the result. */
export async function freezeCheck(
  request: StoredRequest,
  stations: Station[],
  rest: Station[],
  by: Party = request.file.requestingParty,
): Promise<FrozenCheck> {
  const others = [...rest, ...request.checkedWith];
  const except = { kind: 'request', reference: request.reference } as const;
  // A counter-proposal is the other Party's, and must not reach by an id what that Party may not see.
  const hosted = await hostedParties();
  const reader = hosted.includes(by)
    ? { party: by, role: 'officer' as const, operator: null, hostedParties: hosted }
    : undefined;
  const context = await checkContext(request.file.requestingParty, [...stations, ...others], { except, reader });
  const { register: entries = [], eirpInformativeBeyondKm, eirpDecisionReference, televisionHasLeft } = context;
  const bears = bearingOn(stations, [...others, ...entries.map(({ station }) => station)]);
  const checkedWith = others.filter(bears);
  const register = entries.filter(({ station }) => bears(station));
  const patterns = patternsUsed([...stations, ...checkedWith, ...register.map(({ station }) => station)], context);
  const surroundings = {
    salt: randomBytes(16).toString('hex'),
    checkedWith,
    register,
    ...(patterns.length > 0 && { patterns }),
  };
  const results = checkStations([...stations, ...checkedWith], { ...context, register })
    .slice(0, stations.length)
    .map(withoutNeighbours);
  return {
    stations,
    results,
    decisions: { eirpInformativeBeyondKm, eirpDecisionReference, televisionHasLeft },
    surroundings,
    surroundingsSha256: digestOf(surroundings),
  };
}
