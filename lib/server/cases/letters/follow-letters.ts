import type { Day } from '@/lib/arrangement/day';
import type { ActState, RequestFile, RequestState } from '@/lib/procedures/request';
import { standingOfLetter, type WrittenLetter } from '@/lib/procedures/request/letter-standing';
import type { Stop } from '@/lib/procedures/letter-stop';
import type { Transaction } from '../../database/client';
import type { Mail } from '../../database/generated/client';
import { fromJson } from '../../database/json';
import { readRequest } from '../requests/stored-request';
import { heldColumns, isStopped, setStop, stopOf, type HeldMail } from '../../mail/stop';

type Letter = HeldMail & Pick<Mail, 'actNumber' | 'basis'>;

const writtenOf = ({ actNumber, basis }: Letter): WrittenLetter => ({
  ...fromJson<Omit<WrittenLetter, 'act'> | null>(basis),
  act: actNumber!,
});
const isUnsent = ({ state, obstacle }: Letter): boolean => state !== 'accepted' && obstacle !== 'on-paper';

/**
 * Brings a request's letters in line with its record: stops those that it no longer supports, queues again those that it
 * supports again, and notes receipts. The request must be locked. `inHand` is the letter that the caller is sending.
 */
export async function followLetters(
  tx: Transaction,
  caseId: string,
  state: RequestState,
  inHand?: string,
): Promise<void> {
  const letters = await tx.mail.findMany({
    where: { caseId, kind: 'letter', actNumber: { not: null } },
    select: { ...heldColumns, actNumber: true, basis: true, receivedOn: true },
    orderBy: { createdAt: 'asc' },
  });
  const file = letters.some(isUnsent) ? (await readRequest({ id: caseId }))?.file : undefined;
  for (const actNumber of new Set(letters.map((each) => each.actNumber))) {
    const ofAct = letters.filter((each) => each.actNumber === actNumber);
    const stops = file ? stopsOf(file, ofAct, state.day) : [];
    const act = state.acts.find(({ number }) => number === actNumber);
    for (const [index, letter] of ofAct.entries()) {
      const { id } = letter;
      const stop = stops[index] ?? null;
      if (isUnsent(letter)) await setStop(tx, letter, stop, id === inHand);
      // A letter that is still needed is never shown as received, though some of its assignments may have been.
      const isDone = !isUnsent(letter) || (stop?.owed.length === 0 && index === ofAct.length - 1);
      const receivedOn = act && isDone ? receiptOf(act, state) : null;
      if (receivedOn !== letter.receivedOn) await tx.mail.updateMany({ where: { id }, data: { receivedOn } });
    }
  }
}

/** For the letters of one act, oldest first. What none of them will say is owed, and is noted on the last that was stopped. */
function stopsOf(file: RequestFile, letters: Letter[], today: Day): (Stop | null)[] {
  const standings = letters.map((each) =>
    isUnsent(each) ? standingOfLetter(file, writtenOf(each), today) : undefined,
  );
  const reasons = letters.map((letter, index) => {
    // Once another has been written in its place, a letter stays stopped.
    const isReplaced = isStopped(letter) && index < letters.length - 1;
    return isReplaced ? stopOf(letter) : standings[index]?.reason;
  });
  const said = new Set(letters.flatMap((each, index) => (reasons[index] ? [] : (writtenOf(each).assignments ?? []))));
  const last = reasons.findLastIndex(Boolean);
  return reasons.map((reason, index) => {
    const owed = index === last ? standings[index]!.needed.filter((id) => !said.has(id)) : [];
    return reason ? { kind: reason.kind, code: reason.code, owed } : null;
  });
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
