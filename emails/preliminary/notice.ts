import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { awaited, describeAct, describeAwaited } from '@/lib/procedures/preliminary';
import { caseFacts, meaning, quoted, type WrittenCase } from './passages';

export interface Notice {
  /** A `task` goes to whoever must act. */
  kind: 'task' | 'news';
  url: string;
}

export function noticeDocument(words: Words, found: WrittenCase, { kind, url }: Notice): Document {
  const { t } = words;
  const { reference, operators, acts, state } = found;
  const act = acts.at(-1) ?? state.answered;
  const step = describeAct(words, act, operators);
  const items = awaited(state).map((each) => describeAwaited(words, each, operators));
  const next: Block[] =
    items.length > 0
      ? [
          { type: 'heading', text: t('noticeMail.next') },
          { type: 'list', items },
        ]
      : [];
  return {
    title: t(`preliminary.mail.${kind}`, { reference, step }),
    blocks: [
      { type: 'paragraph', text: t('preliminary.mail.latest', { step, on: { day: act.on } }) },
      ...quoted(t('preliminary.reason'), act.reason),
      caseFacts(words, found),
      meaning(words, found),
      ...next,
      { type: 'link', button: true, text: t('noticeMail.open', { reference }), url },
    ],
    footer: t('preliminary.mail.why'),
  };
}
