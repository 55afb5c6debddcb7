import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Refusal } from '@/lib/i18n/problem';
import { causeOf } from '../platform/errors';
import { settings } from '../platform/settings';

/** Where the backups go that Borderband takes by itself. */
export function backupFolder(): string {
  return resolve(process.env.BORDERBAND_BACKUP_DIR?.trim() || join(settings().dataDir, 'backups'));
}

export async function placeInBackupFolder(name: string): Promise<string> {
  const file = join(backupFolder(), name);
  await mkdir(backupFolder(), { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw new Refusal('conflict', { code: 'backup-failed', values: { file, cause: causeOf(error) } });
  });
  return file;
}
