import { recordDocument } from '@/emails/preliminary/record';
import { renderPdf } from '@/lib/exchange/document';
import { Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '../accounts/actor';
import { now, todayIn } from '../clock';
import { readBlob, type NewFile } from '../files/blobs';
import { getPreliminary } from './access';

export async function getPreliminaryRecord(actor: Actor, reference: string, words: Words): Promise<NewFile> {
  const document = recordDocument(words, await getPreliminary(actor, reference), todayIn(actor.party));
  return { name: `${reference}.pdf`, contentType: 'application/pdf', content: await renderPdf(document, words, now()) };
}

/** An attachment, or a letter's PDF. */
export async function getPreliminaryFile(actor: Actor, reference: string, sha256: string): Promise<NewFile> {
  const { acts } = await getPreliminary(actor, reference);
  const file = acts
    .flatMap(({ attachments, letterFile }) => [...attachments, letterFile])
    .find((each) => each?.sha256 === sha256);
  if (!file) throw new Refusal('not-found', { code: 'not-found' });
  return { name: file.name, contentType: file.contentType, content: await readBlob(sha256) };
}
