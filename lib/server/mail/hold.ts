import { currentState } from '@/lib/procedure';
import { stopOfPreliminaryLetter, stopOfReportLetter } from '@/lib/procedure/case-letter-standing';
import type { ReportEvent } from '@/lib/procedure/interference';
import type { StopReason } from '@/lib/procedure/letter-stop';
import { now } from '../clock';
import { db, inTransaction, type Transaction } from '../database/client';
import type { Mail } from '../database/generated/client';
import { fromJson } from '../database/json';
import type { StoredFile } from '../files/blobs';
import { log } from '../log';
import { refreshNotice } from '../notices/refresh-notice';
import { readCase } from '../preliminary/stored-case';
import { readRequest } from '../requests/stored-request';
import { followLetters } from './follow-letters';
import { heldColumns, setStop } from './stop';

/**
 * Holds a mail that has not left against the record, and says whether it may still go. A letter's case is locked
 * meanwhile, so an act that is being stored is waited for. `inHand`: the caller has the mail's lease.
 */
export function holdToRecord(id: string, { inHand = false } = {}): Promise<boolean> {
  return inTransaction(async (tx) => {
    const mail = await tx.mail.findUnique({ where: { id } });
    if (!mail || mail.state === 'accepted') return false;
    if (mail.kind === 'notice') await refreshNotice(tx, mail);
    else if (mail.kind === 'letter' && mail.requestId)
      await holdRequestLetters(tx, mail.requestId, inHand ? id : undefined);
    else if (mail.kind === 'letter') {
      const reason = (await reportStop(tx, mail)) ?? (await preliminaryStop(tx, mail));
      // Read again, since the lock may have been waited for.
      const held = await tx.mail.findUniqueOrThrow({ where: { id }, select: heldColumns });
      await setStop(tx, held, reason ? { ...reason, owed: [] } : null, inHand);
    }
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

/** Shows what has become of the waiting letters of items 3.3 and 3.4, also while no mail can be tried. */
export async function holdCaseLetters(): Promise<void> {
  const waiting = await db().mail.findMany({
    where: { kind: 'letter', requestId: null, OR: [{ state: 'queued' }, { obstacle: 'refused' }] },
    select: { id: true },
  });
  for (const { id } of waiting)
    await holdToRecord(id).catch((error: unknown) =>
      log.error({ err: error, mail: id }, 'A mail could not be held against the record'),
    );
}

async function reportStop(tx: Transaction, { id: mailId }: Mail): Promise<StopReason | undefined> {
  const own = await tx.interferenceEvent.findFirst({ where: { mailId } });
  if (!own) return undefined;
  const { reportId } = own;
  await tx.$queryRaw`SELECT 1 FROM "InterferenceReport" WHERE id = ${reportId} FOR NO KEY UPDATE`;
  const events = await tx.interferenceEvent.findMany({ where: { reportId }, orderBy: { number: 'asc' } });
  return stopOfReportLetter(
    events.map(({ body }) => fromJson<ReportEvent>(body)),
    fromJson<ReportEvent>(own.body),
  );
}

/** The act keeps the digest of its letter's PDF, which is the mail's first enclosure. */
async function preliminaryStop(tx: Transaction, { enclosures }: Mail): Promise<StopReason | undefined> {
  const [pdf] = enclosures as StoredFile[];
  const own =
    pdf &&
    (await tx.preliminaryAct.findFirst({
      where: { body: { path: ['letterFile', 'sha256'], equals: pdf.sha256 } },
      select: { caseId: true, number: true },
    }));
  if (!own) return undefined;
  await tx.$queryRaw`SELECT 1 FROM "PreliminaryCase" WHERE id = ${own.caseId} FOR NO KEY UPDATE`;
  const { acts } = (await readCase({ id: own.caseId }))!;
  return stopOfPreliminaryLetter(acts, acts[own.number - 1]!);
}
