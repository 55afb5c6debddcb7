// Ten users at once on a real server, with 1,000 and then 10,000 requests on file.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findActor } from '@/lib/server/accounts/actor';
import { hashPassword } from '@/lib/server/accounts/passwords';
import { issueToken } from '@/lib/server/accounts/tokens';
import { createUser } from '@/lib/server/accounts/users';
import { db } from '@/lib/server/database/client';
import { withDatabase } from '@/lib/server/runtime/with-database';
import { sweep } from '@/lib/server/jobs/sweep';
import { freePort } from '@/lib/server/platform/free-port';
import { enterModels, growArchive, MODELS } from './archive';

const USERS = 10;
const ROUNDS = 16;
const SIZES = [1000, 10_000];
const LIMITS = { p95Ms: 300, growth: 1.5, memoryMb: 1024 };
const PASSWORD = 'a password for the benchmark';
// The pause before each click is random, with this mean. With 0, every user clicks again the moment a page arrives.
const PAUSES_MS = [500, 0];
const OPEN_PER_USER = 3;

const dataDir = mkdtempSync(join(tmpdir(), 'borderband-load-'));
const port = await freePort();
const url = `http://127.0.0.1:${port}`;
for (const name of ['DATABASE_URL', 'SMTP_URL', 'BORDERBAND_URL', 'HOST']) delete process.env[name];
Object.assign(process.env, { PORT: String(port), BORDERBAND_DATA_DIR: dataDir, BORDERBAND_PARTIES: 'LVA' });

interface User {
  cookie: string;
  token: string;
}

async function signIn(email: string): Promise<string> {
  const cookiesOf = ({ headers }: Response): string =>
    headers
      .getSetCookie()
      .map((each) => each.split(';')[0])
      .join('; ');
  const first = await fetch(`${url}/api/auth/csrf`);
  const body = new URLSearchParams({ ...(await first.json()), email, password: PASSWORD, json: 'true' });
  return cookiesOf(
    await fetch(`${url}/api/auth/callback/credentials`, {
      method: 'POST',
      body,
      headers: { cookie: cookiesOf(first), origin: url },
    }),
  );
}

/** Each user works on open requests of their own, and every act has its letter and PDF. */
async function drive(users: User[], rounds: number, pauseMs: number): Promise<Record<string, number>> {
  // The oldest that no run has touched, so that the models stay as they are for the next copies.
  const open = await db().request.findMany({
    where: { standings: { some: { from: null, status: 'awaiting-response' } }, version: 2 },
    select: { reference: true },
    orderBy: { createdAt: 'asc' },
    take: USERS * OPEN_PER_USER,
  });
  const times: Record<string, number[]> = {};
  async function work({ cookie, token }: User, index: number): Promise<void> {
    for (let round = 0; round < rounds; round++) {
      const { reference } = open[index * OPEN_PER_USER + (Math.floor(round / 2) % OPEN_PER_USER)]!;
      const act = { method: 'POST', body: JSON.stringify({ type: round % 2 === 0 ? 'dispute' : 'close-dispute' }) };
      const steps: [string, string, RequestInit?][] = [
        ['home page', '/'],
        ['list', '/requests'],
        ['search', `/requests?q=place${1 + index + round}x`],
        ['request page', `/requests/${reference}`],
        ['act', `/api/v1/requests/${reference}/acts`, act],
      ];
      for (const [name, path, init] of [...steps.slice(index % 5), ...steps.slice(0, index % 5)]) {
        if (pauseMs > 0) await sleep(Math.random() * 2 * pauseMs);
        const startMs = performance.now();
        const answer = await fetch(url + path, {
          ...init,
          redirect: 'manual',
          headers: { cookie, authorization: `Bearer ${token}` },
        });
        const text = await answer.text();
        if (!answer.ok || !/(LVA|RUS)[-"]/.test(text))
          throw new Error(`${path} answered ${answer.status}: ${text.slice(0, 300)}`);
        (times[name] ??= []).push(performance.now() - startMs);
      }
    }
  }
  await Promise.all(users.map(work));
  const p95 = (list: number[]): number =>
    Math.round(list.toSorted((a, b) => a - b)[Math.ceil(list.length * 0.95) - 1]!);
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, p95(list)]));
}

/** The server and all of Postgres, with shared pages counted once. Linux only. */
function memoryMb(serverPid: number): number {
  const postgresPid = readFileSync(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8').split('\n')[0];
  const backends = String(execFileSync('ps', ['-o', 'pid=', '--ppid', postgresPid!])).split(/\s+/);
  const sizesKb = [serverPid, postgresPid, ...backends]
    .filter(Boolean)
    .map((pid) => Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1]));
  return Math.round(sizesKb.reduce((sum, sizeKb) => sum + sizeKb) / 1024);
}

/** Gives what missed a limit. */
async function measure(serverPid: number): Promise<string[]> {
  const passwordHash = await hashPassword(PASSWORD);
  const users: User[] = [];
  for (let index = 0; index < USERS; index++) {
    const email = `officer${index}@example.org`;
    const userId = await createUser(
      db(),
      { email, name: `Officer ${index}`, party: 'LVA', role: 'officer' },
      { passwordHash },
    );
    users.push({ token: await issueToken(db(), { userId, kind: 'api' }), cookie: await signIn(email) });
  }
  await enterModels((await findActor({}))!);

  const p95Ms = new Map<number, Record<string, number>[]>(PAUSES_MS.map((pauseMs) => [pauseMs, []]));
  const others: Record<string, object> = {};
  let peakMb = 0;
  for (const [index, size] of SIZES.entries()) {
    await growArchive(SIZES[index - 1] ?? MODELS, size);
    await drive(users, 6, 0);
    for (const [pauseMs, runs] of p95Ms) {
      runs.push(await drive(users, ROUNDS, pauseMs));
      peakMb = Math.max(peakMb, memoryMb(serverPid));
    }
    await sweep();
    const startMs = performance.now();
    await sweep();
    others[size] = {
      'register entries': await db().registerEntry.count(),
      'sweep with nothing due, ms': Math.round(performance.now() - startMs),
      'memory, MB': peakMb,
    };
  }
  console.table(others);
  const misses = [...p95Ms].flatMap(([pauseMs, [small, large]]) => report(pauseMs, small!, large!));
  return peakMb < LIMITS.memoryMb ? misses : [...misses, 'memory'];
}

/** Prints one pace's times, and names those that miss a limit. */
function report(pauseMs: number, small: Record<string, number>, large: Record<string, number>): string[] {
  const pace = `a mean pause of ${pauseMs} ms`;
  const rows = Object.keys(small)
    .sort()
    .map((name) => ({
      name,
      'p95 at 1,000, ms': small[name]!,
      'p95 at 10,000, ms': large[name]!,
      growth: Number((large[name]! / small[name]!).toFixed(2)),
    }));
  console.log(`With ${pace}:`);
  console.table(rows);
  return rows
    .filter(({ name, growth }) => large[name]! >= LIMITS.p95Ms || growth > LIMITS.growth)
    .map(({ name }) => `${name} with ${pace}`);
}

const server = spawn(process.execPath, ['dist/cli/borderband.js', 'serve'], { stdio: ['ignore', 'ignore', 'inherit'] });
try {
  while (server.exitCode === null && !(await fetch(`${url}/api/health`).catch(() => undefined))?.ok) await sleep(200);
  const misses = await withDatabase(() => measure(server.pid!));
  console.log(misses.length === 0 ? 'Every limit is met.' : `Beyond ${JSON.stringify(LIMITS)}: ${misses.join('; ')}`);
  process.exitCode = misses.length === 0 ? 0 : 1;
} catch (error) {
  console.error(error);
  process.exitCode = 2;
} finally {
  if (server.kill('SIGINT')) await once(server, 'exit');
  rmSync(dataDir, { recursive: true, force: true });
  process.exit();
}
