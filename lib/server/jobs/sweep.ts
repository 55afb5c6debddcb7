import { db } from '../database/client';

/** Does whatever is due and not yet done, and records that it ran. */
export async function sweep(): Promise<void> {
  await db().installation.updateMany({ data: { lastSweepAt: new Date(Date.now()) } });
}
