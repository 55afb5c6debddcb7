import { groupBy } from '@/lib/compliance/register';
import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';

interface About {
  reference: string;
  url: string;
  comment?: string;
}

function quoted(comment?: string): Block[] {
  return comment ? [{ type: 'quotation', text: comment }] : [];
}

function mailOf({ t }: Words, title: string, blocks: Block[], { reference, url, comment }: About): Document {
  return {
    title,
    blocks: [
      ...blocks,
      ...quoted(comment),
      { type: 'link', button: true, text: t('noticeMail.open', { reference }), url },
    ],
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

type Decided = Record<'clear' | 'request' | 'return', string[]> & { comments: ReadonlyMap<string, string> };

/** To the operator. Each comment follows the stations that it is about. */
export function decidedMail(words: Words, { reference, url, comments, ...decided }: About & Decided): Document {
  const blocks = (['clear', 'request', 'return'] as const).flatMap((decision) =>
    [...groupBy(decided[decision], (id) => comments.get(id) ?? '')].flatMap(([comment, ids]): Block[] => [
      { type: 'paragraph', text: words.t(`application.mail.${decision}`, { ids: words.list(ids) }) },
      ...quoted(comment),
    ]),
  );
  return mailOf(words, words.t('application.mail.decidedSubject', { reference }), blocks, { reference, url });
}

/** To the operator. */
export function reopenedMail(words: Words, about: About & { ids: string[] }): Document {
  const text = words.t('application.mail.reopened', { ids: words.list(about.ids) });
  const title = words.t('application.mail.reopenedSubject', { reference: about.reference });
  return mailOf(words, title, [{ type: 'paragraph', text }], about);
}
