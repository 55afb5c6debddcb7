import { renderPdf, type Document } from '@/lib/documents/pdf';
import type { Words } from '@/lib/i18n/words';
import { renderMail } from '../render';
import type { ComposedLetter, DraftLetter } from './letter';

/** A letter in its final words as its mail and its PDF. */
export async function printDraft<Kind extends string>(
  { kind, name, document, inMail, enclosed = [] }: DraftLetter<Kind>,
  words: Words,
  createdAt: Date,
): Promise<ComposedLetter<Kind>> {
  const content = await renderPdf(document, words, createdAt);
  const inBody: Document = { ...document, annexes: inMail?.annexes ?? document.annexes };
  return {
    kind,
    subject: document.title,
    ...(await renderMail(inBody, words)),
    files: [{ name: `${name}.pdf`, contentType: 'application/pdf', content }, ...enclosed],
  };
}
