import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { LOCKS, withConnection } from '../database/connection';
import { requireKnown, requireUtf8 } from '../runtime/migrate';
import { applyMigrations, finishedMigrations, readMigrations, type Migration } from '../database/migrations';
import { causeOf } from '../platform/errors';
import { COPY_SETTINGS, copyTarget, listTables, quoted } from './catalogue';
import type { Header } from './format';
import { inspectBackup, readBackup } from './read-backup';
import { clearSchema, requireEmpty, withoutForeignKeys } from './rebuild-schema';
import { SAFEKEEPING_ID } from './safekeeping';

export interface CheckedBackup {
  file: string;
  header: Header;
}

/** Refuses a file that is damaged or comes from a newer version. It needs no database. */
export async function checkBackup(file: string, migrations: Migration[] = readMigrations()): Promise<CheckedBackup> {
  const header = await inspectBackup(file);
  if (!header.migrations.every((name) => migrations.some((known) => known.name === name)))
    throw new Refusal('conflict', { code: 'backup-newer', values: { file } });
  return { file, header };
}

/**
 * Builds the backup's own schema, fills it, migrates on and holds the mail, all in one transaction.
 * Returns the tables that it left out because they are not Borderband's.
 */
export function restoreBackup(
  connectionString: string,
  { file, header }: CheckedBackup,
  migrations: Migration[] = readMigrations(),
): Promise<string[]> {
  const earlier = migrations.filter(({ name }) => header.migrations.includes(name));
  const later = migrations.filter((migration) => !earlier.includes(migration));
  return withConnection(connectionString, async (client) => {
    await requireUtf8(client);
    await client.query(`BEGIN; ${COPY_SETTINGS}`);
    await client.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.migrating]);
    await requireEmpty(client);
    requireKnown(await finishedMigrations(client), migrations);

    await clearSchema(client, migrations);
    await applyMigrations(client, earlier);
    const leftOut = await withoutForeignKeys(client, () => loadTables(client, file));
    for (const { name, value } of header.sequences)
      await client.query('SELECT setval(to_regclass($1), $2)', [quoted(name), value]);
    await applyMigrations(client, later);
    await client.query(
      `INSERT INTO "Safekeeping" (id, "heldForBackupAt") VALUES ($1, $2)
       ON CONFLICT (id) DO UPDATE SET "heldForBackupAt" = $2`,
      [SAFEKEEPING_ID, header.takenAt],
    );
    await client.query('COMMIT');
    return leftOut;
  }).catch((error: unknown) => {
    if (isRefusal(error)) throw error;
    throw new Refusal('conflict', { code: 'restore-failed', values: { cause: causeOf(error) } });
  });
}

async function loadTables(client: pg.Client, file: string): Promise<string[]> {
  const known = (await listTables(client)).map(({ name }) => name);
  const leftOut: string[] = [];
  const parts = readBackup(file);
  let next = await parts.next();
  async function* rowsOfTable(): AsyncGenerator<Buffer> {
    for (next = await parts.next(); !next.done && 'rows' in next.value; next = await parts.next())
      yield next.value.rows;
  }

  while (!next.done) {
    const table = 'table' in next.value ? next.value.table : undefined;
    if (table && known.includes(table.name)) {
      const name = quoted(table.name);
      // Rows that a migration put there are in the backup too, and triggers have had their effect on it.
      await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER; TRUNCATE ${name}`);
      await pipeline(rowsOfTable(), client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`)));
      await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`);
    } else {
      if (table) leftOut.push(table.name);
      next = await parts.next();
    }
  }
  return leftOut;
}
