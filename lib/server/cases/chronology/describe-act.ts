import type { Words } from '@/lib/i18n/words';
import { historyOf } from '@/lib/record/history';
import { isUndated } from '@/lib/procedures/request/past';
import type { CaseView } from '../../ledger/view';

const shown = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

/** Each act of a case as it was entered, with what it corrects and what has since corrected it. */
export function describeActs(words: Words, view: CaseView): { what: string; details: string }[] {
  const { t } = words;
  return historyOf(view.chain).map(({ act: { voided }, kept: { act } }) => {
    const { number, on, letter, reason, corrects, voids, replacement } = act;
    const later = view.chain.flatMap((each) => (each.act.corrects === number ? each.act.number : []));
    const values = Object.entries(replacement ?? {}).map(([name, value]) => `${name} = ${shown(value)}`);
    const details = [
      isUndated(act) ? `${number}: ${t('past.dayUnknown')}` : t('chronology.entry', { number, on: { day: on } }),
      letter && t('chronology.letter', { letter }),
      corrects && t(voids ? 'chronology.voids' : 'chronology.corrects', { number: corrects }),
      values.join('; '),
      reason && t('chronology.reason', { reason }),
      later.length > 0 && t('chronology.correctedBy', { numbers: later.join(', ') }),
      voided && t('cases.void'),
    ];
    return { what: view.describe(words, number), details: details.filter(Boolean).join(' · ') };
  });
}
