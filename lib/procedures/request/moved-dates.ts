import { isDeepStrictEqual } from 'node:util';
import type { Day } from '@/lib/arrangement/day';
import { awaitsAnswer } from './derive-state';
import type { AssignmentState, RequestState, Status } from './state';

/** All of an assignment's standing that an edition can move. */
export interface RunningDates {
  status: Status;
  dates: Partial<Record<(typeof RUNNING_DATES)[number], Day>>;
  silenceCovers820To821Mhz: boolean;
}

export const RUNNING_DATES = ['periodEnd', 'finalDay', 'dueOn', 'answerBy', 'agreedOn'] as const;

export interface Move {
  id: string;
  before: RunningDates;
  after: RunningDates;
}

function runningDates({ status, round, dueOn, answerBy, outcome }: AssignmentState): RunningDates {
  const [periodEnd, finalDay] = [round?.periodEnd?.day, round?.finalDay?.day];
  const own = (day: Day | null): Day | undefined => (day && day !== periodEnd && day !== finalDay ? day : undefined);
  return {
    status,
    dates: { periodEnd, finalDay, dueOn: own(dueOn), answerBy: own(answerBy), agreedOn: outcome?.on },
    silenceCovers820To821Mhz: round?.edition.silenceCovers820To821Mhz ?? false,
  };
}

/** Between two states of one request on one day. */
export function movesBetween(before: RequestState, after: RequestState): Move[] {
  return before.assignments.flatMap((assignment, index) => {
    const move = {
      id: assignment.id,
      before: runningDates(assignment),
      after: runningDates(after.assignments[index]!),
    };
    return isDeepStrictEqual(move.before, move.after) ? [] : [move];
  });
}

/** Whether its characteristics may yet be judged. A refused assignment may come back as proposals (4.3). */
export function isUnsettled({ status }: AssignmentState): boolean {
  return awaitsAnswer(status) || status === 'draft' || status === 'objected';
}
