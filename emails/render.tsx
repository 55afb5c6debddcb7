import { render } from '@react-email/render';
import type { Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { MailPage } from './mail-page';
import { plainText } from './plain-text';

/** The two bodies of a mail. Neither loads anything from elsewhere. */
export async function renderMail(document: Document, words: Words): Promise<{ text: string; html: string }> {
  return {
    text: plainText(document, words),
    html: await render(<MailPage document={document} locale={words.locale} />),
  };
}
