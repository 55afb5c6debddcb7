import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { currentState } from '@/lib/procedures/request';
import type { Actor } from '@/lib/server/accounts/actor';
import { fileSeenBy, requestToActOn } from '@/lib/server/cases/requests/access';
import { now } from '@/lib/server/platform/clock';
import { keyOf, type ListedRequest } from './sheet';

/** The rows of requests that were put to `party`: every assignment that was sent, since a letter may name any. */
export async function listedRequests(actor: Actor, party: Party, references: string[]): Promise<ListedRequest[]> {
  const listed = [];
  for (const reference of new Set(references)) {
    const request = await requestToActOn(actor, reference);
    if (request.requestingParty === party) throw new Refusal('not-found', { code: 'not-found' });
    const rows = currentState(fileSeenBy(actor, request), now())
      .assignments.filter(({ status }) => status !== 'draft')
      .map(({ id, theirId, status, station }) => ({
        key: keyOf({ reference, id }),
        reference,
        id,
        theirId,
        status,
        station,
      }));
    listed.push({ reference, version: request.version, rows });
  }
  return listed;
}
