import { dayIn } from '@/lib/arrangement/day';
import type { Problem } from '@/lib/i18n/problem';
import { standingActs } from '@/lib/record/corrections';
import { unsound, type Context, type CorrectionRules } from '@/lib/record/decide-correction';
import type { RecordedAct, Replacement } from './schema';
import { stateOf } from './state';

const OWN_FIELDS: Partial<Record<RecordedAct['type'], string[]>> = { submit: ['comment'], decide: ['comments'] };

export function correctionRules(
  acts: readonly RecordedAct[],
  { now }: Context,
): CorrectionRules<RecordedAct, Replacement> {
  return {
    isShared: false,
    replaceable: ({ type }) => ['on', ...(OWN_FIELDS[type] ?? [])],
    complete: (correction) => correction,
    problemsOf(act): Problem[] {
      const { party } = act;
      const today = dayIn(party, now);
      if (act.on > today)
        return [{ code: 'act-in-future', field: 'on', values: { today: { day: today }, party: { party } } }];
      const isBare = act.type === 'decide' && act.return.some((id) => !act.comments.some((each) => each.id === id));
      return isBare ? [{ code: 'application-needs-comment', field: 'comment' }] : [];
    },
    conflictOf(corrected, root) {
      const [before, after] = [standingActs(acts), standingActs(corrected)];
      const [submission] = after;
      if (submission?.type !== 'submit') return { code: 'correction-of-opening' };
      const stands = (among: RecordedAct[]): boolean => among.some(({ number }) => number === root.number);
      // An exemption rests on the check of its day, and a request on its draft: neither comes back by a correction.
      if (stands(after) ? !stands(before) : root.type === 'reopen') return unsound(root, root);
      const early = after.find(({ on }) => on < submission.on);
      if (early) return unsound(early, root);
      const later = stateOf(corrected).stations;
      const lost = stateOf(acts).stations.find(
        ({ state }, index) => state === 'requested' && later[index]?.state !== state,
      );
      return lost && { code: 'application-in-request', values: { id: lost.station.id } };
    },
  };
}
