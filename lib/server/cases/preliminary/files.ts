import { recordDocument } from '@/emails/preliminary/record';
import { renderPdf } from '@/lib/documents/pdf';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '../../accounts/actor';
import { now, todayIn } from '../../platform/clock';
import type { NewFile } from '../../files/blobs';
import { getPreliminary } from './access';

export async function getPreliminaryRecord(actor: Actor, reference: string, words: Words): Promise<NewFile> {
  const document = recordDocument(words, await getPreliminary(actor, reference), todayIn(actor.party));
  return { name: `${reference}.pdf`, contentType: 'application/pdf', content: await renderPdf(document, words, now()) };
}
