import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { describeWarning, type Warning } from '@/lib/procedures/request';

export interface WarnedRequest {
  reference: string;
  url: string;
  warnings: Warning[];
}

const NO_DAY = '9999';
const isSilence = ({ code }: Warning): boolean => code === 'silence-will-be-consent';
const nearestDay = ({ warnings }: WarnedRequest): string =>
  warnings.map(({ dueOn }) => dueOn ?? NO_DAY).sort()[0] ?? NO_DAY;

/** A day's warnings. Where silence would give spectrum away, that comes first and names the mail. */
export function digestDocument(words: Words, requests: readonly WarnedRequest[]): Document {
  const { t } = words;
  const byDay = requests.toSorted(
    (a, b) => nearestDay(a).localeCompare(nearestDay(b)) || a.reference.localeCompare(b.reference),
  );
  const silent = byDay.filter(({ warnings }) => warnings.some(isSilence));
  const ordered = [...new Set([...silent, ...byDay])];
  const named = silent.length > 0 ? silent : ordered;
  return {
    title: t(silent.length > 0 ? 'noticeMail.digest.silence' : 'noticeMail.digest.other', {
      count: named.length,
      reference: named[0]?.reference ?? '',
    }),
    blocks: ordered.flatMap(({ reference, url, warnings }): Block[] => [
      { type: 'heading', text: reference },
      { type: 'list', items: warnings.map((warning) => describeWarning(words, warning)) },
      { type: 'link', text: t('noticeMail.open', { reference }), url },
    ]),
    footer: t('noticeMail.why'),
  };
}
