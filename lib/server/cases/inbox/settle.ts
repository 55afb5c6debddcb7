import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { audit } from '../../audit/audit';
import { db, inTransaction } from '../../database/client';
import { takeTurn } from '../../database/lock';
import { now } from '../../platform/clock';
import { line, parseInput, withoutEmpty } from '../../platform/input';
import { sweepSoon } from '../../platform/queue';
import { storableJson } from './keep';
import { answersIn } from './match';
import { withFiles } from './sources';
import { casesOpenTo, contentSchema, MESSAGE_STATES, STORED_STATE, visibleMessage } from './stored';

export const settleSchema = z.object({
  as: z.enum(MESSAGE_STATES),
  reference: line(40).optional().describe('With `recorded`: the case in which it was recorded.'),
});
export const assignSchema = z.object({ references: z.array(line(40)).max(200) });

async function caseIdsOf({ party }: Actor, references: string[], field: string): Promise<string[]> {
  const cases = await db().case.findMany({ where: { reference: { in: references }, ...casesOpenTo(party) } });
  const about = references.find((each) => !cases.some(({ reference }) => reference === each));
  if (about) throw new Refusal('not-found', { code: 'not-found', field, about });
  return cases.map(({ id }) => id);
}

async function addMatches({ name }: Actor, messageId: string, caseIds: string[]): Promise<void> {
  const data = caseIds.map((caseId) => ({ messageId, caseId, reasons: [{ by: 'officer', text: name }] }));
  await db().inboxMatch.createMany({ data, skipDuplicates: true });
}

/** An officer says that a message has been seen to, or that it has not. A reminder that waited for it then goes. */
export async function settleMessage(actor: Actor, id: string, input: unknown): Promise<void> {
  const { subject } = await visibleMessage(actor, id);
  requireRole(actor, isOfficer);
  const { as, reference } = parseInput(settleSchema, withoutEmpty(input));
  const recordedIn = (as === 'recorded' && reference) || null;
  const caseIds = await caseIdsOf(actor, recordedIn ? [recordedIn] : [], 'reference');
  const settled = as === 'unread' ? { settledBy: null, settledAt: null } : { settledBy: actor.name, settledAt: now() };
  await inTransaction(async (tx) => {
    await tx.inboxMessage.updateMany({ where: { id }, data: { state: STORED_STATE[as], recordedIn, ...settled } });
    await addMatches(actor, id, caseIds);
    await audit(tx, actor, { code: `inbox-${as}`, subject });
    await sweepSoon(tx);
  });
}

/** An officer says which cases a message belongs to, in place of those that it seemed to. Its tables are read anew. */
export async function assignMessage(actor: Actor, id: string, references: unknown): Promise<void> {
  const { subject, kind, content } = await visibleMessage(actor, id);
  requireRole(actor, isOfficer);
  const named = parseInput(assignSchema, { references }).references.map((each) => each.toUpperCase());
  const caseIds = await caseIdsOf(actor, named, 'references');
  const parts = kind === 'letter' && (await withFiles(readStored(contentSchema, content)));
  const answers = parts ? await answersIn(actor.party, parts, caseIds) : [];
  await inTransaction(async (tx) => {
    await takeTurn(tx, `inbox/${id}`);
    await tx.inboxMessage.updateMany({ where: { id }, data: { answers: storableJson(answers) } });
    await tx.inboxMatch.deleteMany({ where: { messageId: id, caseId: { notIn: caseIds } } });
    await addMatches(actor, id, caseIds);
    await audit(tx, actor, { code: 'inbox-assigned', subject, values: { references: named.join(', ') || '—' } });
    await sweepSoon(tx);
  });
}
