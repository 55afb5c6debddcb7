import type { Day } from '@/lib/arrangement/day';
import type { Act, Replacement } from './act';
import { byDay, byTurn } from './order';

export interface CorrectedAct extends Act {
  voided: boolean;
  correctedBy: number[];
  /** The day on which it was entered, or on which a correction last changed its day or its reach. */
  knownOn: Day;
}

/** Every act with the corrections in force applied, by day and then in the order entered. */
export function applyCorrections(acts: readonly Act[]): CorrectedAct[] {
  const inForce = new Map<number, CorrectedAct[]>();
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

/** The act that a chain of corrections is about, as it was entered. */
export function rootOf(acts: readonly Act[], { number }: Pick<Act, 'number'>): Act {
  const act = acts[number - 1]?.number === number ? acts[number - 1] : acts.find((each) => each.number === number);
  if (!act) throw new Error(`The request has no act ${number}`);
  return act.corrects === undefined ? act : rootOf(acts, { number: act.corrects });
}

function correct(original: Act, corrections: CorrectedAct[]): CorrectedAct {
  const replacement: Replacement = Object.assign({}, ...corrections.map((each) => each.replacement));
  const redating = corrections.findLast(
    ({ replacement: values }) => values?.on ?? values?.assignments ?? values?.channel,
  );
  const values =
    original.type === 'correct' && original.replacement
      ? { ...original, replacement: { ...original.replacement, ...replacement } }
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
