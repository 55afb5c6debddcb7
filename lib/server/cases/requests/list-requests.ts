import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { STATUSES, type Status } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { requestsNaming } from '../../accounts/operator-names';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { holdingNow } from '../../ledger/tasks';
import { day, line, parseInput } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { matchingWords } from '../../platform/search-text';
import { countedFields, referencesCounted } from '../statistics/filter';
import { requestsVisibleTo } from './access';

const ORDERS = {
  newest: [{ createdAt: 'desc' }],
  oldest: [{ createdAt: 'asc' }],
  // The day due belongs to the standing, not to the request.
  due: [],
  reference: [],
} satisfies Record<string, Prisma.RequestOrderByWithRelationInput[]>;
export const SORTS = Object.keys(ORDERS) as (keyof typeof ORDERS)[];

export const listQuerySchema = z.object({
  q: line().optional().describe("Words of the reference, a site, an id, an operator or a letter's reference."),
  direction: z.enum(['outgoing', 'incoming']).optional(),
  status: z.enum(STATUSES).optional().describe('Requests in which some assignment has this status.'),
  dueBy: day.optional(),
  operator: line().optional(),
  responsible: line().optional().describe("A user's id, or `none`."),
  ...countedFields,
  sort: z.enum(SORTS).default('newest'),
  ...pagingFields,
});

export interface RequestRow {
  reference: string;
  requestingParty: Party;
  title: string;
  assignmentCount: number;
  operators: string[];
  /** That of the assignment which most needs attention. */
  status: Status;
  dueOn: Day | null;
  responsible: string | null;
  /** The unit's own number for an imported case. */
  ownNumber: string | null;
  resultOnly: boolean;
}

export async function listRequests(actor: Actor, query: unknown = {}): Promise<Page<RequestRow>> {
  requireRole(actor, isStaff);
  const { q, direction, dueBy, responsible, sort, page, pageSize, ...filter } = parseInput(listQuerySchema, query);
  const { party } = actor;
  const paging = { page, pageSize };
  const counted = await referencesCounted(party, filter);
  const { status, operator }: typeof filter = counted ? {} : filter;
  const holding = holdingNow();
  const standing = {
    ...holding,
    statuses: status && { has: status },
    dueOn: dueBy === undefined ? undefined : { lte: dueBy },
  };
  const where: Prisma.RequestWhereInput = {
    AND: [requestsVisibleTo(actor), ...matchingWords(q)],
    reference: counted && { in: counted },
    requestingParty: direction && (direction === 'outgoing' ? party : otherParty(party)),
    standings: status || dueBy ? { some: standing } : undefined,
    ...(operator !== undefined && (await requestsNaming(db(), { name: operator }))),
    ...(responsible && {
      case: {
        responsibilities: responsible === 'none' ? { none: { party } } : { some: { party, userId: responsible } },
      },
    }),
  };
  const select = {
    reference: true,
    requestingParty: true,
    title: true,
    assignmentCount: true,
    operators: true,
    ownNumber: true,
    resultOnly: true,
    standings: { where: holding, select: { status: true, dueOn: true } },
    case: { select: { responsibilities: { where: { party }, select: { user: { select: { name: true } } } } } },
  } as const;
  const byReference = { reference: sort === 'newest' ? 'desc' : 'asc' } as const;
  const { total, items: rows } = await pageOf(
    paging,
    async (range) => {
      if (sort !== 'due')
        return db().request.findMany({ where, orderBy: [...ORDERS[sort], byReference], select, ...range });
      const standings = await db().standing.findMany({
        where: { ...holding, request: where },
        orderBy: [{ dueOn: { sort: 'asc', nulls: 'last' } }, { request: byReference }],
        select: { request: { select } },
        ...range,
      });
      return standings.map(({ request }) => request);
    },
    () => db().request.count({ where }),
  );
  const items = rows.map(({ case: { responsibilities }, standings: [held], ...row }) => ({
    ...row,
    status: z.enum(STATUSES).parse(held?.status),
    dueOn: held?.dueOn ?? null,
    responsible: responsibilities[0]?.user.name ?? null,
  }));
  return { ...paging, total, items };
}
