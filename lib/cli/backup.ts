import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Refusal } from '@/lib/i18n/problem';
import { takeBackup } from '@/lib/server/backup/take-backup';
import { clusterFolder } from '@/lib/server/database/cluster';
import { withDatabaseUrl } from '@/lib/server/database/with-database';
import { settings } from '@/lib/server/settings';
import { commandWords } from './words';

export async function runBackup(path: string): Promise<void> {
  const { databaseUrl, dataDir } = settings();
  // A mistyped data folder must not put an empty installation in the place of a good backup.
  if (!databaseUrl && !existsSync(clusterFolder(dataDir)))
    throw new Refusal('not-found', { code: 'nothing-to-back-up' });
  const file = resolve(path);
  await withDatabaseUrl((url) => takeBackup(url, file));
  console.log(commandWords().t('backup.written', { file }));
}
