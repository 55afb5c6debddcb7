import { otherParty, type Party } from '@/lib/arrangement/party';
import { STATUSES } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { holdingNow } from '../../ledger/tasks';
import { requestsVisibleTo } from './access';

export const OPEN = STATUSES.filter((status) => !['draft', 'agreed', 'deemed-agreed', 'withdrawn'].includes(status));

/** The requests put to a Party in which some assignment is not yet settled. */
export async function openRequestsTo(actor: Actor, party: Party): Promise<{ reference: string; title: string }[]> {
  requireRole(actor, isOfficer);
  return db().request.findMany({
    where: {
      AND: [requestsVisibleTo(actor)],
      requestingParty: otherParty(party),
      standings: { some: { ...holdingNow(), statuses: { hasSome: OPEN } } },
    },
    orderBy: { reference: 'asc' },
    select: { reference: true, title: true },
  });
}
