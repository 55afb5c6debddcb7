import { z } from 'zod';
import { dayIn, type Day } from '@/lib/arrangement/day';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isOfficer, isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { readBlob, type NewFile } from '../../files/blobs';
import { now } from '../../platform/clock';
import { line, parseInput } from '../../platform/input';
import { pagingFields, rowsOf, type Page } from '../../platform/paging';
import { deadlineOf } from './effects';
import { LIVE, OPEN, readWaiting, visibleWaiting, type StoredWaiting } from './stored';

export interface Waiting extends Omit<StoredWaiting, 'marks' | 'caseIds' | 'finalFiles' | 'authorId' | 'reference'> {
  /** Of its first case, once that exists. */
  reference: string | null;
  /** The day by which the Party must have answered. Waiting does not move it. */
  dueOn: Day | null;
  isAuthor: boolean;
  /** Its reserved number will never be used. */
  isNumberCancelled: boolean;
  /** The final letter bears an earlier day than the one on which it left, or would leave now. */
  isPrintedDayPassed: boolean;
  may: Record<'approve' | 'return' | 'withdraw' | 'takeUp' | 'sign', boolean>;
}

export async function viewWaiting(actor: Actor, stored: StoredWaiting): Promise<Waiting> {
  const { marks, caseIds, finalFiles, authorId, ...shown } = stored;
  const { party, state, effects, number, printedOn, changedAt } = shown;
  const [isAuthor, acts] = [authorId === actor.id, isOfficer(actor)];
  const isGoing = state === 'sent' || LIVE.includes(state);
  const mayRework = acts && (state === 'returned' || (isAuthor && LIVE.includes(state)));
  return {
    ...{ ...shown, isAuthor, reference: effects[0]?.reference ?? null },
    dueOn: OPEN.includes(state) ? await deadlineOf(party, effects) : null,
    isNumberCancelled: number !== null && !isGoing,
    isPrintedDayPassed: isGoing && printedOn !== null && printedOn < dayIn(party, state === 'sent' ? changedAt : now()),
    may: {
      approve: acts && !isAuthor && state === 'approval',
      return: acts && !isAuthor && LIVE.includes(state),
      ...{ withdraw: mayRework, takeUp: mayRework, sign: acts && state === 'signature' },
    },
  };
}

/** With its letters as they will go, their effect and the deadline at stake. */
export async function getWaiting(actor: Actor, id: string): Promise<Waiting> {
  return viewWaiting(actor, await visibleWaiting(actor, id));
}

export const waitingQuerySchema = z.object({
  show: z
    .enum(['open', 'all', 'cancelled'])
    .default('open')
    .describe('`cancelled`: those whose reserved number was never used.'),
  reference: line(40).optional().describe('Only those about this case.'),
  ...pagingFields,
});

/** The Party's own, the latest first. */
export async function listWaiting(actor: Actor, query: unknown = {}): Promise<Page<Waiting>> {
  requireRole(actor, isStaff);
  const { show, reference, ...paging } = parseInput(waitingQuerySchema, query);
  const where = {
    party: actor.party,
    ...(show === 'open' && { state: { in: OPEN } }),
    ...(show === 'cancelled' && { number: { not: null }, state: { notIn: [...LIVE, 'sent' as const] } }),
    ...(reference && { effects: { array_contains: [{ reference }] } }),
  };
  const rows = await db().waitingLetter.findMany({
    where,
    orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
    ...rowsOf(paging),
  });
  const items = [];
  for (const row of rows) items.push(await viewWaiting(actor, readWaiting(row)));
  return { ...paging, items, total: await db().waitingLetter.count({ where }) };
}

/** A file of its letters, or an attachment. */
export async function waitingFile(actor: Actor, id: string, sha256: string): Promise<NewFile> {
  const { letters, attachments } = await visibleWaiting(actor, id);
  const file = [...letters.flatMap(({ files }) => files), ...attachments].find((each) => each.sha256 === sha256);
  if (!file) throw new Refusal('not-found', { code: 'not-found' });
  return { name: file.name, contentType: file.contentType, content: await readBlob(sha256) };
}
