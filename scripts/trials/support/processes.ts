import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '../../../e2e/support/test';
import { readPostmaster } from '../../../lib/server/database/cluster';
import { leaseEmbedded } from '../../../lib/server/database/embedded';
import { startRelay } from './relay';

export function killPostgres(dataDir: string) {
  process.kill(readPostmaster(dataDir).pid, 'SIGKILL');
}

/** A Postgres that the product knows by `DATABASE_URL` alone. The relay keeps its address across restarts. */
export async function startExternalPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-external-'));
  let lease = await leaseEmbedded(folder);
  const relay = await startRelay(() => Number(new URL(lease.url).port));
  return {
    url: Object.assign(new URL(lease.url), { port: relay.port }).href,
    async kill() {
      killPostgres(folder);
      await lease.lost;
    },
    async start() {
      lease = await leaseEmbedded(folder);
    },
    async remove() {
      relay.stop();
      await lease.release();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export function keptSecrets(dataDir: string): string[] {
  return ['secret', 'postgres-password'].map((name) => readFileSync(join(dataDir, name), 'utf8'));
}

/** Every line is a JSON record, except the one sentence with which a process gives up. */
export function expectCleanLog(log: string, secrets: string[]) {
  const isRecord = (line) => /^\{"level":.*\}$/.test(line) && typeof JSON.parse(line).msg === 'string';
  const others = log.split('\n').filter((line) => line && !isRecord(line) && !line.includes('stopped unexpectedly'));
  expect.soft(others.slice(0, 30), 'lines that are not JSON').toEqual([]);
  expect.soft(secrets.filter((secret) => log.includes(secret)).length, 'secrets in the log').toBe(0);
}
