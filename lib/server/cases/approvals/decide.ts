import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { audit } from '../../audit/audit';
import { db } from '../../database/client';
import { inTurn } from '../../ledger/outgoing';
import { now } from '../../platform/clock';
import { parseInput, prose, withoutEmpty } from '../../platform/input';
import { storeFinal } from './papers';
import { viewWaiting, type Waiting } from './read';
import { rerun } from './rerun';
import { advance, send } from './send';
import { changeWaiting, LIVE, OPEN, requireState, visibleWaiting, type StoredWaiting } from './stored';
import { tellOfWaiting } from './tell';
import { isWaiting } from './waits';

export const decisionSchema = z.object({
  decision: z.enum(['approve', 'return']),
  comment: prose().optional().describe('Needed to return a letter.'),
});

/** Approves a colleague's letter, which then leaves or waits for its signature; or returns it with a comment. */
export async function decideApproval(actor: Actor, id: string, input: unknown): Promise<Waiting> {
  const found = await visibleWaiting(actor, id);
  requireRole(actor, isOfficer);
  if (found.authorId === actor.id) throw new Refusal('forbidden', { code: 'approval-own-letter' });
  const { decision, comment } = parseInput(decisionSchema, withoutEmpty(input));
  if (decision === 'return' && !comment) throw new Refusal('invalid', { code: 'required', field: 'comment' });
  const decide = async (waiting: StoredWaiting): Promise<StoredWaiting> => {
    const at = now();
    const by =
      decision === 'approve' ? { approvedBy: actor.name } : { returnedBy: actor.name, state: 'returned' as const };
    let decided = await changeWaiting(db(), waiting, { ...by, comment });
    if (decision === 'approve')
      decided = await (waiting.signOutside ? storeFinal(decided, () => rerun(waiting)) : send(decided));
    // Logged last, since a letter that opens a case has none before it leaves.
    const values = { decision, author: waiting.authorName };
    await audit(db(), actor, {
      code: 'letter-decided',
      subject: waiting.subject,
      values,
      at,
      caseIds: decided.caseIds,
    });
    await tellOfWaiting(decided);
    return decided;
  };
  if (decision === 'approve') return viewWaiting(actor, await advance(found, 'approval', decide));
  return inTurn(actor.party, async () => {
    const waiting = await visibleWaiting(actor, id);
    requireState(waiting, ...LIVE);
    return viewWaiting(actor, await decide(waiting));
  });
}

/** Runs `work` on the user's own open letter. A returned one is any officer's, so that an absence strands none. */
function asAuthor<Result>(
  actor: Actor,
  id: string,
  work: (waiting: StoredWaiting) => Promise<Result>,
): Promise<Result> {
  return inTurn(actor.party, async () => {
    const waiting = await visibleWaiting(actor, id);
    requireRole(actor, isOfficer);
    if (waiting.authorId !== actor.id && waiting.state !== 'returned')
      throw new Refusal('forbidden', { code: 'approval-not-author' });
    requireState(waiting, ...OPEN);
    return work(waiting);
  });
}

export function withdrawWaiting(actor: Actor, id: string): Promise<Waiting> {
  return asAuthor(actor, id, async (waiting) => {
    await audit(db(), actor, { code: 'approval-withdrawn', subject: waiting.subject, caseIds: waiting.caseIds });
    return viewWaiting(actor, await changeWaiting(db(), waiting, { state: 'withdrawn' }));
  });
}

export const takeUpSchema = z
  .looseObject({})
  .describe('Fields of the first call that are to change. An empty text removes one. The rest stay, attachments too.');

/**
 * Puts a letter forward again, in this user's name and against the record as it now stands. `approval` names the new
 * waiting letter, and is null if nothing had to wait. After a refusal the old letter is still there.
 */
export function takeUpWaiting(actor: Actor, id: string, changes: unknown = {}): Promise<{ approval: string | null }> {
  return asAuthor(actor, id, async (waiting) => {
    const approval = await rerun(waiting, parseInput(takeUpSchema, changes), actor).then(
      () => null,
      (error: unknown) => (isWaiting(error) ? error.approval : Promise.reject(error)),
    );
    await changeWaiting(db(), waiting, { state: 'replaced' });
    return { approval };
  });
}
