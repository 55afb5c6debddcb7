import type { Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { needsOfficer, type Stop } from '@/lib/procedures/letter-stop';

/** What an officer is to do about a stopped letter. */
export function adviceOn({ t }: Words, { code, owed }: Stop): string {
  if (owed.length > 0) return t(`outbox.advice.${code === 'other-channel' ? 'paper' : 'anew'}`);
  if (code === 'irregular' || code === 'day-passed' || code === 'deemed-agreed') return t(`outbox.advice.${code}`);
  return t('outbox.advice.none');
}

export function stoppedDocument(
  words: Words,
  { subject, stop, url }: { subject: string; stop: Stop; url: string },
): Document {
  const { t } = words;
  return {
    title: t(`noticeMail.stopped.${needsOfficer(stop) ? 'task' : 'news'}`),
    blocks: [
      { type: 'quotation', text: subject },
      { type: 'paragraph', text: t(`outbox.stop.${stop.code}`) },
      { type: 'paragraph', style: 'strong', text: adviceOn(words, stop) },
      { type: 'link', button: true, text: t('noticeMail.stopped.open'), url },
    ],
    footer: t('noticeMail.why'),
  };
}
