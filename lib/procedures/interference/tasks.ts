import { otherParty } from '@/lib/arrangement/party';
import { standingActs } from '@/lib/record/corrections';
import { undatedTask, type Assigned, type Task } from '@/lib/record/task';
import { standingOf } from './report';
import type { RecordedAct } from './schema';

export const TASK_CODES = ['end-interference', 'await-remedy', 'review-remedy'] as const;

/** Item 3.4 asks for immediate action, so it stands above everything that has a date. */
const IMMEDIATE = -2;

export function tasksOf(acts: readonly RecordedAct[]): Assigned<Task<(typeof TASK_CODES)[number]>>[] {
  const events = standingActs(acts);
  const { status, since } = standingOf(events);
  const reporter = { party: events[0]!.party, capacity: 'administration' } as const;
  if (status === 'closed') return [];
  if (status === 'answered') return [undatedTask(reporter, 'review-remedy', 'urgent', since)];
  const responsible = { ...reporter, party: otherParty(reporter.party) };
  return [
    { ...undatedTask(responsible, 'end-interference', 'urgent', since), rank: IMMEDIATE },
    undatedTask(reporter, 'await-remedy', 'waiting', since),
  ];
}
