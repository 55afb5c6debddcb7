import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';

/** What can follow a proposal. */
export const ANSWER_TYPES = ['accept', 'approve', 'change', 'decline', 'reject', 'withdraw'] as const;
export type AnswerType = (typeof ANSWER_TYPES)[number];
export type ActType = 'propose' | AnswerType;

/** The stations, all of the proposing operator, and the terms on which they would work. */
export interface Offer {
  stations: Station[];
  terms?: string;
}

export interface Act {
  number: number;
  type: ActType;
  /** The side whose act it is, whoever entered it. */
  party: Party;
  on: Day;
  /** The reference of the letter that carried it. */
  letter?: string;
  reason?: string;
  /** Whole, on a proposal and on each change. */
  offer?: Offer;
}

/** One of the four who have a say under 3.3. */
export interface Participant {
  party: Party;
  capacity: 'operator' | 'administration';
}

export function authorOf({ type, party }: Pick<Act, 'type' | 'party'>): Participant {
  return { party, capacity: type === 'approve' || type === 'reject' ? 'administration' : 'operator' };
}

export function isSame(one: Participant, other: Participant): boolean {
  return one.party === other.party && one.capacity === other.capacity;
}
