import { isRefusal, Refusal, type Problem } from '@/lib/i18n/problem';
import { keptRefusal } from '../../accounts/once';
import { db } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { inTurn } from '../../ledger/outgoing';
import { attempt } from './attempt';
import { areAlike, effectOf, standingsOf } from './effects';
import { goBack, whyOutdated } from './go-back';
import { rerun } from './rerun';
import { changeWaiting, readWaiting, requireState, type StoredWaiting, type WaitingState } from './stored';

/**
 * Moves a waiting letter on, one officer at a time. If the record no longer allows that, the letter goes back to its
 * author, and that is kept although the call is refused.
 */
export async function advance<Result>(
  { id, party }: StoredWaiting,
  from: WaitingState,
  step: (waiting: StoredWaiting) => Promise<Result>,
): Promise<Result> {
  const outcome = await inTurn(party, async (): Promise<{ result: Result } | { reasons: Problem[] }> => {
    const waiting = readWaiting(await db().waitingLetter.findUniqueOrThrow({ where: { id } }));
    requireState(waiting, from);
    await db().$executeRaw`SAVEPOINT advance`;
    try {
      const reason = await whyOutdated(waiting);
      if (reason) throw new Refusal('conflict', reason);
      return { result: await step(waiting) };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await db().$executeRaw`ROLLBACK TO SAVEPOINT advance`;
      await goBack(waiting, error.problems);
      return { reasons: error.problems };
    }
  });
  if ('result' in outcome) return outcome.result;
  throw keptRefusal(new Refusal('conflict', { code: 'approval-went-back' }, ...outcome.reasons));
}

/** Makes the act, as its author and today, provided that it does what the approver was shown. */
export async function send(waiting: StoredWaiting, signed?: NewFile): Promise<StoredWaiting> {
  const { approvedBy, number, reference, caseIds } = waiting;
  const release = {
    approvedBy: approvedBy ?? undefined,
    number: number ?? undefined,
    reference: reference ?? undefined,
  };
  const before = await standingsOf(caseIds);
  const made = await attempt({ ...release, signed }, () => rerun(waiting));
  const ids = [...new Set([...made.acts.map(({ caseId }) => caseId), ...made.about])];
  const after = await standingsOf(ids);
  const effects = ids.map((id, index) => effectOf(id, made, before[caseIds.indexOf(id)] ?? null, after[index]!));
  if (made.letters.length === 0 || !areAlike(effects, waiting.effects))
    throw new Refusal('conflict', { code: 'approval-case-changed' });
  return changeWaiting(db(), waiting, {
    ...{ state: 'sent', caseIds: ids, number: made.acts[0]?.act.letter },
    effects: effects.map((effect, index) => ({ ...effect, reference: after[index]!.reference })),
  });
}
