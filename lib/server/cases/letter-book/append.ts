import { Refusal } from '@/lib/i18n/problem';
import { attachmentsOf } from '@/lib/record/chain';
import type { Entry } from '@/lib/record/entry';
import { inTransaction, type Transaction } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { lockCase, sealAct, storeAct, type NewAct } from '../../ledger/append';
import type { StoredCase } from '../../ledger/read';
import { queueMail } from '../../mail/queue-mail';
import { lockApplications } from '../applications/stored-application';
import { addresseeOf } from './compose';
import { holdOrdinaryLetters } from './hold';

/** The lock under which the case's own acts are appended. A request's version tells its forms that the file has grown. */
async function lock(tx: Transaction, { id, kind }: StoredCase, { enteredBy }: Entry): Promise<void> {
  if (kind === 'application') await lockApplications(tx, enteredBy);
  if (kind !== 'request') return lockCase(tx, id);
  const { undone } = await tx.request.update({
    where: { id },
    data: { version: { increment: 1 } },
    select: { undone: true },
  });
  if (undone) throw new Refusal('conflict', { code: 'past-undone' });
}

type Added = Pick<NewAct<Entry>, 'act' | 'compose' | 'isMailed'> & { authorName: string; attachments: NewFile[] };

/** Stores an ordinary letter or its correction. Nothing is derived anew but the register of letters, so nothing can move. */
export async function appendLetter(stored: StoredCase, added: Added): Promise<void> {
  const { authorName, attachments, compose, isMailed } = added;
  const { kind, id: caseId } = stored;
  // Every act of a request names its assignments, and a letter none.
  const act = kind === 'request' ? { ...added.act, assignments: [] } : added.act;
  // As with the case's own acts, operators see neither the scans of 3.3 nor who works on their application.
  const kept =
    kind === 'preliminary'
      ? { authorName, staffOnly: { attachments } }
      : kind === 'application'
        ? act.type === 'correct'
          ? { staffOnly: { authorName, attachments } }
          : { attachments, staffOnly: { authorName } }
        : { authorName, attachments };
  const sealed = await sealAct(stored, { act, compose, ...kept });
  const [letter] = sealed.entry.letters;
  const addressee = await addresseeOf(stored, act.party);
  await inTransaction(async (tx) => {
    await lock(tx, stored, act);
    await storeAct(tx, sealed);
    if (letter && isMailed) {
      const { subject, text, html, files } = letter;
      await queueMail(tx, {
        ...{ kind: 'letter', party: act.party, caseId, actNumber: act.number, ...addressee },
        ...{ subject, text, html, enclosures: [...files, ...attachmentsOf(sealed.entry)] },
      });
    }
    await holdOrdinaryLetters(tx, caseId);
  });
}
