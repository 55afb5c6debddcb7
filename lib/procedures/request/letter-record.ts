import { isDeepStrictEqual } from 'node:util';
import type { Act, ActType, RequestFile } from './act';
import { applyCorrections } from '@/lib/record/corrections';
import { deriveState } from './derive-state';
import type { AssignmentState, Flag, Round } from './state';
import { letterDayOf } from './whose-act';

/** One assignment as an act finds it and leaves it. */
export interface Place {
  before: AssignmentState;
  after: AssignmentState;
  round: Round;
  /** Why the act moves nothing for it, if so. */
  flag?: Flag;
}

/** What a letter is written from. */
export interface LetterRecord {
  /** With its corrections applied. */
  act: Act;
  voided: boolean;
  /** The other acts that the letter knows of, with their corrections. */
  earlier: RequestFile;
  places: Map<string, Place>;
}

export function recordOfLetter(file: RequestFile, number: number): LetterRecord {
  const ordered = applyCorrections(file.acts);
  const index = ordered.findIndex((each) => each.number === number);
  if (index < 0) throw new Error(`The request has no act ${number}`);
  const { voided, correctedBy, knownOn, ...act } = ordered[index]!;
  const day = letterDayOf(act);
  // What was entered before it counts whatever its day, since that fixed what a consent covers. The confirmation of an
  // earlier receipt also knows what came between that day and its own.
  const known = ordered.filter((each, at) => at < index || each.number < number || (at > index && each.on < day));
  const numbers = known.flatMap((each) => (each.type === 'correct' ? [] : each.number));
  const earlier = withCorrections(file, numbers);
  const whole = withCorrections(file, [...numbers, number]);

  const before = deriveState(earlier, act.on).assignments;
  const atAct = deriveState(whole, act.on);
  const state = day === act.on ? atAct : deriveState(whole, day);
  const flags = state.acts.find((each) => each.number === number)?.flags.filter(({ kind }) => kind !== 'note') ?? [];
  const flagOf = new Map(flags.flatMap((flag) => flag.assignments.map((id) => [id, flag])));
  const named = new Set(act.assignments);
  const places = new Map<string, Place>();
  state.assignments.forEach((after, at) => {
    const { id } = after;
    const round = roundOf(after, atAct.assignments[at]!.round);
    if (named.has(id) && round) places.set(id, { before: before[at]!, after, round, flag: flagOf.get(id) });
  });
  return { act, voided, earlier, places };
}

function withCorrections(file: RequestFile, numbers: number[]): RequestFile {
  const kept = new Set(numbers);
  for (const { number, corrects } of file.acts) if (corrects !== undefined && kept.has(corrects)) kept.add(number);
  return { ...file, acts: file.acts.filter(({ number }) => kept.has(number)) };
}

/**
 * Whether the corrected act, taken as one entry, gives the characteristics that the record holds. It does not where a
 * correction extended a consent to an assignment for which other characteristics had been entered in between.
 */
export function readsAsOneEntry({ act, earlier, places }: LetterRecord, ids: readonly string[]): boolean {
  const asOne = recordOfLetter({ ...earlier, acts: [...earlier.acts, act] }, act.number).places;
  return ids.every((id) => isDeepStrictEqual(asOne.get(id)?.after.station, places.get(id)?.after.station));
}

/** A round as a later state has it. */
export function roundOf({ earlierRounds, round }: AssignmentState, then: Round | null): Round | undefined {
  return [...earlierRounds, round].find((each) => each?.openedBy === then?.openedBy) ?? undefined;
}

/** What each letter prints of an assignment beyond the act's own values. It follows the templates in `emails/letters`. */
const PRINTED: Partial<Record<ActType, (place: Place) => unknown[]>> = {
  send: ({ after, round }) => [after.station, round.periodEnd],
  propose: ({ before, after, round }) => [
    before.station,
    after.station,
    after.earlierRounds.at(-1)?.closedOn,
    round.periodEnd,
  ],
  receipt: ({ round }) => [round.receivedOn, round.periodEnd, round.needsCoverFax && !round.coverFaxOn],
  remind: ({ after, round }) => [
    after.station,
    after.dueOn,
    round.periodEnd,
    round.remindedOn,
    round.deemedConsentBarred,
  ],
  'reminder-receipt': ({ round }) => [round.finalDay, round.earlyReminderReceivedOn, round.deemedConsentBarred],
  'grant-extra-time': ({ after }) => [after.dueOn],
  agree: ({ before, after }) => [
    after.station,
    after.outcome?.conditions,
    after.outcome?.limits,
    before.status === 'objected',
  ],
  object: ({ after }) => [after.station, after.counterProposal?.station],
  'accept-counter-proposal': ({ before, after }) => [
    after.station,
    after.outcome?.conditions,
    after.outcome?.limits,
    before.counterProposal?.on,
  ],
};
const NAMES_NO_ROUND: ActType[] = ['withdraw', 'dispute', 'close-dispute'];

export function printedOf(type: ActType, place: Place): unknown[] {
  const { round, flag } = place;
  const opening = NAMES_NO_ROUND.includes(type) ? [] : [round.item, round.sentOn];
  return [...opening, round.edition.id, flag?.code, ...(PRINTED[type]?.(place) ?? [])];
}

/** The numbers of the earlier acts that a letter cites by reference and day: the request, and the addressee's last letter. */
export function citedBy({ act, earlier, places }: LetterRecord): number[] {
  const sendings = [...places.values()].map(({ after, round }) => (after.earlierRounds[0] ?? round).openedBy);
  const theirLast = applyCorrections(earlier.acts).findLast(
    ({ party, type, on, voided, letter, enteredBy, assignments }) =>
      on <= letterDayOf(act) &&
      party !== act.party &&
      type !== 'correct' &&
      !voided &&
      (letter || enteredBy === party) &&
      assignments.some((id) => places.has(id)),
  );
  return [...new Set(sendings), ...(theirLast ? [theirLast.number] : [])];
}
