import type { Day } from '@/lib/arrangement/day';
import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';

interface Stake {
  code: 'silence' | 'period' | 'none';
  dueOn: Day | null;
}

interface Unsent {
  subject: string;
  case: { reference: string } | null;
  isBounced: boolean;
  lastError: string | null;
  stake: Stake;
  url: string;
}

export function describeStake({ t }: Words, { code, dueOn }: Stake): string {
  if (dueOn) return t('outbox.stake.silence', { day: { day: dueOn } });
  return t(code === 'period' ? 'outbox.stake.period' : 'outbox.stake.none');
}

const answerIn = ({ t }: Words, answer: string | null): Block[] =>
  answer ? [{ type: 'paragraph', text: t('outbox.answered', { answer }) }] : [];

export function unsentDocument(
  words: Words,
  { subject, isBounced, lastError, stake, url, ...letter }: Unsent,
): Document {
  const { t } = words;
  const title = t(isBounced ? 'outbox.cameBack' : 'outbox.hasNotLeft');
  return {
    title: letter.case ? `${letter.case.reference}: ${title}` : title,
    blocks: [
      { type: 'quotation', text: subject },
      { type: 'paragraph', style: 'strong', text: describeStake(words, stake) },
      ...answerIn(words, lastError),
      { type: 'link', button: true, text: t('noticeMail.stopped.open'), url },
    ],
    footer: t('noticeMail.why'),
  };
}

export function relayDocument(words: Words, answer: string, url: string): Document {
  const { t } = words;
  return {
    title: t('outbox.trouble.title'),
    blocks: [
      { type: 'paragraph', text: t('outbox.trouble.relay') },
      ...answerIn(words, answer),
      { type: 'link', button: true, text: t('outbox.title'), url },
    ],
    footer: t('noticeMail.why'),
  };
}
