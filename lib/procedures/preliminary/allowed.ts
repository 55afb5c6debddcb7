import { otherParty, PARTIES, type Party } from '@/lib/arrangement/party';
import type { Problem } from '@/lib/i18n/problem';
import { ANSWER_TYPES, authorOf, isSame, type Act, type ActType, type AnswerType, type Participant } from './act';
import { isOpen, type State } from './state';

export interface Move {
  type: AnswerType;
  party: Party;
}

/** A user who is not a mere reader. */
export interface Agent extends Participant {
  hostedParties: readonly Party[];
}

/** Each acts for themselves; officers also record whatever comes from a side that is not hosted. */
export function mayEnter(agent: Agent, move: { type: ActType; party: Party }): boolean {
  if (agent.hostedParties.includes(move.party)) return isSame(agent, authorOf(move));
  return agent.capacity === 'administration';
}

/** Why an act of this type can never be this side's: nobody answers their own offer, or withdraws another's. */
export function wrongSide({ offeredBy, proposingParty }: State, { type, party }: Move): Problem | null {
  if ((type === 'accept' || type === 'decline') && party === offeredBy)
    return { code: 'preliminary-own-offer', values: { party: { party: otherParty(party) } } };
  if (type === 'withdraw' && party !== proposingParty) return { code: 'preliminary-not-proposer' };
  return null;
}

/** Why the procedure forbids the act now. */
export function obstacleTo({ status, approvals }: State, { type, party }: Move, fromLetter = false): Problem | null {
  // A rejection that was in the post when the second approval was given means that there never were two.
  if (status === 'approved' && type === 'reject' && fromLetter) return null;
  // As under Article 4, one may give up what was coordinated.
  if (status === 'approved') return type === 'withdraw' ? null : { code: 'preliminary-approved' };
  if (!isOpen(status)) return { code: 'preliminary-closed' };
  if (type === 'accept' || type === 'decline') return status === 'proposed' ? null : { code: 'preliminary-accepted' };
  if (type !== 'approve' && type !== 'reject') return null;
  if (status === 'proposed') return { code: 'preliminary-not-accepted' };
  // A Party that has written to take its approval back has not clearly consented.
  if (type === 'reject' && fromLetter) return null;
  return approvals.includes(party) ? { code: 'preliminary-decided', values: { party: { party } } } : null;
}

export function allowedMoves(state: State, agent: Agent): Move[] {
  return PARTIES.flatMap((party) => ANSWER_TYPES.map((type) => ({ type, party }))).filter(
    (move) =>
      mayEnter(agent, move) &&
      !wrongSide(state, move) &&
      !obstacleTo(state, move, !agent.hostedParties.includes(move.party)),
  );
}

/** The act before whose day a new one cannot be dated. What undoes an approval comes after that approval. */
export function earliestAfter(state: State, acts: readonly Act[], { type }: Move, fromLetter = false): Act {
  // It may have crossed any later step in the post.
  if (type === 'withdraw' && fromLetter) return acts[0]!;
  if (type !== 'change' && type !== 'withdraw') return state.answered;
  return acts.reduce((latest, act) => (act.on >= latest.on ? act : latest));
}
