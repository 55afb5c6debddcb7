import { setTimeout as sleep } from 'node:timers/promises';
import { addHours } from 'date-fns/addHours';
import { z } from 'zod';
import { addDays, daysBetween, startOfDayIn, type Day } from '@/lib/arrangement/day';
import { DAYS_IN_WEEK, FINAL_PERIOD_WEEKS, RESPONSE_PERIOD_WEEKS } from '@/lib/arrangement/periods';
import { Refusal } from '@/lib/i18n/problem';
import { moveClockTo, todayIn } from '../platform/clock';
import { db } from '../database/client';
import { day as daySchema, parseInput } from '../platform/input';
import { sweep } from '../jobs/sweep';
import { deliverMail } from '../jobs/deliver';
import { holdingNow } from '../ledger/tasks';
import { requireDemo } from './guard';

const JUMPS = ['day', 'week', 'deadline', 'responsePeriod', 'finalPeriod'] as const;
export type Jump = (typeof JUMPS)[number];

const DAYS_OF = {
  day: 1,
  week: DAYS_IN_WEEK,
  responsePeriod: RESPONSE_PERIOD_WEEKS * DAYS_IN_WEEK + 1,
  finalPeriod: FINAL_PERIOD_WEEKS * DAYS_IN_WEEK + 1,
};
/** The clock never goes back, so a slip in the year is refused. */
const LONGEST_MOVE_DAYS = 1000;
const MOST_DELIVERERS = 8;
const WAIT = { stepMs: 50, steps: 100 };

const moveSchema = z.object({ jump: z.enum(JUMPS).optional(), day: daySchema.optional() });

/** An hour at which it is that day in both capitals. */
export function morningOf(day: Day): Date {
  return addHours(startOfDayIn('LVA', day), 9);
}

/** Moves the clock forward by a jump or to a day, and does all that falls due. Returns the new day. */
export async function advanceClock(input: unknown): Promise<Day> {
  requireDemo();
  const { jump, day: chosen } = parseInput(moveSchema, input);
  const day =
    jump === 'deadline' ? await dayAfterNextDeadline() : jump ? addDays(todayIn('LVA'), DAYS_OF[jump]) : chosen;
  const today = todayIn('LVA');
  if (!day || day <= today || daysBetween(today, day) > LONGEST_MOVE_DAYS) {
    const values = { first: { day: addDays(today, 1) }, last: { day: addDays(today, LONGEST_MOVE_DAYS) } };
    throw new Refusal('invalid', { code: 'demo-day-out-of-reach', field: 'day', values });
  }
  moveClockTo(morningOf(day));
  await catchUp();
  return day;
}

async function dayAfterNextDeadline(): Promise<Day> {
  const next = await db().standing.findFirst({
    where: { ...holdingNow(), dueOn: { gte: todayIn('LVA') } },
    orderBy: { dueOn: 'asc' },
    select: { dueOn: true },
  });
  if (!next?.dueOn) throw new Refusal('conflict', { code: 'demo-no-deadline' });
  return addDays(next.dueOn, 1);
}

export async function catchUp(): Promise<void> {
  await sweep();
  await deliverAll();
}

/** Side by side, since the mail server pauses before each greeting. Also waits for what the worker has in hand. */
export async function deliverAll(): Promise<void> {
  const waiting = await db().mail.count({ where: { state: 'queued' } });
  await Promise.all(Array.from({ length: Math.min(waiting, MOST_DELIVERERS) }, () => deliverMail()));
  const inHand = { where: { state: 'queued', leasedUntil: { not: null } } } as const;
  for (let step = 0; step < WAIT.steps && (await db().mail.count(inHand)) > 0; step += 1) await sleep(WAIT.stepMs);
}
