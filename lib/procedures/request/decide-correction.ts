import { dayIn } from '@/lib/arrangement/day';
import type { Problem } from '@/lib/i18n/problem';
import { unsound, type CorrectionRules } from '@/lib/record/decide-correction';
import type { Act, Context, Replacement, RequestFile } from './act';
import { fieldProblems, fieldsOf } from './check-fields';
import { isRecordable } from './choose-assignments';
import { currentState } from './derive-state';
import { LAST_DAY, replay } from './replay';
import type { ActState, AssignmentState } from './state';
import { isReceipt } from './whose-act';

export function correctionRules(file: RequestFile, context: Context): CorrectionRules<Act, Replacement> {
  return {
    isShared: true,
    replaceable: ({ type, inLetter }) => ['on', 'assignments', ...fieldsOf(type), ...(inLetter ? ['arrivedOn'] : [])],
    isFact: ({ type }) => isReceipt(type),
    complete(correction, target) {
      const named = correction.replacement?.assignments && [...new Set(correction.replacement.assignments)];
      return {
        ...correction,
        ...(named && { replacement: { ...correction.replacement, assignments: named } }),
        assignments: [...new Set([...target.assignments, ...(named ?? [])])],
      };
    },
    problemsOf: (act) => fieldProblems(file, act, dayIn(act.party, context.now), context),
    conflictOf(acts, root, isGuarded) {
      const corrected = { ...file, acts };
      return (
        (isGuarded ? undoneOutcome(file, corrected, context) : undefined) ?? brokenAct(file, corrected, root, context)
      );
    },
  };
}

/** Where both are hosted the record is shared, and one Party may not rewrite what the other relies on. */
function undoneOutcome(file: RequestFile, corrected: RequestFile, context: Context): Problem | undefined {
  const after = currentState(corrected, context.now).assignments;
  const isRequesting = context.actingParty === file.requestingParty;
  const terms = ({ status, outcome }: AssignmentState): string =>
    JSON.stringify([status, outcome?.station, outcome?.conditions, outcome?.limits]);
  const undone = currentState(file, context.now).assignments.find((before, index) => {
    const now = after[index];
    if (!now || (!before.outcome && before.status !== 'withdrawn')) return false;
    // Giving up a deemed consent harms only the Party that had it.
    if (isRequesting && before.status === 'deemed-agreed' && !now.outcome) return false;
    return terms(before) !== terms(now);
  });
  return undone && { code: 'correction-undoes-outcome', values: { id: undone.id } };
}

/** Other acts may turn out irregular, as a reminder does when its receipt moves; none may be left answering nothing. */
function brokenAct(
  file: RequestFile,
  corrected: RequestFile,
  root: Act,
  { hostedParties }: Context,
): Problem | undefined {
  const isUnsound = (act: ActState): boolean => {
    const isHeld = act.number === root.number && hostedParties.includes(act.party);
    return act.flags.some((flag) => !isRecordable(flag, isHeld));
  };
  const unsoundIn = (record: RequestFile): ActState[] => replay(record, LAST_DAY).acts.filter(isUnsound);
  const known = new Set(unsoundIn(file).map((act) => act.number));
  const broken = unsoundIn(corrected).find((act) => !known.has(act.number));
  return broken && unsound(broken, root);
}
