import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { isRefusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import type { Actor } from '../accounts/actor';
import { isAdmin, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { inTransaction } from '../database/client';
import { LOCKS, tryLock, withConnection } from '../database/connection';
import { parseInput } from '../platform/input';
import { queue } from '../platform/queue';
import { log } from '../platform/log';
import { causeOf } from '../platform/errors';
import { settings } from '../platform/settings';
import { backupFolder, placeInBackupFolder } from './folder';
import { isMailHeld, readSafekeeping, saveSafekeeping } from './safekeeping';
import { takeBackup } from './take-backup';

export const MOST_KEEP_DAYS = 3650;
const DAY_MS = 86_400_000;
const RETRY_PAUSE_MS = 3_600_000;
const DAILY_NAME = /^daily-(\d{4}-\d\d-\d\d)T\d{6}Z\.backup(\.\w+\.partial)?$/;

const settingSchema = z.object({ keepDays: z.number().int().min(1).max(MOST_KEEP_DAYS).nullable() });

const utcDay = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 10);

/** A `keepDays` of null switches it off. The setting is the installation's, so each hosted Party's log takes it. */
export async function setDailyBackup(actor: Actor, input: unknown): Promise<void> {
  requireRole(actor, isAdmin);
  const { keepDays } = parseInput(settingSchema, input);
  await inTransaction(async (tx) => {
    await saveSafekeeping({ keepDays, failedAt: null, failure: null });
    const values = { days: keepDays ?? 0 };
    for (const party of actor.hostedParties)
      await audit(tx, actor, { code: 'settings-daily-backup', subject: party, party, values });
    await queue(tx, 'backup');
  });
}

/** Takes the day's backup if it is switched on and not yet taken. Any number of workers may run this. */
export async function backUpDaily(): Promise<void> {
  const { databaseUrl } = settings();
  if (!databaseUrl || !(await dueBackup())) return;
  await withConnection(databaseUrl, async (client) => {
    // Asked again under the lock: another worker may just have finished.
    const due = (await tryLock(client, LOCKS.backingUp)) && (await dueBackup());
    if (!due) return;
    try {
      // With the time in its name, a restored installation's backup cannot replace the old one's of the same day.
      const stamp = now()
        .toISOString()
        .replace(/:|\.\d+/g, '');
      await takeBackup(databaseUrl, await placeInBackupFolder(`daily-${stamp}.backup`));
      // Until a restore has been looked over, another of the old backups may yet be needed.
      if (!(await isMailHeld())) await removeDailyBackupsUpTo(due.expiredOn);
      await saveSafekeeping({ lastDailyOn: due.today, failedAt: null, failure: null });
    } catch (error) {
      const failure = isRefusal(error) ? wordsFor().problem(error.problems[0]) : causeOf(error);
      log.error({ failure }, 'The daily backup failed');
      await saveSafekeeping({ failedAt: now(), failure });
    }
  });
}

async function dueBackup(): Promise<{ today: string; expiredOn: string } | undefined> {
  const { keepDays, lastDailyOn, failedAt } = await readSafekeeping();
  const nowMs = now().getTime();
  if (!keepDays || lastDailyOn === utcDay(nowMs)) return undefined;
  if (failedAt && Math.abs(nowMs - failedAt.getTime()) < RETRY_PAUSE_MS) return undefined;
  return { today: utcDay(nowMs), expiredOn: utcDay(nowMs - keepDays * DAY_MS) };
}

/** Also what a killed worker left half written. No file of another name is touched. */
async function removeDailyBackupsUpTo(expiredOn: string): Promise<void> {
  for (const name of await readdir(backupFolder())) {
    const [, day, partial] = DAILY_NAME.exec(name) ?? [];
    if (day && (partial || day <= expiredOn)) await rm(join(backupFolder(), name));
  }
}
