import { z } from 'zod';
import type { Stop } from '@/lib/procedures/letter-stop';
import { entrySchema, type Entry } from '@/lib/record/entry';
import { ordinaryLettersOf, REPLACEABLE_IN_LETTER } from '@/lib/record/ordinary-letter';
import { readStored } from '@/lib/record/stored';
import type { Transaction } from '../../database/client';
import { heldColumns, isStopped, setStop } from '../../mail/stop';

const basisSchema = z.object({ afterAct: z.number() }).nullable();

export async function ordinaryLetterNumbers(tx: Transaction, caseId: string): Promise<number[]> {
  const where = { caseId, body: { path: ['type'], equals: 'letter' } };
  return (await tx.act.findMany({ where, select: { number: true } })).map(({ number }) => number);
}

/** Only a correction of its own makes an ordinary letter untrue. */
function stopOf(acts: Entry[], number: number, afterAct: number, reference: string): Stop | null {
  const [present, written] = [acts, acts.slice(0, afterAct)].map((record) =>
    ordinaryLettersOf(record).find((each) => each.number === number),
  );
  if (!present || present.voided) return { kind: 'untrue', code: 'voided', owed: [] };
  if (present.channel !== 'email') return { kind: 'untrue', code: 'other-channel', owed: [reference] };
  const isTrue = REPLACEABLE_IN_LETTER.every((field) => present[field] === written?.[field]);
  return isTrue ? null : { kind: 'untrue', code: 'corrected', owed: [reference] };
}

/** Stops the waiting ordinary letters of a locked case that have been corrected. `inHand` is being sent by the caller. */
export async function holdOrdinaryLetters(tx: Transaction, caseId: string, inHand?: string): Promise<void> {
  const numbers = await ordinaryLetterNumbers(tx, caseId);
  if (numbers.length === 0) return;
  const mails = await tx.mail.findMany({
    where: { caseId, kind: 'letter', actNumber: { in: numbers } },
    select: { ...heldColumns, actNumber: true, basis: true },
    orderBy: { createdAt: 'asc' },
  });
  const unsent = mails.filter(({ state, obstacle }) => state !== 'accepted' && obstacle !== 'on-paper');
  if (unsent.length === 0) return;
  const select = { reference: true, acts: { select: { body: true }, orderBy: { number: 'asc' } } } as const;
  const stored = await tx.case.findUniqueOrThrow({ where: { id: caseId }, select });
  const acts = stored.acts.map(({ body }) => readStored(entrySchema, body));
  for (const mail of unsent) {
    const number = mail.actNumber!;
    const stop = stopOf(acts, number, readStored(basisSchema, mail.basis)?.afterAct ?? number, stored.reference);
    // Once another has been written in its place, a letter stays stopped.
    const isReplaced = isStopped(mail) && mails.findLast((each) => each.actNumber === number) !== mail;
    const replaced: Stop = { kind: 'untrue', code: stop?.code ?? 'corrected', owed: [] };
    await setStop(tx, mail, isReplaced ? replaced : stop, mail.id === inHand);
  }
}
