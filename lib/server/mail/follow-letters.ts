import type { Day } from '@/lib/arrangement/day';
import type { ActState, RequestState } from '@/lib/procedure';
import type { Transaction } from '../database/client';

/** Brings a request's letters in line with its acts: notes their receipts, and stops those whose act was voided. */
export async function followLetters(tx: Transaction, requestId: string, state: RequestState): Promise<void> {
  const letters = await tx.mail.findMany({
    where: { requestId, kind: 'letter' },
    select: { id: true, actNumber: true, receivedOn: true, obstacle: true },
  });
  for (const { id, actNumber, receivedOn: noted, obstacle } of letters) {
    const act = state.acts.find(({ number }) => number === actNumber);
    if (!act) continue;
    const receivedOn = receiptOf(act, state);
    if (receivedOn !== noted) await tx.mail.updateMany({ where: { id }, data: { receivedOn } });
    if (act.voided)
      await tx.mail.updateMany({
        where: { id, state: { not: 'accepted' } },
        data: { state: 'failed', obstacle: 'voided' },
      });
    else if (obstacle === 'voided')
      await tx.mail.updateMany({ where: { id, obstacle: 'voided' }, data: { state: 'queued', obstacle: null } });
  }
}

/** Article 4 records a receipt for a request, for proposals and for a reminder. Other letters have none. */
function receiptOf(act: ActState, state: RequestState): Day | null {
  if (act.voided) return null;
  const covered = new Set(act.assignments);
  const days = state.assignments.flatMap(({ id, round, earlierRounds }) => {
    if (!covered.has(id)) return [];
    const own = [...earlierRounds, round].findLast((each) => each && each.openedBy <= act.number);
    const day = act.type === 'remind' ? own?.reminderReceivedOn : own?.openedBy === act.number && own.receivedOn;
    return day && day >= act.on ? [day] : [];
  });
  return days.sort()[0] ?? null;
}
