import { describe, expect, it } from 'vitest';
import { deliverSoon, sweepSoon } from '../platform/queue';
import { createDatabase } from '../testing/database';
import { db, inTransaction } from '../database/client';
import { connect } from '../database/connection';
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

  it('leave nothing of one that fails, and can be tried again', async () => {
    const url = await createDatabase({ migrated: false });
    await expect(migrate(url, [first, { ...second, sql: `${second.sql} SELECT 1 / 0;` }])).rejects.toMatchObject({
      problems: [{ code: 'migration-failed', values: { cause: 'division by zero' } }],
    });
    expect(await tables(url)).toEqual(['a']);
    await migrate(url, [first, second]);
    expect(await tables(url)).toEqual(['a', 'b']);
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
