import type { ComposedLetter, DraftLetter } from '@/emails/letters';
import { renderMail } from '@/emails/render';
import { renderPdf } from '@/lib/documents/pdf';
import type { Block, Document } from '@/lib/documents/pdf/document';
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
  /** Paragraphs that come last before the signature. */
  added?: string[];
}

/** An act's letter as mail and PDF, with the hash by which its addressee can test a dossier. */
export async function renderLetter(
  { reference, act, hash, inMail, added = [], ...written }: Written,
  words: Words,
): Promise<NewLetter> {
  const { number, type } = act;
  const footer = hash && reference && words.t('letter.footer', { reference, number, hash });
  const blocks = written.document.blocks.flatMap((block): Block[] =>
    block.type === 'signature' ? [...added.map((text): Block => ({ type: 'paragraph', text })), block] : [block],
  );
  const document = { ...written.document, blocks, footer: footer ?? written.document.footer };
  const name = [reference, number, type, !hash && 'preview'].filter(Boolean).join('-');
  return printLetter({ kind: type, name, document, inMail }, words);
}

/** Every letter of every kind of case becomes its mail and its PDF here. */
export async function printLetter<Kind extends string>(
  { kind, name, document, inMail, enclosed = [] }: DraftLetter<Kind>,
  words: Words,
): Promise<ComposedLetter<Kind>> {
  const content = await renderPdf(document, words, now());
  return {
    kind,
    subject: document.title,
    ...(await renderMail({ ...document, ...inMail }, words)),
    files: [{ name: `${name}.pdf`, contentType: 'application/pdf', content }, ...enclosed],
  };
}
