import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Act, RequestFile } from './act';
import { isReceipt } from './whose-act';

/** An act from before turns were kept has its number, which is lower than any turn. */
export const turnOf = (act: Act): number => act.turn ?? act.number;

/** The Party in whose installation the act was first entered. */
export const authorOf = (act: Act): Party => act.origin?.party ?? act.enteredBy;

/** The order entered, across both installations, so that each comes to the same whatever the order of the files. */
export function byTurn(a: Act, b: Act): number {
  const numberOf = (act: Act): number => act.origin?.number ?? act.number;
  return turnOf(a) - turnOf(b) || authorOf(a).localeCompare(authorOf(b)) || numberOf(a) - numberOf(b);
}

/** The order in which acts apply. */
export function byDay(a: Act, b: Act): number {
  return a.on.localeCompare(b.on) || byTurn(a, b);
}

/** An act comes after all that its author had on record, even if the other installation's clock runs ahead. */
export function nextTurn({ acts }: RequestFile, now: Date): number {
  return acts.reduce((turn, act) => Math.max(turn, turnOf(act) + 1), now.getTime());
}

/**
 * Whether a letter of this Party's, of that day, was typed in here. Its turn says when it was typed, not when it was
 * made, so the two installations' turns cannot be compared on that day.
 */
export function hasTypedLetter({ acts }: RequestFile, party: Party, day: Day): boolean {
  return acts.some((act) => act.party === party && authorOf(act) !== party && act.on === day && !isReceipt(act.type));
}
