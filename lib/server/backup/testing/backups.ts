import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, vi } from 'vitest';
import { disconnect } from '../../database/client';
import { withConnection } from '../../database/connection';
import { migrate } from '../../runtime/migrate';
import { checkBackup, restoreBackup } from '../restore-backup';

/** A backup folder for each test. Returns what names a file in it. */
export function useBackupFolder() {
  let folder;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'borderband-backups-'));
    vi.stubEnv('BORDERBAND_BACKUP_DIR', folder);
  });
  afterEach(() => rmSync(folder, { recursive: true }));
  return (name = '') => join(folder, name);
}

export const sql = (url, text) => withConnection(url, async (client) => (await client.query(text)).rows);

/** Restores, and points `db()` at the result as a start would. */
export async function restoreAndOpen(url, file) {
  await restoreBackup(url, await checkBackup(file));
  await migrate(url);
  await disconnect();
  process.env.DATABASE_URL = url;
}

/** Every row, key, trigger and sequence, read by other means than a backup uses. */
export function contentsOf(url) {
  return withConnection(url, async (client) => {
    const rows = async (text) => (await client.query(text)).rows;
    const contents = {
      keys: await rows(`SELECT conname FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1`),
      triggers: await rows(`SELECT tgname, tgenabled FROM pg_trigger WHERE tgname LIKE '%append_only' ORDER BY 1`),
      sequences: await rows(`SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = 'public' ORDER BY 1`),
    };
    for (const { tablename } of await rows(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)) {
      if (['_prisma_migrations', 'Safekeeping'].includes(tablename)) continue;
      contents[tablename] = await rows(`SELECT md5(each::text) FROM "${tablename}" AS each ORDER BY 1`);
    }
    return contents;
  });
}
