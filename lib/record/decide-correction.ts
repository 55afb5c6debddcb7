import { dayIn } from '@/lib/arrangement/day';
import { PARTIES, type Party } from '@/lib/arrangement/party';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import { applyCorrections, rootOf, withoutBlanks, type Corrected } from './corrections';
import { wasLetter, type Correction, type Entry } from './entry';
import { nextTurn } from './order';

export interface Context {
  /** The user's Party. */
  actingParty: Party;
  hostedParties: readonly Party[];
  now: Date;
}

export interface CorrectionCommand<Replacement> {
  corrects?: number;
  voids?: boolean;
  replacement?: Replacement;
  reason?: string;
  letter?: string;
  hasAttachment?: boolean;
}

/** What a kind of case adds to the rules that hold for every correction. */
export interface CorrectionRules<Act extends Entry, Replacement extends object> {
  /** Both Parties read this kind of case. */
  isShared: boolean;
  /** Ordinary letters have rules of their own, the same on every kind of case. */
  isForLetters?: true;
  replaceable: (root: Act) => readonly string[];
  /** It records a fact and is no statement of will, so it can be corrected although the other Party has seen it. */
  isFact?: (root: Act) => boolean;
  /** Makes the correction an act of this kind of case. */
  complete: (correction: Correction<Replacement>, target: Act) => Act;
  /** What is wrong with the corrected act's own values. */
  problemsOf: (corrected: Corrected<Act>) => Problem[];
  /** Why the record could not have been entered so. `isGuarded`: the other hosted Party relies on its outcome. */
  conflictOf: (after: Act[], root: Act, isGuarded: boolean) => Problem | undefined;
}

export function hostsBoth(hostedParties: readonly Party[]): boolean {
  return PARTIES.every((party) => hostedParties.includes(party));
}

export function refuseInvalid([first, ...rest]: Problem[]): void {
  if (first) throw new Refusal('invalid', first, ...rest);
}

/** The numbers of the acts that this Party may correct. */
export function correctableActs(acts: readonly Entry[], party: Party): number[] {
  return applyCorrections(acts)
    .filter((act) => act.enteredBy === party && !act.voided)
    .map((act) => act.number);
}

/** Only the Party that entered an act may correct it. */
export function requireOwnEntry(acts: readonly Entry[], corrects: unknown, actingParty: Party): void {
  const party = acts.find((act) => act.number === corrects)?.enteredBy ?? actingParty;
  if (party !== actingParty)
    throw new Refusal('forbidden', { code: 'correction-not-yours', values: { party: { party } } });
}

/** The frame of the next act of a case. */
export function nextEntry(
  acts: readonly Entry[],
  party: Party,
  { actingParty, now }: Context,
): Pick<Entry, 'number' | 'party' | 'enteredOn' | 'enteredBy' | 'turn'> {
  return {
    number: acts.length + 1,
    party,
    enteredOn: dayIn(party, now),
    enteredBy: actingParty,
    turn: nextTurn(acts, now),
  };
}

/** A correction puts the record right. It must leave a record that could have been entered so in the first place. */
export function decideCorrection<Act extends Entry, Replacement extends object>(
  acts: readonly Act[],
  command: CorrectionCommand<Replacement>,
  context: Context,
  rules: CorrectionRules<Act, Replacement>,
): Act {
  const { actingParty, hostedParties } = context;
  const target = applyCorrections(acts).find((act) => act.number === command.corrects);
  if (!target) throw new Refusal('invalid', { code: 'correction-needs-act', field: 'corrects' });
  requireOwnEntry(acts, target.number, actingParty);
  const root = rootOf(acts, target);
  if ((root.type === 'letter') !== Boolean(rules.isForLetters))
    throw new Refusal('invalid', { code: 'correction-needs-act', field: 'corrects' });
  const isWording = (field: string): boolean => field === 'letter' || (field === 'reason' && target.type === 'correct');
  const isSubstantive = command.voids === true || !fieldsIn(command).every(isWording);
  const isGuarded = rules.isShared && hostsBoth(hostedParties) && isSubstantive;
  const problems = shapeProblems(command, target, rules.replaceable(root));
  if (isGuarded && !command.hasAttachment) problems.push({ code: 'correction-needs-attachment', field: 'attachments' });
  refuseInvalid(problems);

  const entry = nextEntry(acts, actingParty, context);
  const correction = rules.complete(correctionOf({ ...entry, on: entry.enteredOn }, command, target), target);
  const after = [...acts, correction];
  const result = applyCorrections(after).find((act) => act.number === root.number);
  if (result && !result.voided) refuseInvalid(rules.problemsOf(result));

  if (target.voided) throw new Refusal('conflict', { code: 'correction-of-void' });
  if (isGuarded && wasLetter(root) && !rules.isFact?.(root))
    throw new Refusal('conflict', { code: 'correction-of-delivered' });
  const conflict = rules.conflictOf(after, root, isGuarded);
  if (conflict) throw new Refusal('conflict', conflict);
  return correction;
}

export function correctionOf<Replacement extends object>(
  entry: Omit<Entry, 'type' | 'replacement'>,
  { voids, replacement, reason, letter }: CorrectionCommand<Replacement>,
  target: Entry,
): Correction<Replacement> {
  const change = voids ? { voids } : { replacement: replacement && withoutUndefined(replacement) };
  return withoutBlanks({ ...entry, type: 'correct', corrects: target.number, ...change, reason, letter });
}

function withoutUndefined<Values extends object>(values: Values): Values {
  const kept = { ...values };
  for (const key in kept) if (kept[key] === undefined) delete kept[key];
  return kept;
}

const fieldsIn = ({ replacement = {} }: CorrectionCommand<object>): string[] =>
  Object.keys(withoutUndefined(replacement));

export function shapeProblems(
  command: CorrectionCommand<object>,
  target: Entry,
  replaceable: readonly string[],
): Problem[] {
  const problems: Problem[] = [];
  const fields = fieldsIn(command);
  const { reason }: { reason?: string } = command.replacement ?? {};
  if (!command.reason?.trim()) problems.push({ code: 'correction-needs-reason', field: 'reason' });
  if (target.type === 'correct' && reason?.trim() === '')
    problems.push({ code: 'correction-needs-reason', field: 'replacement.reason' });
  if (Boolean(command.voids) === fields.length > 0)
    problems.push({ code: 'correction-needs-change', field: 'replacement' });
  const allowed = [...(target.voids ? [] : replaceable), ...(target.type === 'correct' ? ['reason'] : [])];
  const name = fields.find((field) => !allowed.includes(field));
  if (name) problems.push({ code: 'correction-wrong-field', field: 'replacement', values: { name } });
  return problems;
}

/** For a record in which `broken` would no longer stand once `root` is corrected. */
export function unsound({ number, on }: Entry, root: Entry): Problem {
  const code = number === root.number ? 'correction-breaks-rules' : 'correction-strands-act';
  return { code, values: { number, on: { day: on } } };
}
