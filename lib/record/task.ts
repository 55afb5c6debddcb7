import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';

export const URGENCIES = ['overdue', 'urgent', 'soon', 'normal', 'waiting'] as const;
export type Urgency = (typeof URGENCIES)[number];

/** What somebody must do, or is waiting for, in a case of any kind. */
export interface Task<Code extends string = string> {
  code: Code;
  kind: 'do' | 'wait';
  urgency: Urgency;
  dueOn: Day | null;
  /** Where the Arrangement sets no period: the day on which it began to wait. */
  since?: Day;
}

/** A task, and whose it is. */
export interface Assigned<Body extends Task> {
  party: Party;
  capacity: 'administration' | 'operator';
  /** Lower is more urgent. */
  rank: number;
  task: Body;
}

export function undatedTask<Code extends string>(
  { party, capacity }: Pick<Assigned<Task>, 'party' | 'capacity'>,
  code: Code,
  urgency: Urgency,
  since: Day,
): Assigned<Task<Code>> {
  const kind = urgency === 'waiting' ? 'wait' : 'do';
  return { party, capacity, rank: URGENCIES.indexOf(urgency), task: { code, kind, urgency, dueOn: null, since } };
}
