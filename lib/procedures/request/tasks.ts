import { PARTIES, type Party } from '@/lib/arrangement/party';
import { URGENCIES, type Assigned, type Task } from '@/lib/record/task';
import type { ActType } from './act';
import { awaitsAnswer } from './derive-state';
import { groupAssignments } from './group';
import { nextSteps, rankOf, type StepCode } from './next-steps';
import type { Derivation, RequestState } from './state';

export const TASK_CODES = ['follow-request'] as const;

export interface RequestTask extends Assigned<
  Task<StepCode | (typeof TASK_CODES)[number]> & { why: Derivation | null; act?: ActType }
> {
  assignments: string[];
  /** For an operator's task: its name, as the stations spell it. */
  operator?: string;
}

/** Each Party's next steps, and for each operator the days that its own assignments wait for. */
export function tasksOf(state: RequestState, enteredBy: Party): RequestTask[] {
  const steps = PARTIES.flatMap((party) =>
    nextSteps(state, party, [enteredBy]).map(({ assignments, acts, ...step }): RequestTask => {
      // Where there is a choice of acts, that is left to the request's page.
      const act = step.kind === 'do' && acts.length === 1 ? acts[0] : undefined;
      return { party, capacity: 'administration', rank: rankOf(step), assignments, task: { ...step, act } };
    }),
  );
  const followed = state.assignments.flatMap(
    ({ id, status, station: { operator }, dueOn, dueOnWhy }): RequestTask[] => {
      if (!operator || !awaitsAnswer(status)) return [];
      const task = { code: 'follow-request', kind: 'wait', urgency: 'waiting', dueOn, why: dueOnWhy } as const;
      const rank = URGENCIES.indexOf(task.urgency);
      return [{ party: state.requestingParty, capacity: 'operator', operator, rank, assignments: [id], task }];
    },
  );
  return [...steps, ...groupAssignments(followed, ({ operator, task }) => JSON.stringify([operator, task]))];
}
