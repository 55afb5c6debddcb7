import { setTimeout as sleep } from 'node:timers/promises';
import { run, type Runner } from 'graphile-worker';
import { db } from '../database/client';
import { log } from '../log';
import { deliverMail, endPauses } from '../mail/deliver';
import { settings } from '../settings';
import { queue, type Task } from './queue';
import { queueLogger } from './queue-logger';
import { sweep } from './sweep';

const WORK: Record<Task, () => Promise<unknown>> = { sweep, deliver: deliverMail };
const TASKS = Object.keys(WORK) as Task[];
const INTERVAL_MS = 60_000;
const STOP_LIMIT_MS = 8_000;

/** Sweeps and delivers mail at once, every minute, and whenever an operation asks. Returns what stops it. */
export async function startWorker(): Promise<() => Promise<void>> {
  await endPauses();
  // A runner for each task, so that a mail server that hangs cannot hold up the sweep.
  const runners = await Promise.all(TASKS.map(startRunner));
  await queueAll();
  // Not the queue's own cron, which reads the time of day and stalls or races when the clock is moved.
  const timer = setInterval(queueAll, INTERVAL_MS);

  return async () => {
    clearInterval(timer);
    // A job that is cut short is taken up again at the next start.
    await Promise.race([Promise.allSettled(runners.map((runner) => runner.stop())), sleep(STOP_LIMIT_MS)]);
  };
}

function startRunner(task: Task): Promise<Runner> {
  return run({
    connectionString: settings().databaseUrl,
    concurrency: 1,
    maxPoolSize: 3,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: queueLogger,
    taskList: {
      // A failed job is not kept for another attempt: the next minute's asks again what is due and not done.
      [task]: async () => {
        await WORK[task]().catch((error: unknown) => log.error({ err: error, task }, 'A job failed'));
      },
    },
  });
}

async function queueAll(): Promise<void> {
  try {
    for (const task of TASKS) await queue(db(), task, task);
  } catch (error) {
    log.error({ err: error }, 'The sweep could not be queued');
  }
}
