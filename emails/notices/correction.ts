import type { Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';

/** To those who were told of an act that has now been corrected. */
export function correctedMail({ t }: Words, about: { reference: string; url: string; reason?: string }): Document {
  const { reference, url, reason = '' } = about;
  return {
    title: t('cases.corrected.title', { reference }),
    blocks: [
      { type: 'paragraph', text: t('cases.corrected.lead') },
      { type: 'quotation', text: reason },
      { type: 'link', text: t('cases.corrected.open'), url, button: true },
    ],
    footer: t('noticeMail.why'),
  };
}
