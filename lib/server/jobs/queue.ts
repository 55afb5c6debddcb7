import type { Transaction } from '../database/client';

export type Task = 'sweep' | 'deliver';

/**
 * The key folds waiting jobs of one task into one. The job is due by the database's clock, which is the one that the
 * worker polls by; ours may have been moved. A failed job is not tried again, since the next minute brings another.
 */
async function queue(tx: Transaction, task: Task): Promise<void> {
  await tx.$executeRaw`SELECT graphile_worker.add_job(${task}::text, job_key => ${task}::text, max_attempts => 1)`;
}

/** Has a worker look for what is due, once `tx` commits. */
export function sweepSoon(tx: Transaction): Promise<void> {
  return queue(tx, 'sweep');
}

/** Has a worker deliver the waiting mail, once `tx` commits. */
export function deliverSoon(tx: Transaction): Promise<void> {
  return queue(tx, 'deliver');
}
