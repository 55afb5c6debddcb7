import { dayIn } from '@/lib/arrangement/day';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import type { Act, Command, Context, Replacement, RequestFile } from './act';
import { fieldProblems, fieldsOf, refuseInvalid } from './check-fields';
import { isRecordable } from './choose-assignments';
import { applyCorrections, rootOf, withoutBlanks } from './corrections';
import { currentState } from './derive-state';
import { nextTurn } from './order';
import { LAST_DAY, replay } from './replay';
import type { ActState, AssignmentState } from './state';
import { hasLetter, hostsBoth, isReceipt } from './whose-act';

/** The numbers of the acts that this officer may correct. */
export function correctableActs(file: RequestFile, { actingParty }: Context): number[] {
  return applyCorrections(file.acts)
    .filter((act) => act.enteredBy === actingParty && !act.voided)
    .map((act) => act.number);
}

/** Only the Party that entered an act may correct it. */
export function requireOwnEntry(file: RequestFile, corrects: unknown, { actingParty }: Context): void {
  const party = file.acts.find((act) => act.number === corrects)?.enteredBy ?? actingParty;
  if (party !== actingParty)
    throw new Refusal('forbidden', { code: 'correction-not-yours', values: { party: { party } } });
}

/** A correction puts the record right. It must leave a record that could have been entered so in the first place. */
export function decideCorrection(file: RequestFile, command: Command, context: Context): Act {
  const { actingParty, hostedParties, now } = context;
  const target = applyCorrections(file.acts).find((act) => act.number === command.corrects);
  if (!target) throw new Refusal('invalid', { code: 'correction-needs-act', field: 'corrects' });
  requireOwnEntry(file, target.number, context);
  const root = rootOf(file.acts, target);
  const replacement = replacementOf(command);
  const isSubstantive = command.voids === true || Object.keys(replacement).some((field) => field !== 'letter');
  const isGuarded = hostsBoth(hostedParties) && isSubstantive;
  const problems = shapeProblems(command, replacement, target, root);
  if (isGuarded && !command.hasAttachment) problems.push({ code: 'correction-needs-attachment', field: 'attachments' });
  refuseInvalid(problems);

  const today = dayIn(actingParty, now);
  const correction: Act = withoutBlanks({
    number: file.acts.length + 1,
    type: 'correct',
    party: actingParty,
    on: today,
    assignments: [...new Set([...target.assignments, ...(replacement.assignments ?? [])])],
    corrects: target.number,
    ...(command.voids ? { voids: true } : { replacement }),
    reason: command.reason,
    letter: command.letter,
    enteredOn: today,
    enteredBy: actingParty,
    turn: nextTurn(file, now),
  });
  const corrected = { ...file, acts: [...file.acts, correction] };
  const result = applyCorrections(corrected.acts).find((act) => act.number === root.number);
  if (result && !result.voided) refuseInvalid(fieldProblems(file, result, dayIn(result.party, now), context));

  if (target.voided) throw new Refusal('conflict', { code: 'correction-of-void' });
  if (isGuarded) protectOtherParty(file, corrected, root, context);
  requireSoundRecord(file, corrected, root, context);
  return correction;
}

export function replacementOf({ replacement = {} }: Command): Replacement {
  const assignments = replacement.assignments && [...new Set(replacement.assignments)];
  return Object.fromEntries(Object.entries({ ...replacement, assignments }).filter(([, value]) => value !== undefined));
}

export function shapeProblems(command: Command, replacement: Replacement, target: Act, root: Act): Problem[] {
  const problems: Problem[] = [];
  if (!command.reason?.trim()) problems.push({ code: 'correction-needs-reason', field: 'reason' });
  const fields = Object.keys(replacement);
  if (Boolean(command.voids) === fields.length > 0)
    problems.push({ code: 'correction-needs-change', field: 'replacement' });
  const replaceable: string[] = target.voids ? [] : ['on', 'assignments', ...fieldsOf(root.type)];
  const name = fields.find((field) => !replaceable.includes(field));
  if (name) problems.push({ code: 'correction-wrong-field', field: 'replacement', values: { name } });
  return problems;
}

/** Where both are hosted the record is shared, and one Party may not rewrite what the other relies on. */
function protectOtherParty(file: RequestFile, corrected: RequestFile, root: Act, context: Context): void {
  if (!isReceipt(root.type) && hasLetter(root, context.hostedParties)) {
    throw new Refusal('conflict', { code: 'correction-of-delivered' });
  }
  const after = currentState(corrected, context.now).assignments;
  const isRequesting = context.actingParty === file.requestingParty;
  const terms = ({ status, outcome }: AssignmentState): string =>
    JSON.stringify([status, outcome?.station, outcome?.conditions]);
  const undone = currentState(file, context.now).assignments.find((before, index) => {
    const now = after[index];
    if (!now || (!before.outcome && before.status !== 'withdrawn')) return false;
    // Giving up a deemed consent harms only the Party that had it.
    if (isRequesting && before.status === 'deemed-agreed' && !now.outcome) return false;
    return terms(before) !== terms(now);
  });
  if (undone) throw new Refusal('conflict', { code: 'correction-undoes-outcome', values: { id: undone.id } });
}

/** Other acts may turn out irregular, as a reminder does when its receipt moves; none may be left answering nothing. */
function requireSoundRecord(file: RequestFile, corrected: RequestFile, root: Act, { hostedParties }: Context): void {
  const isUnsound = (act: ActState): boolean => {
    const isHeld = act.number === root.number && hostedParties.includes(act.party);
    return act.flags.some((flag) => !isRecordable(flag, isHeld));
  };
  const unsound = (record: RequestFile): ActState[] => replay(record, LAST_DAY).acts.filter(isUnsound);
  const known = new Set(unsound(file).map((act) => act.number));
  const broken = unsound(corrected).find((act) => !known.has(act.number));
  if (!broken) return;
  const code = broken.number === root.number ? 'correction-breaks-rules' : 'correction-strands-act';
  throw new Refusal('conflict', { code, values: { number: broken.number, on: { day: broken.on } } });
}
