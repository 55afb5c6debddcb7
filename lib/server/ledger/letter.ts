import { renderMail } from '@/emails/render';
import { renderPdf } from '@/lib/documents/pdf';
import type { Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import type { Entry } from '@/lib/record/entry';
import { now } from '../platform/clock';
import type { NewLetter } from './append';

interface Written {
  /** A new case has none yet in a preview. */
  reference?: string;
  act: Entry;
  /** Absent in a preview. */
  hash?: string;
  document: Document;
  /** Where the mail's text differs from the PDF. */
  inMail?: Partial<Document>;
}

/** An act's letter as mail and PDF, with the hash by which its addressee can test a dossier. */
export async function renderLetter(
  { reference, act, hash, inMail, ...written }: Written,
  words: Words,
): Promise<NewLetter> {
  const { number, type } = act;
  const footer = hash && reference && words.t('letter.footer', { reference, number, hash });
  const document = { ...written.document, footer: footer ?? written.document.footer };
  const name = `${[reference, number, type, !hash && 'preview'].filter(Boolean).join('-')}.pdf`;
  return {
    kind: type,
    subject: document.title,
    ...(await renderMail({ ...document, ...inMail }, words)),
    files: [{ name, contentType: 'application/pdf', content: await renderPdf(document, words, now()) }],
  };
}
