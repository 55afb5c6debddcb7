import { endHold } from '@/lib/server/backup/release-mail';
import { checkBackup, restoreBackup } from '@/lib/server/backup/restore-backup';
import { withDatabase, withDatabaseUrl } from '@/lib/server/runtime/with-database';
import { requireInstallation } from './require-installation';
import { commandWords } from './words';

export async function runRestore(file: string): Promise<void> {
  const { t } = commandWords();
  const backup = await checkBackup(file);
  const leftOut = await withDatabaseUrl((url) => restoreBackup(url, backup));
  console.log(t('backup.restored', { time: backup.header.takenAt }));
  for (const table of leftOut) console.log(t('backup.leftOut', { table }));
  console.log(t('backup.held'));
  console.log(t('backup.secret'));
}

export async function runReleaseMail(): Promise<void> {
  requireInstallation();
  const wasHeld = await withDatabase(() => endHold());
  console.log(commandWords().t(wasHeld ? 'statusPage.released' : 'backup.notHeld'));
}
