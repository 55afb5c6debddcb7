import type { Block, Document } from '@/lib/exchange/document/document';
import type { Words } from '@/lib/i18n/words';

interface About {
  reference: string;
  url: string;
  comment?: string;
}

function mailOf({ t }: Words, title: string, blocks: Block[], { reference, url, comment }: About): Document {
  const quoted: Block[] = comment ? [{ type: 'quotation', text: comment }] : [];
  return {
    title,
    blocks: [...blocks, ...quoted, { type: 'link', button: true, text: t('noticeMail.open', { reference }), url }],
  };
}

/** To the officers. */
export function submittedMail(words: Words, about: About & { operator: string; count: number }): Document {
  const { reference, operator, count } = about;
  const text = words.t('application.mail.submitted', { operator, count });
  return mailOf(
    words,
    words.t('application.mail.submittedSubject', { reference }),
    [{ type: 'paragraph', text }],
    about,
  );
}

/** To the operator. */
export function decidedMail(words: Words, about: About & Record<'clear' | 'request' | 'return', string[]>): Document {
  const blocks = (['clear', 'request', 'return'] as const)
    .filter((decision) => about[decision].length > 0)
    .map((decision): Block => ({
      type: 'paragraph',
      text: words.t(`application.mail.${decision}`, { ids: words.list(about[decision]) }),
    }));
  return mailOf(words, words.t('application.mail.decidedSubject', { reference: about.reference }), blocks, about);
}
