import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { keptSecret } from '../platform/data-folder';
import { freePort } from '../platform/free-port';
import { discardPrograms, temporaryFolder, type Account } from './postgres-programs';

const USER = 'borderband';
const LOG_LIMIT_BYTES = 5_000_000;
const STOP_LIMIT_MS = 60_000;

export const clusterFolder = (dataDir: string): string => join(dataDir, 'postgres');
export const clusterLog = (dataDir: string): string => join(dataDir, 'postgres.log');
const pidFile = (dataDir: string): string => join(clusterFolder(dataDir), 'postmaster.pid');
const password = (dataDir: string): string => keptSecret(dataDir, 'postgres-password');

/** Another account cannot walk through our 0700 folders, but it can use one that it was started in. */
function nameFromInside(folder: string, account: Account): string {
  return account && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}

/** Makes the cluster beside its place and then moves it there, so that a kill or a race never leaves half of one. */
export async function createCluster(dataDir: string, programs: string, account: Account): Promise<void> {
  const draft = fs.mkdtempSync(`${clusterFolder(dataDir)}-new-`);
  const handover = temporaryFolder('borderband-initdb-', account);
  try {
    const passwordFile = join(handover, 'password');
    fs.writeFileSync(passwordFile, password(dataDir), { mode: 0o600 });
    if (account) for (const path of [draft, handover, passwordFile]) fs.chownSync(path, account.uid, account.gid);
    await promisify(execFile)(
      join(programs, 'bin/initdb'),
      [
        `--pgdata=${nameFromInside(draft, account)}`,
        `--username=${USER}`,
        `--pwfile=${passwordFile}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        // Built into Postgres, so that an upgrade of the system's libraries cannot reorder an index.
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
        '--locale=C',
      ],
      { ...account, cwd: draft, env: postgresEnvironment() },
    );
    fs.renameSync(draft, clusterFolder(dataDir));
  } catch (error) {
    if (!fs.existsSync(join(clusterFolder(dataDir), 'PG_VERSION'))) throw error;
  } finally {
    for (const folder of [draft, handover]) fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Starts Postgres without waiting for it. If the cluster is already running, the new process soon exits. */
export async function launchCluster(dataDir: string, programs: string, account: Account): Promise<ChildProcess> {
  const folder = clusterFolder(dataDir);
  if (account && fs.statSync(folder).uid !== account.uid) {
    for (const path of ['', ...fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })]) {
      fs.lchownSync(join(folder, path), account.uid, account.gid);
    }
  }
  const options = {
    port: await freePort(),
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    // A failed statement may quote what a user entered.
    log_min_error_statement: 'panic',
    log_checkpoints: 'off',
  };
  const args = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
  const log = openLog(dataDir);
  const child = spawn(join(programs, 'bin/postgres'), ['-D', nameFromInside(folder, account), ...args], {
    ...account,
    cwd: folder,
    env: postgresEnvironment(),
    stdio: ['ignore', log, log],
    // Out of reach of the terminal's Ctrl-C, which would stop it under a worker that is still recording a delivery.
    detached: true,
  });
  fs.closeSync(log);
  await once(child, 'spawn');
  child.unref();
  return child;
}

/** What the cluster's lock file says, which stays behind after a kill. */
export function readPostmaster(dataDir: string): { pid: number; url: string; ready: boolean } | undefined {
  const [pid, , , port, , , , status] = readIfPresent(pidFile(dataDir)).split('\n');
  if (!port) return undefined;
  const url = `postgresql://${USER}:${password(dataDir)}@127.0.0.1:${port}/postgres?sslmode=disable`;
  return { pid: Number(pid), url, ready: status?.trim() === 'ready' };
}

/** In a container with no init, nobody reaps a killed Postgres, and a new one would take the zombie for a rival. */
export function clearLockOfZombie(dataDir: string): void {
  const pid = readPostmaster(dataDir)?.pid;
  if (pid && /\) Z /.test(readIfPresent(`/proc/${pid}/stat`))) fs.rmSync(pidFile(dataDir), { force: true });
}

/** Only for a caller that is connected to the cluster, and so knows that the lock file names a living Postgres. */
export async function stopCluster(dataDir: string): Promise<void> {
  const pid = readPostmaster(dataDir)?.pid;
  if (!pid) return;
  const programs = lastPrograms(dataDir);
  process.kill(pid, 'SIGINT');
  const deadline = performance.now() + STOP_LIMIT_MS;
  while (readPostmaster(dataDir)?.pid === pid && performance.now() < deadline) await sleep(25);
  if (programs) discardPrograms(programs);
}

/** The folder of programs that the cluster last ran from, as Postgres recorded it. */
export function lastPrograms(dataDir: string): string | undefined {
  const [, program] = /^(.+?) "-D"/.exec(readIfPresent(join(clusterFolder(dataDir), 'postmaster.opts'))) ?? [];
  return program && dirname(dirname(program));
}

export function lastComplaint(dataDir: string): string | undefined {
  return readIfPresent(clusterLog(dataDir))
    .match(/(?<=(?:FATAL|PANIC): +)\S.*/g)
    ?.at(-1);
}

function openLog(dataDir: string): number {
  const file = clusterLog(dataDir);
  if ((fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LOG_LIMIT_BYTES) fs.renameSync(file, `${file}.old`);
  return fs.openSync(file, 'a', 0o600);
}

/** Our own environment holds secrets, and perhaps PG variables that were meant for another database. */
function postgresEnvironment(): NodeJS.ProcessEnv {
  const { NODE_ENV, PATH, SystemRoot } = process.env;
  return { NODE_ENV, PATH, SystemRoot, LC_ALL: 'C', TZ: 'UTC' };
}

function readIfPresent(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
