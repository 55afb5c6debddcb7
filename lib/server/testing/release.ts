import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { checkBackup, restoreBackup } from '../backup/restore-backup';
import { sql } from '../backup/testing/backups';
import { readMigrations } from '../database/migrations';
import { createDatabase } from './database';

/** A file that scripts/record-release made with version 0.1.0. */
export const releasedFile = (name) =>
  fileURLToPath(new URL(`../runtime/fixtures/release-0.1.0/${name}`, import.meta.url));

export const released = JSON.parse(String(gunzipSync(readFileSync(releasedFile('answers.json.gz')))));

/** The database as the release left it: its rows, under its migrations alone. */
export async function releasedDatabase(empty?: string): Promise<string> {
  const url = empty ?? (await createDatabase({ migrated: false }));
  const backup = await checkBackup(releasedFile('installation.backup'));
  const migrations = readMigrations().filter(({ name }) => backup.header.migrations.includes(name));
  await restoreBackup(url, backup, migrations);
  await sql(url, 'UPDATE "Safekeeping" SET "heldForBackupAt" = NULL');
  return url;
}

/** What `now` has lost of `then`, as `path: then → now`. An object may have gained keys. */
export function lost(then, now, path = ''): string[] {
  const show = (value) => JSON.stringify(value)?.slice(0, 200);
  if (then === null || typeof then !== 'object' || now === null || typeof now !== 'object')
    return then === now ? [] : [`${path}: ${show(then)} → ${show(now)}`];
  if (Array.isArray(then) && then.length !== now.length) return [`${path}.length: ${then.length} → ${now.length}`];
  return Object.keys(then).flatMap((key) => lost(then[key], now[key], `${path}.${key}`));
}
