import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { packageFolder } from '../platform/package-folder';

export interface Migration {
  name: string;
  sql: string;
}

/** As Prisma's engine makes it, so that Prisma's tools and an earlier version can read what was applied. */
const MIGRATIONS_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY NOT NULL, checksum VARCHAR(64) NOT NULL, finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL, logs TEXT, rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(), applied_steps_count INTEGER NOT NULL DEFAULT 0)`;

export const migrationsFolder = (): string => join(packageFolder(), 'prisma/migrations');

export function readMigrations(): Migration[] {
  const file = (name: string): string => join(migrationsFolder(), name, 'migration.sql');
  return readdirSync(migrationsFolder())
    .filter((name) => existsSync(file(name)))
    .sort()
    .map((name) => ({ name, sql: readFileSync(file(name), 'utf8') }));
}

const checksumOf = (sql: string): string => createHash('sha256').update(sql).digest('hex');

async function finishedRows(client: pg.Client): Promise<{ name: string; checksum: string }[]> {
  const table = await client.query(`SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (table.rowCount === 0) return [];
  const { rows } = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return rows;
}

export async function finishedMigrations(client: pg.Client): Promise<string[]> {
  return (await finishedRows(client)).map(({ name }) => name);
}

/** Those whose file is no longer the one that was applied. */
export async function editedMigrations(client: pg.Client, migrations: Migration[]): Promise<string[]> {
  return (await finishedRows(client))
    .filter(({ name, checksum }) => migrations.some((each) => each.name === name && checksumOf(each.sql) !== checksum))
    .map(({ name }) => name);
}

/** Inside the caller's transaction, so that a kill cannot part a migration from its row. */
export async function applyMigrations(client: pg.Client, migrations: Migration[]): Promise<void> {
  await client.query(MIGRATIONS_TABLE);
  // Version 0.1.0 left such a row for a migration that was rolled back whole. Prisma would take it for a failure.
  await client.query('DELETE FROM _prisma_migrations WHERE finished_at IS NULL AND rolled_back_at IS NULL');
  for (const { name, sql } of migrations) {
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, started_at, finished_at, applied_steps_count)
       VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), clock_timestamp(), 1)`,
      [checksumOf(sql), name],
    );
  }
}
