import { db, inTransaction, type Transaction } from '../../database/client';
import type { Case } from '../../database/generated/client';
import { SENDABLE_AGAIN } from '../../mail/mail-state';
import { heldColumns } from '../../mail/stop';
import { log } from '../../platform/log';
import { lockRequests, requestsOfLetter } from '../answers/stored';
import { lockCase } from '../../ledger/append';
import { holdOrdinaryLetters } from '../letter-book/hold';
import { refreshNotice } from '../notices/refresh-notice';
import { followRules } from './follow-letters';
import { LETTER_RULES } from './letter-rules';

/**
 * Holds a mail that has not left against the record, and says whether it may still go. A letter's case is locked
 * meanwhile, so an act that is being stored is waited for. `inHand`: the caller has the mail's lease.
 */
export function holdToRecord(id: string, { inHand = false } = {}): Promise<boolean> {
  return inTransaction(async (tx) => {
    const mail = await tx.mail.findUnique({ where: { id }, include: { case: true } });
    if (!mail || mail.state === 'accepted') return false;
    if (mail.inLetter)
      await lockRequests(
        tx,
        (await requestsOfLetter(mail.inLetter)).map((each) => each.id),
      );
    if (mail.kind === 'notice') await refreshNotice(tx, mail);
    else if (mail.kind === 'letter' && mail.case) await holdLetters(tx, mail.case, inHand ? id : undefined);
    const { state, obstacle } = await tx.mail.findUniqueOrThrow({ where: { id }, select: heldColumns });
    return state === 'queued' || SENDABLE_AGAIN.includes(obstacle ?? '');
  });
}

/** Locks the case until `tx` ends. */
export async function holdLetters(
  tx: Transaction,
  { id, kind }: Pick<Case, 'id' | 'kind'>,
  inHand?: string,
): Promise<void> {
  const rules = await LETTER_RULES[kind]?.(tx, id);
  if (rules) await followRules(tx, id, rules, inHand);
  else await lockCase(tx, id);
  await holdOrdinaryLetters(tx, id, inHand);
}

/** Shows what has become of the waiting letters of items 3.3 and 3.4, also while no mail can be tried. */
export async function holdCaseLetters(): Promise<void> {
  const waiting = await db().mail.findMany({
    where: {
      kind: 'letter',
      case: { kind: { not: 'request' } },
      OR: [{ state: 'queued' }, { obstacle: { in: SENDABLE_AGAIN } }],
    },
    select: { id: true },
  });
  for (const { id } of waiting)
    await holdToRecord(id).catch((error: unknown) =>
      log.error({ err: error, mail: id }, 'A mail could not be held against the record'),
    );
}
