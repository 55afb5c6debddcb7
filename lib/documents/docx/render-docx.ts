import type { Words } from '@/lib/i18n/words';
import type { Document } from '../pdf/document';

export const DOCX_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

/** The letter's own pages, to edit and sign elsewhere. The annexes with the figures stay Borderband's own PDF. */
export async function renderDocx(document: Document, words: Words): Promise<Buffer> {
  // The package is large, and few letters need it.
  const { packLetter } = await import('./pack-letter');
  return packLetter(document, words);
}
