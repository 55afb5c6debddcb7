import { describe, expect, it, vi } from 'vitest';
import { deliverSoon, sweepSoon } from '../platform/queue';
import { createDatabase } from '../testing/database';
import { db, inTransaction } from '../database/client';
import { connect } from '../database/connection';
import { sql } from '../backup/testing/backups';
import { migrationList, NO_FILTERS, withSchemaEngine } from '../database/schema-engine';
import { log } from '../platform/log';
import { migrate } from './migrate';
import { missingSql } from '../database/write-migration';

const first = { name: '1_first', sql: 'CREATE TABLE a (id int);' };
const second = { name: '2_second', sql: 'CREATE TABLE b (id int);' };

async function tables(url) {
  const client = await connect(url);
  const { rows } = await client.query(`SELECT tablename FROM pg_tables WHERE tablename IN ('a', 'b') ORDER BY 1`);
  await client.end();
  return rows.map((row) => row.tablename);
}

describe('migrations', () => {
  it('match the schema', async () => {
    expect(await missingSql(await createDatabase({ migrated: false }))).toBeUndefined();
  });

  it('are applied once when several starts race', async () => {
    const url = await createDatabase({ migrated: false });
    await Promise.all([1, 2, 3].map(() => migrate(url, [first, second])));
    expect(await tables(url)).toEqual(['a', 'b']);
  });

  it('are all undone when one fails, and can be tried again', async () => {
    const url = await createDatabase({ migrated: false });
    await expect(migrate(url, [first, { ...second, sql: `${second.sql} SELECT 1 / 0;` }])).rejects.toMatchObject({
      problems: [{ code: 'migration-failed', values: { cause: 'division by zero' } }],
    });
    expect(await tables(url)).toEqual([]);
    await migrate(url, [first, second]);
    expect(await tables(url)).toEqual(['a', 'b']);
  });

  it("go on from Prisma's engine and its failed row, and leave nothing for it to do", async () => {
    const url = await createDatabase({ migrated: false });
    const byPrisma = (...list) =>
      withSchemaEngine(url, (engine) =>
        engine.applyMigrations({ migrationsList: migrationList(list), filters: NO_FILTERS }),
      );
    const warn = vi.spyOn(log, 'warn');
    await expect(byPrisma(first, { ...second, sql: 'SELECT 1 / 0' })).rejects.toThrow('division by zero');
    await migrate(url, [first, second]);
    expect(await tables(url)).toEqual(['a', 'b']);
    expect(await byPrisma(first, second)).toMatchObject({ appliedMigrationNames: [] });
    expect(await sql(url, 'SELECT 1 FROM _prisma_migrations')).toHaveLength(2);
    expect(warn).not.toHaveBeenCalled();

    await migrate(url, [{ ...first, sql: `${first.sql} -- edited` }, second]);
    expect(warn).toHaveBeenCalledWith({ migrations: [first.name] }, expect.any(String));
  });

  it('refuse data from a newer version', async () => {
    const url = await createDatabase({ migrated: false });
    await migrate(url, [first, second]);
    await expect(migrate(url, [first])).rejects.toThrow('database-newer');
  });
});

it.each(['UPDATE "Act" SET number = 2', 'DELETE FROM "Act"', 'TRUNCATE "Act"', 'TRUNCATE "Request" CASCADE'])(
  'the database refuses %s',
  async (statement) => {
    await expect(db().$executeRawUnsafe(statement)).rejects.toThrow('append-only');
  },
);

it('queues a job only if its transaction commits', async () => {
  await inTransaction(deliverSoon);
  const failing = inTransaction(async (tx) => {
    await sweepSoon(tx);
    throw new Error('undone');
  });
  await expect(failing).rejects.toThrow('undone');
  expect(await db().$queryRaw`SELECT task_identifier AS task FROM graphile_worker.jobs`).toEqual([{ task: 'deliver' }]);
});
