import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import { PARTIES, type Party } from '@/lib/arrangement/party';
import { STATUSES, type Operators, type Participant, type Status } from '@/lib/procedures/preliminary';
import type { Actor } from '../../accounts/actor';
import { db } from '../../database/client';
import { line, parseInput } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { matchingWords } from '../../platform/search-text';
import { agentOf, casesVisibleTo } from './access';
import { keyOf, sidesOf } from './stored-case';

export interface CaseRow {
  reference: string;
  status: Status;
  title: string;
  proposingParty: Party;
  operators: Operators;
  awaited: Participant[];
  lastActOn: Day;
}

export const caseQuerySchema = z.object({
  ...pagingFields,
  search: line().optional(),
  status: z.enum(STATUSES).optional(),
  waiting: z
    .enum(['us', 'others', 'unhosted'])
    .optional()
    .describe('Open cases that wait for the caller; for others alone; or for a side that is not hosted alone.'),
});

const PARTICIPANTS = PARTIES.flatMap((party) =>
  (['operator', 'administration'] as const).map((capacity): Participant => ({ party, capacity })),
);

export async function listPreliminaries(actor: Actor, query: unknown = {}): Promise<Page<CaseRow>> {
  const { search, status, waiting, ...paging } = parseInput(caseQuerySchema, query);
  const us = { awaited: { has: keyOf(agentOf(actor)) } };
  const unhosted = PARTICIPANTS.filter(({ party }) => !actor.hostedParties.includes(party)).map(keyOf);
  const waits = {
    us,
    others: { awaited: { isEmpty: false }, NOT: us },
    unhosted: { awaited: { hasSome: unhosted }, NOT: us },
  };
  const where = { AND: [casesVisibleTo(actor), { status }, waiting ? waits[waiting] : {}, ...matchingWords(search)] };
  // What has waited longest comes first; a plain list starts with the newest.
  const orderBy = [
    waiting ? ({ lastActOn: 'asc' } as const) : ({ createdAt: 'desc' } as const),
    { id: 'asc' } as const,
  ];
  const { total, items: rows } = await pageOf(
    paging,
    (range) => db().preliminaryCase.findMany({ where, orderBy, ...range }),
    () => db().preliminaryCase.count({ where }),
  );
  const items = rows.map((row) => ({
    reference: row.reference,
    status: row.status as Status,
    title: row.title,
    proposingParty: row.proposingParty,
    operators: sidesOf(row).operators,
    awaited: PARTICIPANTS.filter((each) => row.awaited.includes(keyOf(each))),
    lastActOn: row.lastActOn,
  }));
  return { ...paging, items, total };
}
