import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readPostmaster } from '../../lib/server/database/cluster';
import { connect } from '../../lib/server/database/connection';
import { freePort } from '@/lib/server/platform/free-port';
import { startSmtp } from '../../lib/server/testing/smtp';
import { launch, type Command } from './command';
import { copyEmptyDataFolder, insertUser } from './shortcuts';

export interface InstallationOptions {
  /** `BORDERBAND_PARTIES`. Empty leaves the choice to the first set-up. */
  parties?: 'LVA' | 'RUS' | 'LVA,RUS' | '';
  demo?: boolean;
  /** The instant at which the installation's clock starts. */
  now?: string | Date;
  env?: Record<string, string>;
}

interface NewUser {
  party: 'LVA' | 'RUS';
  role: 'admin' | 'officer' | 'viewer' | 'operator';
  operator?: string;
  name?: string;
  email?: string;
  /** Through `borderband user add`, which gives a one-time link in place of a password. */
  byCommand?: boolean;
}

export type Installation = Awaited<ReturnType<typeof prepareInstallation>>;

/** A real `borderband serve` from the build, with its own port, data folder, clock and mail server. */
export async function startInstallation(options: InstallationOptions = {}) {
  const installation = await prepareInstallation(options);
  await copyEmptyDataFolder(installation.dataDir);
  await installation.start().catch(async (error) => {
    await installation.remove();
    throw error;
  });
  return installation;
}

/** The same, not yet started. */
export async function prepareInstallation({ parties = 'LVA,RUS', demo, now, env: more }: InstallationOptions = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-e2e-'));
  const dataDir = join(folder, 'data');
  const clockFile = join(folder, 'clock');
  const smtp = await startSmtp();
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env: Record<string, string> = {
    PORT: String(port),
    BORDERBAND_DATA_DIR: dataDir,
    BORDERBAND_PARTIES: parties,
    SMTP_URL: smtp.url,
    TEST_CLOCK_FILE: clockFile,
    ...more,
  };
  let server: Command | undefined;
  let userCount = 0;

  /** The clock runs on from there. It takes effect at once, also on sign-ins, which may expire. */
  function moveClockTo(instant: string | Date) {
    writeFileSync(`${clockFile}.new`, String(new Date(instant).getTime() - Date.now()));
    renameSync(`${clockFile}.new`, clockFile);
  }
  moveClockTo(now ?? new Date());

  async function start() {
    server = launch(demo ? ['serve', '--demo'] : ['serve'], env);
    while (!(await fetch(`${url}/api/health`).catch(() => undefined))?.ok) {
      if (!server.isRunning()) throw new Error(`The server did not start:\n${(await server.ended).stderr}`);
      await sleep(100);
    }
  }

  const stop = async (signal?: NodeJS.Signals) => server?.stop(signal);
  const cli = (...args: string[]) => launch(args, env).ended;

  /** Queries the installation's database directly. Not for the demo, whose data folder is its own. */
  async function sql(text: string, values: unknown[] = []) {
    const client = await connect(env.DATABASE_URL ?? readPostmaster(dataDir).url);
    return (await client.query(text, values).finally(() => client.end())).rows;
  }

  async function runJob(task: string) {
    const [{ id }] = await sql('SELECT id FROM graphile_worker.add_job($1)', [task]);
    while ((await sql('SELECT 1 FROM graphile_worker.jobs WHERE id = $1', [id])).length > 0) await sleep(50);
  }

  return {
    url,
    dataDir,
    env,
    smtp,
    mails: smtp.mails,
    /** What the server has printed since its last start. */
    output: () => server?.output ?? { stdout: '', stderr: '' },
    ended: () => server?.ended,
    isRunning: () => server?.isRunning() ?? false,
    start,
    stop,
    cli,
    sql,
    moveClockTo,
    async restart() {
      await stop();
      await start();
    },
    /** Has the worker sweep and then deliver its mail, and waits for both. */
    async sweep() {
      await runJob('sweep');
      await runJob('deliver');
    },
    async addUser({ party, role, operator, byCommand, ...given }: NewUser) {
      userCount += 1;
      const { name = `${party} ${role} ${userCount}`, email = `${role}${userCount}@example.org` } = given;
      if (!byCommand && server?.isRunning()) return insertUser(sql, { name, email, party, role, operator });
      const args = ['--email', email, '--name', name, '--party', party, '--role', role, '--token'];
      const { status, stdout, stderr } = await cli(
        'user',
        'add',
        ...args,
        ...(operator ? ['--operator', operator] : []),
      );
      if (status !== 0) throw new Error(`The user was not added:\n${stderr}`);
      return { name, email, passwordLink: /https?:\/\/\S+/.exec(stdout)?.[0], token: stdout.trim().split('\n').at(-1) };
    },
    /** As `borderband party set`, without the seconds that a command takes to load. */
    async setContact(party: 'LVA' | 'RUS', email: string, fax?: string) {
      await sql('INSERT INTO "Administration" (party, email, fax) VALUES ($1, $2, $3)', [party, email, fax]);
    },
    async remove() {
      await stop();
      await smtp.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
