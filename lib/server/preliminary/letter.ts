import { letterDocument } from '@/emails/preliminary/letter';
import { renderMail } from '@/emails/render';
import { otherParty } from '@/lib/arrangement/party';
import { renderPdf } from '@/lib/exchange/document';
import { now } from '../clock';
import type { Transaction } from '../database/client';
import { describeFile, storeFiles, type StoredFile } from '../files/blobs';
import { bothAdministrations, letterWords } from '../installation/contacts';
import { queueMail } from '../mail/queue-mail';
import type { StoredAct, StoredCase } from './stored-case';

/** Queues the letter that tells the other Party of a step, and returns its PDF. */
export async function writeLetter(tx: Transaction, found: StoredCase, act: StoredAct): Promise<StoredFile> {
  const words = await letterWords(act.party);
  const contacts = await bothAdministrations();
  const document = letterDocument(words, found, act, contacts);
  const name = `${found.reference}-${act.number}-${act.type}.pdf`;
  const pdf = { name, contentType: 'application/pdf', content: await renderPdf(document, words, now()) };
  await queueMail(tx, {
    kind: 'letter',
    party: act.party,
    toParty: otherParty(act.party),
    subject: document.title,
    // The annexes can run to thousands of rows, so they travel in the PDF alone.
    ...(await renderMail({ ...document, annexes: [] }, words)),
    enclosures: [...(await storeFiles(tx, [pdf])), ...act.attachments],
  });
  return describeFile(pdf);
}
