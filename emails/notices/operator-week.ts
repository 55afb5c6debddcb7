import type { Day } from '@/lib/arrangement/day';
import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { describeStatus, type AssignmentState } from '@/lib/procedures/request';

const ROWS_SHOWN = 50;

interface Line extends Pick<AssignmentState, 'id' | 'status' | 'dueOn' | 'station' | 'outcome'> {
  reference: string;
  conditionsWithheld: boolean;
  refusalReason?: string;
}

interface Week {
  operator: string;
  today: Day;
  changed: Line[];
  waiting: Line[];
  url: string;
}

/** It points to conditions and reasons and quotes none, since a mail cannot be taken back when they are corrected. */
export function operatorWeekDocument(words: Words, { operator, today, changed, waiting, url }: Week): Document {
  const { t } = words;
  return {
    title: t('own.digest.title', { changed: changed.length, waiting: waiting.length }),
    blocks: [
      { type: 'paragraph', text: t('own.digest.lead', { operator, today: { day: today } }) },
      ...part(words, t('own.digest.changed'), changed),
      ...part(words, t('own.digest.waiting'), waiting),
      { type: 'link', button: true, text: t('noticeMail.openOwn'), url },
    ],
    footer: t('noticeMail.whyOperator'),
  };
}

function part(words: Words, heading: string, lines: Line[]): Block[] {
  if (lines.length === 0) return [];
  const { t } = words;
  const items = lines
    .slice(0, ROWS_SHOWN)
    .map(({ id, station, reference, status, dueOn, outcome, ...line }) =>
      [
        [id, station.name].filter(Boolean).join(' '),
        reference,
        describeStatus(words, status),
        dueOn && t('own.digest.due', { day: { day: dueOn } }),
        (outcome?.conditions || outcome?.limits || outcome?.excludes820To821Mhz) && t('own.digest.terms'),
        line.conditionsWithheld && t('application.conditionsWithheld'),
        line.refusalReason && t('own.digest.reason'),
      ]
        .filter(Boolean)
        .join(' · '),
    );
  if (lines.length > ROWS_SHOWN) items.push(t('noticeMail.more', { count: lines.length - ROWS_SHOWN }));
  return [
    { type: 'heading', text: heading },
    { type: 'list', items },
  ];
}
