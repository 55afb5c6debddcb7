import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { STEP_CODES } from '@/lib/procedures/request/next-steps';
import { taskSchema } from '@/lib/procedures/task';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { holdingNow } from '../../ledger/tasks';
import { parseInput } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { requestsVisibleTo } from './access';

export const stepsQuerySchema = z.object({
  kind: z.enum(['do', 'wait']).default('do').describe('What the Party must do, or what it is waiting for.'),
  ...pagingFields,
});

const stepSchema = taskSchema.omit({ outcomes: true }).extend({ code: z.enum(STEP_CODES) });

export interface StepRow extends z.infer<typeof stepSchema> {
  reference: string;
  requestingParty: Party;
}

/** The Party's next steps in all its requests, the most urgent first. */
export async function listSteps(actor: Actor, query: unknown = {}): Promise<Page<StepRow>> {
  requireRole(actor, isStaff);
  const { kind, ...paging } = parseInput(stepsQuerySchema, query);
  const ofRequests = { forOperator: false, case: { request: requestsVisibleTo(actor) } };
  const where = { party: actor.party, ours: kind === 'do', ...ofRequests, ...holdingNow() };
  const { total, items: rows } = await pageOf(
    paging,
    (range) =>
      db().task.findMany({
        where,
        orderBy: [
          { rank: 'asc' },
          { dueOn: 'asc' },
          { case: { request: { createdAt: 'asc' } } },
          { caseId: 'asc' },
          { id: 'asc' },
        ],
        select: { body: true, case: { select: { request: { select: { reference: true, requestingParty: true } } } } },
        ...range,
      }),
    () => db().task.count({ where }),
  );
  const items = rows.flatMap(({ body, case: { request } }) =>
    request ? { ...stepSchema.parse(body), ...request } : [],
  );
  return { ...paging, total, items };
}
