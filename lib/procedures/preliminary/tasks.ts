import { PARTIES } from '@/lib/arrangement/party';
import { standingActs } from '@/lib/record/corrections';
import { undatedTask, type Assigned, type Task } from '@/lib/record/task';
import type { RecordedAct } from './schema';
import { awaited, isOpen, stateOf } from './state';

export const TASK_CODES = ['answer-offer', 'await-operator', 'decide-approval', 'await-approval'] as const;
type PreliminaryTask = Assigned<Task<(typeof TASK_CODES)[number]>>;

/** 3.3. An administration waits only for what is to come from across the border. */
export function tasksOf(acts: readonly RecordedAct[]): PreliminaryTask[] {
  const state = stateOf(standingActs(acts));
  if (!isOpen(state.status)) return [];
  const owing = awaited(state);
  const since = state.answered.on;
  const [toDo, toAwait] =
    state.status === 'proposed'
      ? (['answer-offer', 'await-operator'] as const)
      : (['decide-approval', 'await-approval'] as const);
  return PARTIES.flatMap((party) =>
    (['operator', 'administration'] as const).flatMap((capacity): PreliminaryTask[] => {
      const reader = { party, capacity };
      if (owing.some((each) => each.party === party && each.capacity === capacity))
        return [undatedTask(reader, toDo, 'normal', since)];
      const waits = capacity === 'operator' || owing.some((each) => each.party !== party);
      return waits ? [undatedTask(reader, toAwait, 'waiting', since)] : [];
    }),
  );
}
