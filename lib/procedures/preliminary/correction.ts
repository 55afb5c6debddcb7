import { dayIn } from '@/lib/arrangement/day';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import type { Problem } from '@/lib/i18n/problem';
import { standingActs } from '@/lib/record/corrections';
import { unsound, type Context, type CorrectionRules } from '@/lib/record/decide-correction';
import { earliestAfter, obstacleTo, wrongSide } from './allowed';
import type { RecordedAct, Replacement, Step } from './schema';
import { lastApprovalOn, stateOf } from './state';

export function dayProblems({ on, party }: Pick<Step, 'on' | 'party'>, now: Date): Problem[] {
  const today = dayIn(party, now);
  if (on > today) return [{ code: 'act-in-future', field: 'on', values: { today: { day: today }, party: { party } } }];
  return on < SIGNED_ON ? [{ code: 'entry-before-signing', field: 'on', values: { day: { day: SIGNED_ON } } }] : [];
}

/** Stations and terms are what the four answer, so they change only by a new version, which voids the answers (3.3). */
export function correctionRules(
  acts: readonly RecordedAct[],
  { now }: Context,
): CorrectionRules<RecordedAct, Replacement> {
  return {
    isShared: true,
    replaceable: () => ['on', 'letter', 'reason'],
    complete: (correction) => correction,
    problemsOf: (act) => [
      ...dayProblems(act, now),
      ...('fromLetter' in act && act.type !== 'propose' && act.fromLetter && !act.letter
        ? [{ code: 'preliminary-needs-letter', field: 'letter' } as const]
        : []),
    ],
    conflictOf(corrected, root, isGuarded) {
      const [before, after] = [standingActs(acts), standingActs(corrected)];
      if (after[0]?.type !== 'propose') return { code: 'correction-of-opening' };
      const known = new Set(outOfPlace(before).map(({ number }) => number));
      const broken = outOfPlace(after).find(({ number }) => !known.has(number)) ?? misdirected(corrected, after);
      if (broken) return unsound(broken, root);
      const { status, offer } = stateOf(before);
      if (isGuarded && status === 'approved' && stateOf(after).status !== status)
        return { code: 'correction-undoes-outcome', values: { id: offer.stations[0]?.id ?? '' } };
      return undefined;
    },
  };
}

/** The steps that could not have been entered after those before them. */
function outOfPlace(steps: Step[]): Step[] {
  return steps.filter(({ type, party, on, fromLetter }, index) => {
    if (type === 'propose') return false;
    const earlier = steps.slice(0, index);
    const state = stateOf(earlier);
    const move = { type, party };
    const isLate = type === 'reject' && state.status === 'approved' && on >= (lastApprovalOn(state, earlier) ?? on);
    const isEarly = on < earliestAfter(state, earlier, move, fromLetter).on;
    return isLate || isEarly || (wrongSide(state, move) ?? obstacleTo(state, move, fromLetter)) !== null;
  });
}

/** An acceptance or an approval is of the version for which it was recorded, and never passes to another. */
function misdirected(acts: readonly RecordedAct[], steps: Step[]): Step | undefined {
  const versionAt = (among: Step[], { number }: Step): number | undefined =>
    among.findLast((each) => each.offer && each.number < number)?.number;
  return steps.find(
    (step) =>
      (step.type === 'accept' || step.type === 'approve') &&
      versionAt(steps, step) !== versionAt(standingActs(acts.slice(0, step.number)), step),
  );
}
