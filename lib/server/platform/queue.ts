import type { Transaction } from '../database/client';
import { Prisma } from '../database/generated/client';

export type Task = 'sweep' | 'deliver' | 'backup';

/**
 * The job is due by the database's clock, which the worker polls by; ours may have been moved. A key folds waiting
 * jobs into one. Operations give none, since they would then wait for each other's lock on that one row.
 */
export async function queue(tx: Transaction, task: Task, key: string | null = null): Promise<void> {
  await tx.$executeRaw`SELECT graphile_worker.add_job(${task}::text, job_key => ${key}::text, max_attempts => 1)`;
}

/** Has a worker look for what is due, once `tx` commits. */
export function sweepSoon(tx: Transaction): Promise<void> {
  return queue(tx, 'sweep');
}

/** Has a worker deliver the waiting mail, once `tx` commits. */
export function deliverSoon(tx: Transaction): Promise<void> {
  return queue(tx, 'deliver');
}

/** Has a worker deliver the waiting mail after a pause. A later call replaces an earlier one. */
export async function deliverIn(tx: Transaction, pauseMs: number): Promise<void> {
  const runAt = Prisma.sql`now() + ${Math.ceil(pauseMs)}::float8 * interval '1 millisecond'`;
  await tx.$executeRaw`SELECT graphile_worker.add_job('deliver', run_at => ${runAt}, job_key => 'deliver-later', max_attempts => 1)`;
}
