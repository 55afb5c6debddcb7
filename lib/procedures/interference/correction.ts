import { dayIn } from '@/lib/arrangement/day';
import type { Problem } from '@/lib/i18n/problem';
import { standingActs } from '@/lib/record/corrections';
import { unsound, type Context, type CorrectionRules } from '@/lib/record/decide-correction';
import type { RecordedAct, Replacement } from './schema';

export function correctionRules(
  acts: readonly RecordedAct[],
  context: Context,
): CorrectionRules<RecordedAct, Replacement> {
  const early = (record: readonly RecordedAct[]): RecordedAct[] => {
    const [report, ...steps] = standingActs(record);
    return steps.filter(({ on }) => report && on < report.on);
  };
  return {
    isShared: true,
    replaceable: ({ type }) => ['on', 'letter', 'channel', ...(type === 'report' ? [] : ['text'])],
    complete: (correction) => correction,
    problemsOf(act) {
      if (act.type === 'correct' || act.type === 'letter') return [];
      const problems: Problem[] = [];
      if (act.on > dayIn(act.enteredBy, context.now)) problems.push({ code: 'interference-in-future', field: 'on' });
      if (act.recorded && !act.letter) problems.push({ code: 'required', field: 'letter' });
      if (!act.text && (act.type === 'answer' || act.type === 'persists'))
        problems.push({ code: 'required', field: 'text' });
      return problems;
    },
    conflictOf(corrected, root) {
      if (standingActs(corrected)[0]?.type !== 'report') return { code: 'correction-of-opening' };
      const known = new Set(early(acts).map(({ number }) => number));
      const broken = early(corrected).find(({ number }) => !known.has(number));
      return broken && unsound(broken, root);
    },
  };
}
