import { runMigrations as migrateJobQueue } from 'graphile-worker';
import type pg from 'pg';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { COPY_SETTINGS } from '../backup/catalogue';
import { placeInBackupFolder } from '../backup/folder';
import { writeBackup } from '../backup/write-backup';
import { queueLogger } from '../platform/queue-logger';
import { log } from '../platform/log';
import { causeOf } from '../platform/errors';
import { LOCKS, withConnection } from '../database/connection';
import {
  applyMigrations,
  editedMigrations,
  finishedMigrations,
  readMigrations,
  type Migration,
} from '../database/migrations';

/**
 * Brings the database up to this version in one transaction, so that after a failure or a kill the earlier version can
 * still open it. Several processes may do so at once.
 * With `backUpFirst`, data of an earlier version is not touched unless its backup succeeds.
 */
export async function migrate(
  connectionString: string,
  migrations: Migration[] = readMigrations(),
  { backUpFirst = false } = {},
): Promise<void> {
  await withConnection(connectionString, async (client) => {
    await requireUtf8(client);
    // Whatever the server's default, what is read after the lock must include the work of its last holder.
    await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${COPY_SETTINGS}`);
    await waitForTurn(client);
    const applied = await finishedMigrations(client);
    requireKnown(applied, migrations);
    const edited = await editedMigrations(client, migrations);
    if (edited.length > 0) log.warn({ migrations: edited }, 'These migrations were edited after they were applied');

    const pending = migrations.filter(({ name }) => !applied.includes(name));
    if (pending[0]) {
      if (backUpFirst && applied.length > 0) await backUp(connectionString, pending[0]);
      await applyMigrations(client, pending);
    }
    await migrateJobQueue({ connectionString, logger: queueLogger });
    await client.query('COMMIT');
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

/** The lock ends with the transaction. Behind a connection pooler, a session's lock would outlive this process. */
async function waitForTurn(client: pg.Client): Promise<void> {
  const taken = await client.query('SELECT 1 WHERE pg_try_advisory_xact_lock($1)', [LOCKS.migrating]);
  if (taken.rowCount) return;
  log.info('Waiting for a backup, restore or start that is under way');
  await client.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.migrating]);
}

/** On a connection of its own, since a backup is a transaction too. */
async function backUp(connectionString: string, next: Migration): Promise<void> {
  const file = await placeInBackupFolder(`before-${next.name}.backup`);
  await withConnection(connectionString, (client) => writeBackup(client, file));
  log.info({ file }, 'The data was backed up before migrating');
}
