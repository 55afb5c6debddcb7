import type { Day } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Act, ActType } from './act';
import { ACT_KINDS } from './act-kinds';

/** Whose act one of this type is; null where it may be either Party's. */
export function partyOf(type: ActType, requestingParty: Party): Party | null {
  const { by } = ACT_KINDS[type];
  if (by === 'either') return null;
  return by === 'affected' ? otherParty(requestingParty) : requestingParty;
}

/** A receipt is a fact that either side may record, not a statement of will. */
export function isReceipt(type: ActType): boolean {
  return ACT_KINDS[type].isReceipt === true;
}

/** The date that an act's letter bears. */
export function letterDayOf({ on, confirmedOn }: Act): Day {
  return confirmedOn ?? on;
}

/** Only what a hosted Party does here and now is written to the other; the rest records what happened outside. */
export function hasLetter(act: Act, hostedParties: readonly Party[]): boolean {
  const isOwn = !act.origin && act.party === act.enteredBy && hostedParties.includes(act.party);
  return act.type !== 'correct' && isOwn && letterDayOf(act) >= act.enteredOn;
}
