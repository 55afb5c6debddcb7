import { randomBytes } from 'node:crypto';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { bearingOn } from '@/lib/compliance/bearing-on';
import { checkStations } from '@/lib/compliance/check';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { assignmentEditions, eachByItsEdition, furthestReaching } from '@/lib/procedures/request/assignment-edition';
import { digestOf } from '@/lib/record/chain';
import { type FrozenCheck } from '@/lib/procedures/request/frozen-check';
import { todayIn } from '../../platform/clock';
import { hostedParties } from '../../installation/hosted-parties';
import { patternsUsed } from '../../library/library-context';
import type { StoredRequest } from '../requests/stored-request';
import { checkContext } from '../../checks/check-context';
import { contextKnownTo } from './known-to';
import { withoutNeighbours } from '../../checks/whose-check';

/**
 * Checks some of a request's assignments among the rest of them, and keeps every input that bore on the result.
 * `refused` are checked apart, each in place of its namesake, as the request stood before a counter-proposal.
 * Each is judged by the edition of its day of sending, which is `unsentOn` for one that has none yet.
 */
export async function freezeCheck(
  request: StoredRequest,
  stations: Station[],
  rest: Station[],
  by: Party = request.file.requestingParty,
  refused: Station[] = [],
  unsentOn: Day = todayIn('RUS'),
): Promise<FrozenCheck> {
  const others = [...rest, ...request.checkedWith];
  const except = { kind: 'request', reference: request.reference } as const;
  // A counter-proposal is the other Party's, and must not reach by an id what that Party may not see.
  const hosted = await hostedParties();
  const reader = hosted.includes(by)
    ? { party: by, role: 'officer' as const, operator: null, hostedParties: hosted }
    : undefined;
  const judged = [...stations, ...refused];
  const { requestingParty } = request.file;
  const editionOf = assignmentEditions(request.file, unsentOn);
  const edition = furthestReaching(judged.map(({ id }) => editionOf(id)));
  const whole = await checkContext(requestingParty, [...judged, ...others], { except, reader, edition });
  const context = contextKnownTo(reader?.party ?? request.enteredBy, request, whole);
  const { register: entries = [], eirpInformativeBeyondKm, eirpDecisionReference, televisionHasLeft } = context;
  const bears = bearingOn(judged, [...others, ...entries.map(({ station }) => station)], edition);
  const checkedWith = others.filter(bears);
  const register = entries.filter(({ station }) => bears(station));
  const patterns = patternsUsed([...judged, ...checkedWith, ...register.map(({ station }) => station)], context);
  const surroundings = {
    salt: randomBytes(16).toString('hex'),
    checkedWith,
    register,
    ...(patterns.length > 0 && { patterns }),
  };
  const resultsOf = (checked: Station[]): StationResult[] => {
    const ids = new Set(checked.map(({ id }) => id));
    const all = [...checked, ...checkedWith.filter(({ id }) => !ids.has(id))];
    return eachByItsEdition(checked, editionOf, (edition) => checkStations(all, { ...context, register, edition })).map(
      withoutNeighbours,
    );
  };
  return {
    stations,
    results: resultsOf(stations),
    ...(refused.length > 0 && { refused: { stations: refused, results: resultsOf(refused) } }),
    decisions: { eirpInformativeBeyondKm, eirpDecisionReference, televisionHasLeft },
    surroundings,
    surroundingsSha256: digestOf(surroundings),
  };
}
