import { VERSION } from '@/lib/version';
import type { Actor } from '../accounts/actor';
import { isAdmin, isStaff, requireRole } from '../accounts/roles';
import { backupFolder } from '../backup/folder';
import { readSafekeeping } from '../backup/safekeeping';
import { now } from '../platform/clock';
import { db } from '../database/client';
import { INSTALLATION_ID } from '../installation/hosted-parties';
import { SENDABLE_AGAIN } from '../mail/mail-state';
import { settings } from '../platform/settings';
import { sealOf } from '../seal/stored-seal';
import { troubleOf, type SealTrouble } from '../seal/warn';

/** The worker sweeps every minute. */
const STOPPED_AFTER_MS = 5 * 60_000;

export interface Health {
  lastSweepAt: Date | null;
  workerStopped: boolean;
  /** When the restored backup was taken, for as long as mail is held. */
  heldForBackupAt: Date | null;
  backupFailedAt: Date | null;
  sealTrouble: SealTrouble | null;
}

export interface Status extends Health {
  version: string;
  hasMailServer: boolean;
  /** The actor's own Party's. */
  letters: { waiting: number; oldestAt: Date | null; refused: number };
  lastBackup: { at: Date; file: string } | null;
  daily: { keepDays: number | null; folder: string; failure: string | null };
}

/** Whether what should happen by itself is happening. */
export async function getHealth(actor: Actor): Promise<Health> {
  requireRole(actor, isStaff);
  const installation = await db().installation.findUnique({ where: { id: INSTALLATION_ID } });
  const { heldForBackupAt = null, failedAt = null } = await readSafekeeping();
  const lastSweepAt = installation?.lastSweepAt ?? null;
  const workerStopped = !lastSweepAt || now().getTime() - lastSweepAt.getTime() > STOPPED_AFTER_MS;
  const sealTrouble = troubleOf(await sealOf(actor.party));
  return { sealTrouble, lastSweepAt, workerStopped, heldForBackupAt, backupFailedAt: failedAt };
}

export async function getStatus(actor: Actor): Promise<Status> {
  requireRole(actor, isAdmin);
  const { keepDays = null, failure = null, lastBackupAt, lastBackupFile } = await readSafekeeping();
  const own = { party: actor.party, kind: 'letter', receivedOn: null } as const;
  const waiting = await db().mail.aggregate({
    where: { ...own, state: 'queued' },
    _count: true,
    _min: { createdAt: true },
  });
  const refused = await db().mail.count({ where: { ...own, state: 'failed', obstacle: { in: SENDABLE_AGAIN } } });
  return {
    ...(await getHealth(actor)),
    version: VERSION,
    hasMailServer: Boolean(settings().smtpUrl),
    letters: { waiting: waiting._count, oldestAt: waiting._min.createdAt, refused },
    lastBackup: lastBackupAt && lastBackupFile ? { at: lastBackupAt, file: lastBackupFile } : null,
    daily: { keepDays, folder: backupFolder(), failure },
  };
}
