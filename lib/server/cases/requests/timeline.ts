import { startOfDayIn } from '@/lib/arrangement/day';
import { PARTIES, type Party } from '@/lib/arrangement/party';
import {
  currentState,
  nextSteps,
  urgencyChangesOn,
  type RequestFile,
  type RequestState,
} from '@/lib/procedures/request';
import { earliest } from '@/lib/procedures/request/deadlines';
import type { Span } from '../../ledger/tasks';
import { now } from '../../platform/clock';

export interface Phase extends Span {
  state: RequestState;
}

/** How a request stands now, and from each later day on which a status or an urgency changes if nobody acts. */
export function timelineOf(file: RequestFile, enteredBy: Party): [Phase, ...Phase[]] {
  const phaseFrom = (from: Date | null, state: RequestState): [Phase, ...Phase[]] => {
    const steps = PARTIES.flatMap((party) => nextSteps(state, party, [enteredBy]));
    const day = earliest([state.nextChangeOn, ...steps.map((step) => urgencyChangesOn(step, state.day))]);
    if (!day) return [{ from, until: null, state }];
    const until = startOfDayIn(state.affectedParty, day);
    const later = day === state.nextChangeOn ? currentState(file, until) : { ...state, day };
    return [{ from, until, state }, ...phaseFrom(until, later)];
  };
  return phaseFrom(null, currentState(file, now()));
}
