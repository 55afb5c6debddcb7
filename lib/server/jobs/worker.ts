import { setTimeout as sleep } from 'node:timers/promises';
import { runTaskList, type WorkerPool } from 'graphile-worker';
import pg from 'pg';
import { backUpDaily } from '../backup/daily-backup';
import { db } from '../database/client';
import { log } from '../platform/log';
import { deliverMail, endPauses } from './deliver';
import { settings } from '../platform/settings';
import { queue, type Task } from '../platform/queue';
import { queueLogger } from '../platform/queue-logger';
import { sweep } from './sweep';
import { watchMailbox } from './watch-mailbox';

const WORK: Record<Task, () => Promise<unknown>> = { sweep, deliver: deliverMail, backup: backUpDaily };
const TASKS = Object.keys(WORK) as Task[];
const INTERVAL_MS = 60_000;
const RETRY_PAUSE_MS = 1_000;
const STOP_LIMIT_MS = 8_000;

/** Reads the mailbox, and sweeps and delivers at once, every minute, and whenever an operation asks. Returns what stops it. */
export async function startWorker(): Promise<() => Promise<void>> {
  await endPauses();
  // The queue does not await the marking of a job as done, so a database that goes just then would end the process.
  process.on('unhandledRejection', logUnawaited);
  const stopWatching = watchMailbox();
  // A runner for each task, so that a mail server that hangs cannot hold up the sweep.
  const stops = [stopWatching, ...TASKS.map(startRunner)];
  await queueAll();
  const timer = setInterval(queueAll, INTERVAL_MS);

  return async () => {
    clearInterval(timer);
    // A job that is cut short is taken up again at the next start.
    await Promise.race([Promise.allSettled(stops.map((stop) => stop())), sleep(STOP_LIMIT_MS)]);
    process.off('unhandledRejection', logUnawaited);
  };
}

function logUnawaited(error: unknown): void {
  log.error({ err: error }, 'Work in the background failed');
}

/** Without the queue's own cron, which spins when the clock is moved. Returns what stops it. */
function startRunner(task: Task): () => Promise<void> {
  let stopping = false;
  const onError = (error: Error): void => {
    if (!stopping) log.warn({ err: error, task }, "A worker's database connection was lost");
  };
  const connections = new pg.Pool({ connectionString: settings().databaseUrl, max: 3 });
  connections.on('error', onError).on('connect', (client) => client.on('error', onError));
  // A failed job is not kept for another attempt: the next minute's asks again what is due and not done.
  const work = async (): Promise<void> => {
    await WORK[task]().catch((error: unknown) => log.error({ err: error, task }, 'A job failed'));
    // A job that cannot be marked as done stays locked for hours, so it sits out an outage.
    while (!stopping && !(await connections.query('SELECT 1').catch(() => false))) await sleep(RETRY_PAUSE_MS);
  };
  const run = (): WorkerPool =>
    runTaskList({ concurrency: 1, noHandleSignals: true, logger: queueLogger }, { [task]: work }, connections);
  let runner = run();
  const supervise = async (): Promise<void> => {
    for (;;) {
      await runner.promise.catch((error: unknown) => log.error({ err: error, task }, 'A runner failed'));
      if (!stopping) await sleep(RETRY_PAUSE_MS);
      if (stopping) return;
      log.warn({ task }, 'A runner had stopped and is started again');
      runner = run();
    }
  };
  void supervise();
  return async () => {
    stopping = true;
    await runner.gracefulShutdown();
    await connections.end();
  };
}

async function queueAll(): Promise<void> {
  try {
    for (const task of TASKS) await queue(db(), task, task);
  } catch (error) {
    log.error({ err: error }, 'The sweep could not be queued');
  }
}
