import type { Day } from '@/lib/arrangement/day';
import { otherParty, PARTIES, type Party } from '@/lib/arrangement/party';
import type { Act, Offer, Participant } from './act';

export const STATUSES = ['proposed', 'awaiting-approval', 'approved', 'declined', 'rejected', 'withdrawn'] as const;
export type Status = (typeof STATUSES)[number];

export interface State {
  status: Status;
  proposingParty: Party;
  /** 1 for the proposal, and one more for each change. */
  version: number;
  offer: Offer;
  /** The side whose operator made the present version. */
  offeredBy: Party;
  /** Of the present version. */
  approvals: Party[];
  /** The numbers of the approvals that a later change has voided. */
  voided: number[];
  /** The act that the next one answers, and which it cannot precede. */
  answered: Act;
}

/** No day is asked for: 3.3 has no period, so silence changes nothing. */
export function stateOf(acts: readonly Act[]): State {
  const [proposal, ...rest] = acts;
  if (!proposal?.offer) throw new Error('A preliminary coordination begins with a proposal');
  const { party, offer } = proposal;
  const opening = { proposingParty: party, offeredBy: party, offer, answered: proposal };
  return rest.reduce<State>((state, act) => apply(state, act, acts), {
    ...opening,
    status: 'proposed',
    version: 1,
    approvals: [],
    voided: [],
  });
}

const CLOSINGS = { decline: 'declined', reject: 'rejected', withdraw: 'withdrawn' } as const;

function apply(state: State, act: Act, acts: readonly Act[]): State {
  switch (act.type) {
    case 'propose':
    case 'change':
      return {
        ...state,
        status: 'proposed',
        version: state.version + 1,
        offer: act.offer ?? state.offer,
        offeredBy: act.party,
        approvals: [],
        voided: acts
          .filter(({ type, number }) => type === 'approve' && number < act.number)
          .map(({ number }) => number),
        answered: act,
      };
    case 'accept':
      return { ...state, status: 'awaiting-approval', answered: act };
    case 'approve': {
      // The Parties decide independently: both answer the acceptance, and their letters may arrive in either order.
      const approvals = PARTIES.filter((party) => party === act.party || state.approvals.includes(party));
      return { ...state, approvals, status: approvals.length === PARTIES.length ? 'approved' : 'awaiting-approval' };
    }
    default:
      return { ...state, status: CLOSINGS[act.type] };
  }
}

/** The day of the latest approval of the present version. */
export function lastApprovalOn({ voided }: State, acts: readonly Act[]): Day | undefined {
  return acts
    .flatMap(({ type, number, on }) => (type === 'approve' && !voided.includes(number) ? on : []))
    .sort()
    .at(-1);
}

export function isOpen(status: Status): boolean {
  return status === 'proposed' || status === 'awaiting-approval';
}

/** Who must act next. */
export function awaited({ status, offeredBy, approvals }: State): Participant[] {
  if (status === 'proposed') return [{ party: otherParty(offeredBy), capacity: 'operator' }];
  if (status !== 'awaiting-approval') return [];
  return PARTIES.filter((party) => !approvals.includes(party)).map((party) => ({ party, capacity: 'administration' }));
}
