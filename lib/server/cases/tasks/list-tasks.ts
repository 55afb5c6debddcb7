import { z } from 'zod';
import type { Actor } from '../../accounts/actor';
import { parseInput } from '../../platform/input';
import { pagingFields, rowsOf, type Page } from '../../platform/paging';
import { waitingTasks } from '../approvals/desk';
import { inboxTasks } from '../inbox/desk';
import { unsentLetterTasks } from '../letters/tasks';
import { coverToday } from '../people/cover';
import { caseTasks } from './case-tasks';
import type { ListedTask, TaskFilter, TaskSource } from './source';

/**
 * The home page and the calendar show what these give. For a task that follows from no act, add its source here, its
 * code to lib/procedures/task.ts, and its words to `tasks.code`.
 */
const SOURCES: TaskSource[] = [waitingTasks, unsentLetterTasks, inboxTasks, caseTasks];

const tasksQuerySchema = z.object({
  kind: z.enum(['do', 'wait']).default('do'),
  whose: z.enum(['everyone', 'mine']).default('everyone'),
  ...pagingFields,
});

const byDay = (a?: string | null, b?: string | null): number => (a ?? '9999').localeCompare(b ?? '9999');

export async function gatherTasks(actor: Actor, filter: TaskFilter = {}): ReturnType<TaskSource> {
  const found = await Promise.all(SOURCES.map((source) => source(actor, filter)));
  return {
    items: found
      .flatMap(({ items }) => items)
      .sort((a, b) => a.rank - b.rank || byDay(a.dueOn, b.dueOn) || byDay(a.since, b.since)),
    total: found.reduce((sum, { total }) => sum + total, 0),
  };
}

/** The user's tasks in all kinds of case, the most urgent first. */
export async function listTasks(actor: Actor, query: unknown = {}): Promise<Page<ListedTask>> {
  const { kind, whose, ...paging } = parseInput(tasksQuerySchema, query);
  const { skip, take } = rowsOf(paging);
  const { items, total } = await gatherTasks(actor, { kind, whose, limit: skip + take });
  const cover = await coverToday(actor.party);
  const withDeputy = (task: ListedTask): ListedTask => {
    const deputy = cover.get(task.responsibleId ?? '');
    return deputy === undefined ? task : { ...task, deputy: deputy && deputy.name };
  };
  return { ...paging, total, items: items.slice(skip, skip + take).map(withDeputy) };
}
