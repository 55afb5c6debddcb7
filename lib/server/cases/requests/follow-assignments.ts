import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { currentState, sharedConditionsTest, type AssignmentState, type Outcome } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { asOwner, owns, requestsNaming, type Owner } from '../../accounts/operator-names';
import { now } from '../../platform/clock';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { holdingNow } from '../../ledger/tasks';
import { parseInput } from '../../platform/input';
import { pagingFields, type Page } from '../../platform/paging';
import { readRequest, type StoredRequest } from './stored-request';

export const ownAssignmentsQuerySchema = z.object(pagingFields);

/** What an operator may know of one of its assignments. A request may be shared with a competitor, so it holds no letter. */
export interface FollowedAssignment extends Pick<AssignmentState, 'id' | 'status' | 'dueOn' | 'dueOnWhy' | 'station'> {
  reference: string;
  outcome: Outcome | null;
  /** There are conditions, but written for other operators' stations too, so the administration must pass them on. */
  conditionsWithheld: boolean;
}

function ownAssignments({ reference, file }: StoredRequest, owner: Owner): FollowedAssignment[] {
  const own = new Set(file.stations.filter((station) => owns(owner, station.operator)).map(({ id }) => id));
  const state = currentState(file, now());
  const isShared = sharedConditionsTest(state);
  return state.assignments
    .filter(({ id, status }) => own.has(id) && status !== 'draft')
    .map((assignment) => {
      const { id, status, dueOn, dueOnWhy, station, outcome } = assignment;
      const conditionsWithheld = isShared(assignment);
      const told = outcome && conditionsWithheld ? { ...outcome, conditions: undefined } : outcome;
      return { reference, id, status, dueOn, dueOnWhy, station, outcome: told, conditionsWithheld };
    });
}

/** One operator's assignments in the sent requests that match, those with a day due first. */
export async function followAssignments(
  { party, operator }: { party: Party; operator: string },
  where: Prisma.RequestWhereInput = {},
): Promise<FollowedAssignment[]> {
  const owner = await asOwner(db(), party, { name: operator });
  const matching = { ...where, sent: true, requestingParty: party, ...(await requestsNaming(db(), owner)) };
  const standings = await db().standing.findMany({
    where: { request: matching, ...holdingNow() },
    select: { requestId: true },
    orderBy: [{ dueOn: { sort: 'asc', nulls: 'last' } }, { request: { createdAt: 'desc' } }],
  });
  const followed = [];
  for (const { requestId: id } of standings) {
    const request = await readRequest({ id });
    if (request) followed.push(...ownAssignments(request, owner));
  }
  return followed;
}

/** Pages by request, so that its cost does not grow with the archive. */
export async function listOwnAssignments(actor: Actor, query: unknown = {}): Promise<Page<FollowedAssignment>> {
  if (!actor.operator) throw new Refusal('forbidden', { code: 'role-forbids' });
  const { page, pageSize } = parseInput(ownAssignmentsQuerySchema, query);
  const owner = { party: actor.party, operator: actor.operator.name };
  const where = { sent: true, requestingParty: owner.party, ...(await requestsNaming(db(), actor.operator)) };
  const [total, requests] = await Promise.all([
    db().request.count({ where }),
    db().request.findMany({
      where,
      select: { id: true },
      orderBy: { createdAt: 'desc' },
      skip: (page - 1) * pageSize,
      take: pageSize,
    }),
  ]);
  return { page, pageSize, total, items: await followAssignments(owner, { id: { in: requests.map(({ id }) => id) } }) };
}
