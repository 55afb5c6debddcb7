import type { Party } from '@/lib/arrangement/party';
import type { CheckContext } from '@/lib/compliance/context';
import { sentPart } from '@/lib/procedures/request';
import type { StoredRequest } from '../requests/stored-request';

// The other hosted Party chooses what its counter-proposal checks, and may preview it as often as it likes. A result
// that rested on a station never put to it would give that station away: by its id, or by a density count at any place.

/** For the Party that did not enter the request: without the assignments held back, and those checked with it. */
export function requestKnownTo(party: Party, request: StoredRequest): StoredRequest {
  return party === request.enteredBy ? request : { ...request, file: sentPart(request.file), checkedWith: [] };
}

/** For that Party: without the register's entries that it may not see. */
export function contextKnownTo(party: Party, { enteredBy }: StoredRequest, context: CheckContext): CheckContext {
  return party === enteredBy ? context : { ...context, register: context.register?.filter(({ hidden }) => !hidden) };
}
