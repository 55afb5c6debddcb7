import type { Day } from '@/lib/arrangement/day';
import type { Entry } from './entry';
import { byDay, byTurn } from './order';

export type Corrected<Act extends Entry> = Act & {
  voided: boolean;
  /** The numbers of the corrections in force. */
  correctedBy: number[];
  /** The day on which it was entered, or on which a correction last changed its day or its reach. */
  knownOn: Day;
};

const REDATING = ['on', 'assignments', 'channel'];

/** Every act with the corrections in force applied, by day and then in the order entered. */
export function applyCorrections<Act extends Entry>(acts: readonly Act[]): Corrected<Act>[] {
  const inForce = new Map<number, Corrected<Act>[]>();
  // Latest first: a correction may itself have been corrected, and must be settled before its target.
  const corrected = acts
    .toSorted((a, b) => b.number - a.number)
    .map((original) => {
      const act = correct(original, inForce.get(original.number) ?? []);
      if (act.corrects !== undefined && !act.voided) {
        inForce.set(act.corrects, [act, ...(inForce.get(act.corrects) ?? [])].sort(byTurn));
      }
      return act;
    });
  return corrected.sort(byDay);
}

/** The entries that any case may hold, and that are no step of its procedure. */
export type Aside = { type: 'correct' | 'letter' };

/** The steps that count: as corrected, without the void ones, corrections and ordinary letters, in the order entered. */
export function standingActs<Act extends Entry>(acts: readonly Act[]): Corrected<Exclude<Act, Aside>>[] {
  return applyCorrections(acts)
    .filter(
      (act): act is Corrected<Exclude<Act, Aside>> => act.type !== 'correct' && act.type !== 'letter' && !act.voided,
    )
    .sort(byTurn);
}

/** The act that a chain of corrections is about, as it was entered. */
export function rootOf<Act extends Entry>(acts: readonly Act[], { number }: Pick<Entry, 'number'>): Act {
  const act = acts[number - 1]?.number === number ? acts[number - 1] : acts.find((each) => each.number === number);
  if (!act) throw new Error(`The case has no act ${number}`);
  return act.corrects === undefined ? act : rootOf(acts, { number: act.corrects });
}

function correct<Act extends Entry>(original: Act, corrections: Corrected<Act>[]): Corrected<Act> {
  const replacement: { reason?: string } = Object.assign({}, ...corrections.map((each) => each.replacement));
  const redating = corrections.findLast((each) => REDATING.some((field) => field in (each.replacement ?? {})));
  // The reason is a correction's own. Its other values are those that it puts in place.
  const { reason = original.reason, ...passedOn } = replacement;
  const values =
    original.type === 'correct'
      ? { ...original, reason, ...(original.replacement && { replacement: { ...original.replacement, ...passedOn } }) }
      : withoutBlanks({ ...original, ...replacement });
  return {
    ...values,
    voided: corrections.some((each) => each.voids),
    correctedBy: corrections.map((each) => each.number),
    knownOn: redating?.knownOn ?? original.enteredOn,
  };
}

/** Leaves out what is absent or only white space, so that a blank never passes for calculations or a reference. */
export function withoutBlanks<Values extends object>(values: Values): Values {
  const isBlank = (value: unknown): boolean => value == null || (typeof value === 'string' && value.trim() === '');
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isBlank(value))) as Values;
}
