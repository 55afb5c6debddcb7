import { resolve } from 'node:path';
import { takeBackup } from '@/lib/server/backup/take-backup';
import { withDatabaseUrl } from '@/lib/server/runtime/with-database';
import { requireInstallation } from './require-installation';
import { commandWords } from './words';

export async function runBackup(path: string): Promise<void> {
  requireInstallation();
  const file = resolve(path);
  await withDatabaseUrl((url) => takeBackup(url, file));
  console.log(commandWords().t('backup.written', { file }));
}
