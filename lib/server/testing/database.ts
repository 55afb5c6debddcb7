import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { disconnect } from '../database/client';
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
  await dropDatabase();
  process.env.DATABASE_URL = current = await createDatabase();
}

let current: string | undefined;

export async function dropDatabase(): Promise<void> {
  await disconnect();
  if (!current) return;
  const client = await connect(inject('postgresUrl'));
  await client.query(`DROP DATABASE ${new URL(current).pathname.slice(1)} WITH (FORCE)`);
  await client.end();
  current = undefined;
}
