import type { Party } from '@/lib/arrangement/party';
import type { Entry } from './entry';

/** An act from before turns were kept has its number, which is lower than any turn. */
export const turnOf = (act: Entry): number => act.turn ?? act.number;

/** The Party in whose installation the act was first entered. */
export const authorOf = (act: Entry): Party => act.origin?.party ?? act.enteredBy;

/** The order entered, across both installations, so that each comes to the same whatever the order of the files. */
export function byTurn(a: Entry, b: Entry): number {
  const numberOf = (act: Entry): number => act.origin?.number ?? act.number;
  return turnOf(a) - turnOf(b) || authorOf(a).localeCompare(authorOf(b)) || numberOf(a) - numberOf(b);
}

/** By day, and within a day in the order entered. */
export function byDay(a: Entry, b: Entry): number {
  return a.on.localeCompare(b.on) || byTurn(a, b);
}

/** An act comes after all that its author had on record, even if the other installation's clock runs ahead. */
export function nextTurn(acts: readonly Entry[], now: Date): number {
  return acts.reduce((turn, act) => Math.max(turn, turnOf(act) + 1), now.getTime());
}
