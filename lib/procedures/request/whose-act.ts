import type { Day } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Act, ActType } from './act';

const AFFECTED_PARTYS_ACTS: readonly ActType[] = ['receipt', 'reminder-receipt', 'ask-extra-time', 'agree', 'object'];
const EITHER_PARTYS_ACTS: readonly ActType[] = ['dispute', 'close-dispute', 'correct'];

/** Whose act one of this type is; null where it may be either Party's. */
export function partyOf(type: ActType, requestingParty: Party): Party | null {
  if (EITHER_PARTYS_ACTS.includes(type)) return null;
  return AFFECTED_PARTYS_ACTS.includes(type) ? otherParty(requestingParty) : requestingParty;
}

/** A receipt is a fact that either side may record, not a statement of will. */
export function isReceipt(type: ActType): boolean {
  return type === 'receipt' || type === 'reminder-receipt';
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
