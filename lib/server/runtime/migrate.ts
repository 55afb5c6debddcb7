import { runMigrations as migrateJobQueue } from 'graphile-worker';
import type pg from 'pg';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { finishedMigrations } from '../backup/catalogue';
import { placeInBackupFolder } from '../backup/folder';
import { writeBackup } from '../backup/write-backup';
import { queueLogger } from '../platform/queue-logger';
import { log } from '../platform/log';
import { causeOf } from '../platform/errors';
import { LOCKS, tryLock, withConnection } from '../database/connection';
import { migrationList, NO_FILTERS, readMigrations, withSchemaEngine, type Migration } from '../database/schema-engine';

/**
 * Brings the database up to this version. Several processes may do so at once, and any of them may be killed.
 * With `backUpFirst`, data of an earlier version is not touched unless its backup succeeds.
 */
export async function migrate(
  connectionString: string,
  migrations: Migration[] = readMigrations(),
  { backUpFirst = false } = {},
): Promise<void> {
  await withConnection(connectionString, async (client) => {
    await requireUtf8(client);
    if (!(await tryLock(client, LOCKS.migrating))) {
      log.info('Waiting for a backup, restore or start that is under way');
      await client.query('SELECT pg_advisory_lock($1)', [LOCKS.migrating]);
    }
    const applied = await finishedMigrations(client);
    requireKnown(applied, migrations);

    const next = migrations.find(({ name }) => !applied.includes(name));
    if (next) {
      if (backUpFirst && applied.length > 0) {
        const file = await placeInBackupFolder(`before-${next.name}.backup`);
        await writeBackup(client, file);
        log.info({ file }, 'The data was backed up before migrating');
      }
      await forgetUnfinished(client);
      const input = { migrationsList: migrationList(migrations), filters: NO_FILTERS };
      await withSchemaEngine(connectionString, (engine) => engine.applyMigrations(input), migrations);
    }
    await migrateJobQueue({ connectionString, logger: queueLogger });
  }).catch((error: unknown) => {
    if (isRefusal(error)) throw error;
    throw new Refusal('conflict', { code: 'migration-failed', values: { cause: causeOf(error) } });
  });
}

export function requireKnown(applied: string[], migrations: Migration[]): void {
  const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name));
  if (unknown) throw new Refusal('conflict', { code: 'database-newer', values: { migration: unknown } });
}

export async function requireUtf8(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  const encoding = rows[0]?.server_encoding ?? '';
  if (encoding !== 'UTF8') throw new Refusal('invalid', { code: 'database-not-utf8', values: { encoding } });
}

/** An unfinished migration was rolled back whole, but its row would make the engine refuse to try again. */
async function forgetUnfinished(client: pg.Client): Promise<void> {
  const table = await client.query(`SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (table.rowCount) await client.query('DELETE FROM _prisma_migrations WHERE finished_at IS NULL');
}
