import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { groupBy } from '@/lib/compliance/register';
import { Refusal } from '@/lib/i18n/problem';
import { currentState, type AssignmentState, type Outcome } from '@/lib/procedures/request';
import { dayOf, isUndated, isUntouched } from '@/lib/procedures/request/past';
import type { Actor } from '../../accounts/actor';
import { asOwner, owns, requestsNaming, type Owner } from '../../accounts/operator-names';
import { now } from '../../platform/clock';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { holdingNow } from '../../ledger/tasks';
import { parseInput } from '../../platform/input';
import { pagingFields, type Page } from '../../platform/paging';
import { uncorrectedReleases, type StandingRelease } from '../../register/releases';
import { groundsOf, holdsFor } from '../operators/grounds';
import { readRequest, type StoredRequest } from './stored-request';

export const ownAssignmentsQuerySchema = z.object(pagingFields);

/** What an operator may know of one of its assignments. A request may be shared with a competitor, so it holds no letter. */
export interface FollowedAssignment extends Pick<AssignmentState, 'id' | 'status' | 'dueOn' | 'dueOnWhy' | 'station'> {
  reference: string;
  outcome: Outcome | null;
  /** There are conditions, but written for other operators' stations too, so the administration must pass them on. */
  conditionsWithheld: boolean;
  /** As an officer passed it on. */
  refusalReason?: string;
  /** When its latest round was opened, and when a refusal or a withdrawal ended it. */
  sentOn?: Day;
  closedOn?: Day;
  /** It was imported and has had no act since, so it is no news. */
  isArchived?: true;
}

function ownAssignments(
  { reference, file }: StoredRequest,
  owner: Owner,
  releases: StandingRelease[] = [],
): FollowedAssignment[] {
  const own = new Set(file.stations.filter((station) => owns(owner, station.operator)).map(({ id }) => id));
  const state = currentState(file, now());
  const grounds = groundsOf(state);
  const released = new Map(releases.map((release) => [release.assignmentId, release]));
  const standIns = new Set(state.acts.filter((act) => !act.voided && isUndated(act)).map(({ on }) => on));
  const known = (day: Day | undefined): Day | undefined => (day && standIns.has(day) ? undefined : day);
  const archived = isUntouched(file.acts) && ({ isArchived: true } as const);
  return state.assignments
    .filter(({ id, status }) => own.has(id) && status !== 'draft')
    .map((assignment) => {
      const { id, status, dueOn, dueOnWhy, station, outcome, round } = assignment;
      const [ground, release] = [grounds.get(id), released.get(id)];
      const text = holdsFor(release, ground) ? release.text : undefined;
      const isShared = ground?.kind === 'conditions';
      return {
        ...{ reference, id, status, dueOn, dueOnWhy, station },
        outcome: outcome && isShared ? { ...outcome, conditions: text } : outcome,
        conditionsWithheld: isShared && text === undefined,
        refusalReason: isShared ? undefined : text,
        ...archived,
        sentOn: dayOf(state.acts.find(({ number }) => number === round?.openedBy)),
        closedOn: known(
          status === 'withdrawn' ? round?.withdrawnOn : status === 'objected' ? round?.closedOn : undefined,
        ),
      };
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
    select: { requestId: true, request: { select: { reference: true } } },
    orderBy: [{ dueOn: { sort: 'asc', nulls: 'last' } }, { request: { createdAt: 'desc' } }],
  });
  const releases = groupBy(
    await uncorrectedReleases(standings.map(({ request }) => request.reference)),
    ({ requestId }) => requestId,
  );
  const followed = [];
  for (const { requestId: id } of standings) {
    const request = await readRequest({ id });
    if (request) followed.push(...ownAssignments(request, owner, releases.get(id)));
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
