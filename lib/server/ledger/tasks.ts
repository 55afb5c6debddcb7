import { z } from 'zod';
import { addDays, startOfDayIn } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { DAYS_IN_WEEK } from '@/lib/arrangement/periods';
import { recordedActSchema as applicationAct } from '@/lib/procedures/application';
import { tasksOf as applicationTasks } from '@/lib/procedures/application/tasks';
import { recordedActSchema as reportAct } from '@/lib/procedures/interference';
import { tasksOf as reportTasks } from '@/lib/procedures/interference/tasks';
import { recordedActSchema as preliminaryAct } from '@/lib/procedures/preliminary';
import { tasksOf as preliminaryTasks } from '@/lib/procedures/preliminary/tasks';
import type { AnyTask } from '@/lib/procedures/task';
import type { CaseKind } from '@/lib/record/entry';
import { readStored } from '@/lib/record/stored';
import type { Assigned } from '@/lib/record/task';
import type { Transaction } from '../database/client';
import { toJson } from '../database/json';
import { now, todayIn } from '../platform/clock';

/** The time in which a derived row holds if nobody acts. Null leaves that end open. */
export interface Span {
  from: Date | null;
  until: Date | null;
}

export type NewTask = Assigned<AnyTask> & Partial<Span> & { operator?: string; operatorId?: string };

type Holding = { AND: [{ OR: { from: null | { lte: Date } }[] }, { OR: { until: null | { gt: Date } }[] }] };

/** What is to come is stored with each act, so a reader only picks the rows of its instant, worker or no worker. */
export function holdingNow(): Holding {
  const instant = now();
  return {
    AND: [{ OR: [{ from: null }, { from: { lte: instant } }] }, { OR: [{ until: null }, { until: { gt: instant } }] }],
  };
}

/** At the start of a day, so that all of a day's reminders go in one digest. */
export function nextReminderAt(party: Party): Date {
  return startOfDayIn(party, addDays(todayIn(party), DAYS_IN_WEEK));
}

export async function storeTasks(tx: Transaction, caseId: string, tasks: NewTask[]): Promise<void> {
  await tx.task.deleteMany({ where: { caseId } });
  const data = tasks.map(({ capacity, task, ...row }) => {
    const { kind, dueOn, since } = task;
    const isReminded = since !== undefined && (kind === 'do' || capacity === 'administration');
    const remindAt = isReminded ? nextReminderAt(row.party) : null;
    const forOperator = capacity === 'operator';
    return { ...row, caseId, forOperator, ours: kind === 'do', dueOn, since, remindAt, body: toJson(task) };
  });
  await tx.task.createMany({ data });
}

/** A request's tasks change with the days, and are stored with its projection. */
const TASKS: Record<Exclude<CaseKind, 'request'>, (acts: unknown) => Assigned<AnyTask>[]> = {
  preliminary: (acts) => preliminaryTasks(readStored(z.array(preliminaryAct), acts)),
  interference: (acts) => reportTasks(readStored(z.array(reportAct), acts)),
  application: (acts) => applicationTasks(readStored(z.array(applicationAct), acts)),
};

/** Stores the tasks that follow from the acts on record. The case must be locked, or new. */
export async function deriveTasks(tx: Transaction, { id, kind }: { id: string; kind: CaseKind }): Promise<void> {
  if (kind === 'request') return;
  const acts = await tx.act.findMany({ where: { caseId: id }, orderBy: { number: 'asc' }, select: { body: true } });
  const sides = kind === 'preliminary' ? await tx.preliminaryCase.findUniqueOrThrow({ where: { id } }) : undefined;
  const tasks = TASKS[kind](acts.map(({ body }) => body)).map((each): NewTask => {
    const operatorId = each.party === sides?.proposingParty ? sides.proposerId : sides?.counterpartId;
    return each.capacity === 'operator' ? { ...each, operatorId } : each;
  });
  await storeTasks(tx, id, tasks);
}
