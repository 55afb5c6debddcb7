import type { RequestState } from '@/lib/procedure';
import type { NewEntry } from './enter';

/** A request's outcomes, and its open assignments as pending. A refused one is open too: proposals may follow (4.3). */
export function entriesOfRequest({ assignments }: RequestState): NewEntry[] {
  return assignments.flatMap(({ status, outcome, round, station }): NewEntry[] => {
    if (status === 'withdrawn' || !round) return [];
    if (!outcome) return [{ station, basis: 'pending', on: round.sentOn }];
    const { basis, conditions, on, excludes820To821Mhz } = outcome;
    return [
      {
        station: outcome.station,
        basis: basis === 'deemed-agreed' ? basis : 'agreed',
        conditions,
        on,
        excludes820To821Mhz,
      },
    ];
  });
}
