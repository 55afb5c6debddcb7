import type { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { prepareDataFolder } from '../platform/data-folder';
import { causeOf } from '../platform/errors';
import * as cluster from './cluster';
import { connect, LOCKS, tryLock } from './connection';
import { accountFor, discardPrograms, findPrograms } from './postgres-programs';

/** One process's use of the embedded Postgres. */
export interface Lease {
  url: string;
  /** False if another server already runs on this data folder. */
  claimAsServer: () => Promise<boolean>;
  /** Settles if Postgres goes away while the lease is held. */
  lost: Promise<void>;
  release: () => Promise<void>;
}

interface Joined {
  url: string;
  pid: number;
  client: pg.Client;
}

const RETRY_LIMIT_MS = 20_000;
const RELAUNCH_PAUSE_MS = 500;

/**
 * Joins the data folder's Postgres, starting it if need be. The last process to leave stops it. So a command can
 * race with a starting server, and a Postgres that was orphaned by a kill is simply taken over.
 */
export async function leaseEmbedded(dataDir: string): Promise<Lease> {
  prepareDataFolder(dataDir);
  const { url, client } = (await join(dataDir).catch(() => undefined)) ?? (await startAndJoin(dataDir));
  let state: 'held' | 'lost' | 'released' = 'held';
  return {
    url,
    claimAsServer: () => tryLock(client, LOCKS.serving),
    lost: new Promise((resolve) => {
      client.once('end', () => {
        if (state !== 'held') return;
        state = 'lost';
        resolve();
      });
    }),
    async release() {
      if (state !== 'held') return;
      state = 'released';
      await client.query('SELECT pg_advisory_unlock_all()');
      if (await tryLock(client, LOCKS.using)) await cluster.stopCluster(dataDir);
      await client.end();
    },
  };
}

async function join(dataDir: string): Promise<Joined | undefined> {
  const postmaster = cluster.readPostmaster(dataDir);
  if (!postmaster?.ready) return undefined;
  const client = await connect(postmaster.url);
  // If the last user is just stopping Postgres, this waits and then fails with the connection.
  await client.query('SELECT pg_advisory_lock_shared($1)', [LOCKS.using]);
  return { ...postmaster, client };
}

async function startAndJoin(dataDir: string): Promise<Joined> {
  const account = accountFor(cluster.clusterFolder(dataDir));
  const abandoned = cluster.lastPrograms(dataDir);
  const programs = findPrograms(account);
  let child: ChildProcess | undefined;
  let launchedAt = -Infinity;
  let failure: unknown;
  const isRunning = (): boolean => child?.exitCode === null && child.signalCode === null;
  // Replaying the log after a crash takes as long as it takes.
  const isRecovering = (): boolean => {
    const postmaster = cluster.readPostmaster(dataDir);
    return isRunning() && postmaster?.pid === child?.pid && !postmaster?.ready;
  };

  try {
    if (!existsSync(cluster.clusterFolder(dataDir))) await cluster.createCluster(dataDir, programs, account);
    // After a kill, the old processes take a moment to go, and Postgres will not start until they have.
    const deadline = performance.now() + RETRY_LIMIT_MS;
    for (;;) {
      const isLastTry = performance.now() > deadline && !isRecovering();
      const joined = await join(dataDir).catch((error: unknown) => void (failure = error));
      if (joined) {
        const unused = joined.pid === child?.pid ? abandoned : programs;
        if (unused) discardPrograms(unused);
        return joined;
      }
      if (isLastTry) throw new Error(cluster.lastComplaint(dataDir) ?? causeOf(failure));
      if (!isRunning() && performance.now() - launchedAt > RELAUNCH_PAUSE_MS) {
        cluster.clearLockOfZombie(dataDir);
        child = await cluster.launchCluster(dataDir, programs, account);
        launchedAt = performance.now();
      }
      await sleep(50);
    }
  } catch (error) {
    child?.kill('SIGINT');
    discardPrograms(programs);
    if (isRefusal(error)) throw error;
    throw new Refusal('invalid', { code: 'embedded-not-started', values: { folder: dataDir, cause: causeOf(error) } });
  }
}
