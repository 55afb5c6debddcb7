import { existsSync } from 'node:fs';
import { Refusal } from '@/lib/i18n/problem';
import { clusterFolder } from '@/lib/server/database/cluster';
import { settings } from '@/lib/server/platform/settings';

/** In a mistyped data folder, a command would make an empty installation and report its success on that. */
export function requireInstallation(): void {
  const { databaseUrl, dataDir } = settings();
  if (!databaseUrl && !existsSync(clusterFolder(dataDir))) throw new Refusal('not-found', { code: 'no-installation' });
}
