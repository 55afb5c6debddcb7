import type { Day } from '@/lib/arrangement/day';
import type { Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { describeAct } from '@/lib/procedures/preliminary';
import { caseFacts, meaning, offerAnnexes, quoted, type WrittenCase } from './passages';

/** The whole case as it stands. Until both Parties have approved, every page says that it coordinates nothing. */
export function recordDocument(words: Words, found: WrittenCase, today: Day): Document {
  const { t } = words;
  const { reference, operators, acts, state } = found;
  const rows = acts.map((act) => [
    String(act.number),
    words.day(act.on),
    [describeAct(words, act, operators), state.voided.includes(act.number) && t('preliminary.voided'), act.reason]
      .filter(Boolean)
      .join('\n'),
    act.letter ?? '',
    act.authorName,
  ]);
  const columns = (['number', 'day', 'step', 'letter', 'enteredBy'] as const).map((name) => ({
    heading: t(`preliminary.${name}`),
  }));
  return {
    title: t('preliminary.record.title', { reference }),
    stamp: state.status === 'approved' ? undefined : t('preliminary.record.stamp'),
    blocks: [
      { type: 'paragraph', style: 'small', text: t('letter.arrangement') },
      caseFacts(words, found),
      meaning(words, found),
      ...quoted(t('preliminary.terms'), state.offer.terms),
      { type: 'heading', text: t('preliminary.history') },
      { type: 'table', columns, rows },
    ],
    annexes: offerAnnexes(words, found),
    footer: t('preliminary.record.footer', { reference, today: { day: today } }),
  };
}
