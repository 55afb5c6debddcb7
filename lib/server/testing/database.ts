import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { db, disconnect } from '../database/client';
import { connect } from '../database/connection';

/** The address of a new database in the run's cluster: migrated, or else quite empty. */
export async function createDatabase({ migrated = true } = {}): Promise<string> {
  const clusterUrl: string = inject('postgresUrl');
  const name = `test_${randomBytes(8).toString('hex')}`;
  const client = await connect(clusterUrl);
  await client.query(`CREATE DATABASE ${name} TEMPLATE ${migrated ? 'migrated' : 'template0'}`);
  await client.end();
  return clusterUrl.replace('/postgres?', `/${name}?`);
}

/** Points `db()` at a clean database. Every file starts with one; `beforeEach(resetDatabase)` gives each test its own. */
export async function resetDatabase(): Promise<void> {
  // Emptying keeps the client and its compiled queries, which cost more than most tests.
  if (current && current === process.env.DATABASE_URL && (await shapeNow().catch(() => undefined)) === shape)
    return void (await db().$executeRawUnsafe(EMPTY_ALL));
  await dropDatabase();
  process.env.DATABASE_URL = current = await createDatabase();
  shape ??= await shapeNow();
}

const EMPTY_ALL = `DO $$ DECLARE name text; BEGIN
  SET LOCAL session_replication_role = replica;
  FOR name IN SELECT format('%I.%I', schemaname, tablename) FROM pg_tables
    WHERE schemaname IN ('public', 'graphile_worker') AND tablename NOT LIKE '%migrations' LOOP
    EXECUTE 'DELETE FROM ' || name;
  END LOOP;
  PERFORM setval(oid, 1, false) FROM pg_class WHERE relkind = 'S';
END $$`;

/** Changes when a test alters the schema, the settings or the list of migrations, or leaves a lock held. */
async function shapeNow(): Promise<string> {
  const rows = await db().$queryRaw`SELECT
    (SELECT sum(xmin::text::bigint) FROM pg_class)::text AS tables,
    (SELECT sum(xmin::text::bigint) FROM pg_attribute)::text AS columns,
    (SELECT sum(xmin::text::bigint) FROM pg_trigger)::text AS triggers,
    (SELECT sum(xmin::text::bigint) FROM pg_proc WHERE oid > 16383)::text AS functions,
    (SELECT sum(xmin::text::bigint) FROM _prisma_migrations)::text AS migrations,
    (SELECT count(*) FROM pg_db_role_setting WHERE setdatabase = own.oid)::text AS settings,
    (SELECT count(*) FROM pg_locks WHERE database = own.oid AND pid <> pg_backend_pid())::text AS locks
    FROM pg_database own WHERE datname = current_database() AND datname = ${new URL(current).pathname.slice(1)}`;
  return JSON.stringify(rows);
}

let shape: string | undefined;
let current: string | undefined;

export async function dropDatabase(): Promise<void> {
  await disconnect();
  if (!current) return;
  const client = await connect(inject('postgresUrl'));
  await client.query(`DROP DATABASE ${new URL(current).pathname.slice(1)} WITH (FORCE)`);
  await client.end();
  current = undefined;
}
