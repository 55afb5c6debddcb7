import { standingActs } from '@/lib/record/corrections';
import { undatedTask, type Assigned, type Task } from '@/lib/record/task';
import type { RecordedAct } from './schema';
import { stateOf } from './state';

export const TASK_CODES = ['decide-application'] as const;

export function tasksOf(
  acts: readonly RecordedAct[],
): Assigned<Task<(typeof TASK_CODES)[number]> & { count: number }>[] {
  const count = stateOf(acts).stations.filter(({ state }) => state === 'submitted').length;
  if (count === 0) return [];
  const { party, on } = standingActs(acts)[0]!;
  const assigned = undatedTask({ party, capacity: 'administration' }, 'decide-application', 'normal', on);
  return [{ ...assigned, task: { ...assigned.task, count } }];
}
