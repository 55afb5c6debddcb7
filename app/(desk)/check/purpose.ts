import { isParty, otherParty } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { mayFileFor } from '@/lib/server/cases/requests/create-request';
import type { Purpose } from './checked';

/** `incomingFrom` is as the address or the form gave it, and counts only where it names an unhosted Party. */
export function purposeOf(actor: Actor, incomingFrom?: string): Purpose {
  const ownParty = actor.party;
  if (incomingFrom !== undefined) {
    requireRole(actor, isOfficer);
    if (!isParty(incomingFrom) || actor.hostedParties.includes(incomingFrom))
      throw new Refusal('not-found', { code: 'not-found' });
    return { ownParty, draftsFor: [incomingFrom], incomingFrom };
  }
  if (actor.operator) return { ownParty, draftsFor: [ownParty], applies: true };
  return { ownParty, draftsFor: [ownParty, otherParty(ownParty)].filter((party) => mayFileFor(actor, party)) };
}
