import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { fromJson } from '../../database/json';
import { parseInput } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { requestsVisibleTo } from './access';
import { refreshStaleProjections, type ListedStep } from './projection';

export const stepsQuerySchema = z.object({
  kind: z.enum(['do', 'wait']).default('do').describe('What the Party must do, or what it is waiting for.'),
  ...pagingFields,
});

export interface StepRow extends ListedStep {
  reference: string;
  requestingParty: Party;
}

/** The Party's next steps in all its requests, the most urgent first. */
export async function listSteps(actor: Actor, query: unknown = {}): Promise<Page<StepRow>> {
  requireRole(actor, isStaff);
  const { kind, ...paging } = parseInput(stepsQuerySchema, query);
  await refreshStaleProjections();
  const where = { party: actor.party, ours: kind === 'do', request: requestsVisibleTo(actor) };
  const { total, items: rows } = await pageOf(
    paging,
    (range) =>
      db().step.findMany({
        where,
        orderBy: [
          { rank: 'asc' },
          { dueOn: 'asc' },
          { request: { createdAt: 'asc' } },
          { requestId: 'asc' },
          { id: 'asc' },
        ],
        select: { body: true, request: { select: { reference: true, requestingParty: true } } },
        ...range,
      }),
    () => db().step.count({ where }),
  );
  return { ...paging, total, items: rows.map(({ body, request }) => ({ ...fromJson<ListedStep>(body), ...request })) };
}
