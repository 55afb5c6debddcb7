import { z } from 'zod';
import { readStored } from '@/lib/record/stored';
import type { RequestState } from '@/lib/procedures/request';
import type { LetterStanding, Stop, WrittenLetter } from '@/lib/procedures/letter-stop';
import type { Transaction } from '../../database/client';
import type { Mail } from '../../database/generated/client';
import { readLetterRequests, standingOfAnswers } from '../answers/standing';
import { rulesOfRequest, type LetterRules } from './letter-rules';
import { ordinaryLetterNumbers } from '../letter-book/hold';
import { heldColumns, isStopped, setStop, stopOf, type HeldMail } from '../../mail/stop';

type Letter = HeldMail & Pick<Mail, 'actNumber' | 'basis'>;

const basisSchema = z
  .object({ afterAct: z.number(), editions: z.number(), assignments: z.array(z.string()) })
  .partial()
  .nullable();
const writtenOf = ({ actNumber, basis }: Letter): WrittenLetter => ({
  ...readStored(basisSchema, basis),
  act: actNumber!,
});
const isUnsent = ({ state, obstacle }: Letter): boolean => state !== 'accepted' && obstacle !== 'on-paper';

/** For a caller that has locked a request and derived its state. */
export function followLetters(tx: Transaction, caseId: string, state: RequestState): Promise<void> {
  return followRules(tx, caseId, rulesOfRequest(caseId, state));
}

/**
 * Brings a case's letters in line with its record: stops those that it no longer supports, queues again those that it
 * supports again, and notes receipts. The case must be locked. `inHand` is the letter that the caller is sending.
 */
export async function followRules(tx: Transaction, caseId: string, rules: LetterRules, inHand?: string): Promise<void> {
  const letters = await tx.mail.findMany({
    where: {
      caseId,
      kind: 'letter',
      actNumber: { not: null, notIn: await ordinaryLetterNumbers(tx, caseId) },
      inLetter: null,
    },
    select: { ...heldColumns, actNumber: true, basis: true, receivedOn: true },
    orderBy: { createdAt: 'asc' },
  });
  const standingOf = letters.some(isUnsent) ? await rules.readStandings() : undefined;
  for (const actNumber of new Set(letters.map((each) => each.actNumber))) {
    const ofAct = letters.filter((each) => each.actNumber === actNumber);
    const stops = standingOf ? stopsOf(ofAct, (each) => standingOf(writtenOf(each))) : [];
    for (const [index, letter] of ofAct.entries()) {
      const { id } = letter;
      const stop = stops[index] ?? null;
      if (isUnsent(letter)) await setStop(tx, letter, stop, id === inHand);
      // A letter that is still needed is never shown as received, though some of its assignments may have been.
      const isDone = !isUnsent(letter) || (stop?.owed.length === 0 && index === ofAct.length - 1);
      const receivedOn = (isDone && rules.receiptOf?.(actNumber!)) || null;
      if (receivedOn !== letter.receivedOn) await tx.mail.updateMany({ where: { id }, data: { receivedOn } });
    }
  }
  for (const id of rules.inLetters ?? []) await followAnswers(tx, id, inHand);
}

/** A letter of answers is held against all its acts. Only `holdToRecord` locks all their cases, and it has the last word. */
async function followAnswers(tx: Transaction, inLetter: string, inHand?: string): Promise<void> {
  const letters = await tx.mail.findMany({
    where: { inLetter },
    select: { ...heldColumns, actNumber: true, basis: true },
    orderBy: { createdAt: 'asc' },
  });
  if (!letters.some(isUnsent)) return;
  const requests = await readLetterRequests(inLetter);
  const stops = stopsOf(letters, ({ basis }) => standingOfAnswers(requests, inLetter, basis));
  for (const [index, letter] of letters.entries())
    if (isUnsent(letter)) await setStop(tx, letter, stops[index] ?? null, letter.id === inHand);
}

/** For the letters of one act, oldest first. What none of them will say is owed, and is noted on the last that was stopped. */
function stopsOf(letters: Letter[], standingOf: (letter: Letter) => LetterStanding): (Stop | null)[] {
  const standings = letters.map((each) => (isUnsent(each) ? standingOf(each) : undefined));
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
