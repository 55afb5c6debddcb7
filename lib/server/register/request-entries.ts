import type { Day } from '@/lib/arrangement/day';
import { sharedConditionsTest, type RequestState } from '@/lib/procedures/request';
import { dayOf } from '@/lib/procedures/request/past';
import type { NewEntry } from './enter';

/** A request's outcomes, and its open assignments as pending. A refused one is open too: proposals may follow (4.3). */
export function entriesOfRequest(state: RequestState): NewEntry[] {
  const isShared = sharedConditionsTest(state);
  const acts = new Map(state.acts.map((act) => [act.number, act]));
  const sentOn = (number: number): Day | undefined => dayOf(acts.get(number));
  return state.assignments.flatMap((assignment): NewEntry[] => {
    const { status, outcome, round, station, theirId } = assignment;
    if (status === 'withdrawn' || !round) return [];
    if (!outcome) return [{ station, basis: 'pending', theirId, on: sentOn(round.openedBy) }];
    const { basis, conditions, limits, on, excludes820To821Mhz } = outcome;
    return [
      {
        station: outcome.station,
        basis: basis === 'deemed-agreed' ? basis : 'agreed',
        conditions,
        conditionsShared: isShared(assignment),
        limits,
        theirId,
        on: outcome.undated ? undefined : on,
        excludes820To821Mhz,
      },
    ];
  });
}
