import { audit } from '../audit/audit';
import type { Transaction } from '../database/client';

const CODES = { acceptedAt: 'letter-sent', stoppedAt: 'letter-stopped', bouncedAt: 'letter-bounced' } as const;

/** The chronology reads these instants from the outbox. Before one is cleared for a new sending, it moves to the log. */
export async function keepPast(tx: Transaction, id: string, columns: (keyof typeof CODES)[]): Promise<void> {
  const mail = await tx.mail.findFirst({ where: { id, kind: 'letter' } });
  if (!mail) return;
  const { party, subject, caseId, inLetter } = mail;
  const parts = inLetter ? await tx.letter.findMany({ where: { id: inLetter }, select: { caseId: true } }) : [];
  const caseIds = [...new Set([caseId ?? [], ...parts.map((part) => part.caseId)].flat())];
  const events = columns.flatMap((column) => {
    const at = mail[column];
    return at ? { code: CODES[column], at, party, subject, caseIds } : [];
  });
  await audit(tx, null, events);
}
