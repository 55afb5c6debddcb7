import { currentState } from '@/lib/procedures/request';
import { stopOfCorrected, stopOfPreliminaryLetter, stopOfReportLetter } from '@/lib/procedures/case-letter-standing';
import type { StopReason } from '@/lib/procedures/letter-stop';
import { now } from '../../platform/clock';
import { db, inTransaction, type Transaction } from '../../database/client';
import type { Case } from '../../database/generated/client';
import { readReport } from '../interference/stored-report';
import { lockCase } from '../../ledger/append';
import { actsOf } from '../../ledger/read';
import { log } from '../../platform/log';
import { refreshNotice } from '../notices/refresh-notice';
import { readCase } from '../preliminary/stored-case';
import { readRequest } from '../requests/stored-request';
import { followLetters } from './follow-letters';
import { heldColumns, setStop } from '../../mail/stop';

/**
 * Holds a mail that has not left against the record, and says whether it may still go. A letter's case is locked
 * meanwhile, so an act that is being stored is waited for. `inHand`: the caller has the mail's lease.
 */
export function holdToRecord(id: string, { inHand = false } = {}): Promise<boolean> {
  return inTransaction(async (tx) => {
    const mail = await tx.mail.findUnique({ where: { id }, include: { case: true } });
    if (!mail || mail.state === 'accepted') return false;
    if (mail.kind === 'notice') await refreshNotice(tx, mail);
    else if (mail.kind === 'letter' && mail.case) await holdLetters(tx, mail.case, inHand ? id : undefined);
    const { state, obstacle } = await tx.mail.findUniqueOrThrow({ where: { id }, select: heldColumns });
    return state === 'queued' || obstacle === 'refused';
  });
}

/** Locks the request until `tx` ends. */
export async function holdRequestLetters(tx: Transaction, id: string, inHand?: string): Promise<void> {
  await tx.$queryRaw`SELECT 1 FROM "Request" WHERE id = ${id} FOR NO KEY UPDATE`;
  const request = await readRequest({ id });
  if (request) await followLetters(tx, id, currentState(request.file, now()), inHand);
}

/** Locks the case until `tx` ends. */
export async function holdLetters(
  tx: Transaction,
  { id, kind }: Pick<Case, 'id' | 'kind'>,
  inHand?: string,
): Promise<void> {
  if (kind === 'request') return holdRequestLetters(tx, id, inHand);
  await lockCase(tx, id);
  const letters = await tx.mail.findMany({
    where: { caseId: id, kind: 'letter', state: { not: 'accepted' } },
    select: { ...heldColumns, actNumber: true },
  });
  if (letters.length === 0) return;
  const stopOf = await stopsIn(id, kind);
  for (const letter of letters) {
    const reason = stopOf(letter.actNumber ?? 0);
    await setStop(tx, letter, reason ? { ...reason, owed: [] } : null, letter.id === inHand);
  }
}

async function stopsIn(id: string, kind: Case['kind']): Promise<(number: number) => StopReason | undefined> {
  if (kind === 'preliminary') {
    const acts = actsOf((await readCase({ id }))!);
    return (number) => stopOfCorrected(acts, number) ?? stopOfPreliminaryLetter(acts, number);
  }
  const acts = actsOf((await readReport({ id }))!);
  return (number) => stopOfCorrected(acts, number) ?? stopOfReportLetter(acts, number);
}

/** Shows what has become of the waiting letters of items 3.3 and 3.4, also while no mail can be tried. */
export async function holdCaseLetters(): Promise<void> {
  const waiting = await db().mail.findMany({
    where: { kind: 'letter', case: { kind: { not: 'request' } }, OR: [{ state: 'queued' }, { obstacle: 'refused' }] },
    select: { id: true },
  });
  for (const { id } of waiting)
    await holdToRecord(id).catch((error: unknown) =>
      log.error({ err: error, mail: id }, 'A mail could not be held against the record'),
    );
}
