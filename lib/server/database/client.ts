import { AsyncLocalStorage } from 'node:async_hooks';
import { PrismaPg } from '@prisma/adapter-pg';
import { log } from '../platform/log';
import { PrismaClient, type Prisma } from './generated/client';

export type Transaction = Prisma.TransactionClient;

// The web app and the command line are bundled apart but run in one process, and share one pool.
const shared = globalThis as { borderbandDatabase?: PrismaClient };

const enclosing = new AsyncLocalStorage<Transaction>();

/** The client for `DATABASE_URL`, which names the embedded database once that is open; within a transaction, that transaction. */
export function db(): Transaction {
  return enclosing.getStore() ?? client();
}

function client(): PrismaClient {
  return (shared.borderbandDatabase ??= connect());
}

function connect(): PrismaClient {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error('The database is not open: run this inside withDatabase() or the server.');
  const adapter = new PrismaPg(
    // Prisma sends instants without a zone, so a server set to local time would shift them.
    { connectionString, connectionTimeoutMillis: 30_000, options: '-c TimeZone=UTC' },
    // A pool's sockets outlast `disconnect`, and an embedded database that then stops is no fault.
    {
      onPoolError: (error) =>
        shared.borderbandDatabase && log.warn({ err: error }, 'An idle database connection was lost'),
    },
  );
  return new PrismaClient({ adapter });
}

/**
 * All of `work` is stored, or none of it. A transaction within another joins it, so operations can be composed, and none
 * waits for a second connection while it holds one. The limits allow for a large import on a busy machine.
 */
export function inTransaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
  const outer = enclosing.getStore();
  if (outer) return work(outer);
  return client().$transaction((tx) => enclosing.run(tx, async () => work(tx)), { maxWait: 30_000, timeout: 120_000 });
}

/** Closes the pool. The next `db()` reads `DATABASE_URL` afresh. */
export async function disconnect(): Promise<void> {
  const open = shared.borderbandDatabase;
  delete shared.borderbandDatabase;
  await open?.$disconnect();
}
