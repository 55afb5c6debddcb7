import { runMigrations as migrateJobQueue } from 'graphile-worker';
import type pg from 'pg';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { queueLogger } from '../jobs/queue-logger';
import { causeOf } from '../runtime/errors';
import { connect, LOCKS } from './connection';
import { migrationList, NO_FILTERS, readMigrations, withSchemaEngine, type Migration } from './schema-engine';

/** Brings the database up to this version. Several processes may do so at once, and any of them may be killed. */
export async function migrate(connectionString: string, migrations: Migration[] = readMigrations()): Promise<void> {
  const client = await connect(connectionString).catch((error: unknown) => {
    throw new Refusal('invalid', { code: 'database-unreachable', values: { cause: causeOf(error) } });
  });
  try {
    await requireUtf8(client);
    await client.query('SELECT pg_advisory_lock($1)', [LOCKS.migrating]);
    const applied = await appliedMigrations(client);
    const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name));
    if (unknown) throw new Refusal('conflict', { code: 'database-newer', values: { migration: unknown } });

    if (migrations.some(({ name }) => !applied.includes(name))) {
      const input = { migrationsList: migrationList(migrations), filters: NO_FILTERS };
      await withSchemaEngine(connectionString, (engine) => engine.applyMigrations(input), migrations);
    }
    await migrateJobQueue({ connectionString, logger: queueLogger });
  } catch (error) {
    if (isRefusal(error)) throw error;
    throw new Refusal('conflict', { code: 'migration-failed', values: { cause: causeOf(error) } });
  } finally {
    await client.end();
  }
}

async function requireUtf8(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  const encoding = rows[0]?.server_encoding ?? '';
  if (encoding !== 'UTF8') throw new Refusal('invalid', { code: 'database-not-utf8', values: { encoding } });
}

async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const table = await client.query(`SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (table.rowCount === 0) return [];
  // An unfinished migration was rolled back whole, but its row would make the engine refuse to try again.
  await client.query('DELETE FROM _prisma_migrations WHERE finished_at IS NULL');
  const { rows } = await client.query<{ name: string }>('SELECT migration_name AS name FROM _prisma_migrations');
  return rows.map(({ name }) => name);
}
