import pg from 'pg';
import { Refusal } from '@/lib/i18n/problem';
import { causeOf } from '../platform/errors';

/** Keys of Postgres advisory locks, which end with their connection and so never outlive a killed process. */
export const LOCKS = { migrating: 790_862_001, using: 790_862_002, serving: 790_862_003, backingUp: 790_862_010 };

/** One connection of its own, for locks and for work that comes before the schema. */
export async function connect(connectionString: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 15_000 });
  // A lost connection fails the next query. With no listener it would also end the process.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

/** Closing the connection afterwards frees its locks, and rolls back a transaction that was left open. */
export async function withConnection<Result>(
  connectionString: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(connectionString).catch((error: unknown) => {
    throw new Refusal('invalid', { code: 'database-unreachable', values: { cause: causeOf(error) } });
  });
  return work(client).finally(() => client.end());
}

export async function tryLock(client: pg.Client, key: number): Promise<boolean> {
  const { rows } = await client.query<{ taken: boolean }>('SELECT pg_try_advisory_lock($1) AS taken', [key]);
  return rows[0]?.taken === true;
}
