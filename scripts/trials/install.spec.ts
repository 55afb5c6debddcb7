import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { apiClient } from '../../e2e/support/api';
import { checkFile, LATVIAN_PLAN } from '../../e2e/support/requests';
import { signInAsNew } from '../../e2e/support/sign-in';
import { expect, test } from '../../e2e/support/test';
import { freePort } from '@/lib/server/platform/free-port';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const NOBODY = { uid: 65_534, gid: 65_534 };
// Only root can try both.
const ACCOUNTS = process.getuid() === 0 ? { root: {}, nobody: NOBODY } : { user: {} };
const run = promisify(execFile);

async function npm(args: string[], cwd: string) {
  const ownSetting = /^npm_(package|lifecycle|config_(local_)?prefix)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ownSetting.test(name)));
  return (await run('npm', args, { cwd, env, maxBuffer: 2 ** 26 })).stdout.trim();
}

const SOURCES = {
  async tarball(folder: string) {
    return [join(folder, (await npm(['pack', '--pack-destination', folder], CHECKOUT)).split('\n').at(-1))];
  },
  // It installs the last commit, built in a folder that is gone by the time it runs.
  git: async () => ['--install-links', `git+${pathToFileURL(CHECKOUT)}`],
};

/** The installed command, with nothing set but a port and the Party, so that its data goes to the account's home. */
async function installedAs(account, folder: string, name: string) {
  const home = join(folder, name);
  fs.mkdirSync(home, { mode: 0o700 });
  if (account.uid) fs.chownSync(home, account.uid, account.gid);
  const env = { PATH: process.env.PATH, HOME: home, PORT: String(await freePort()), BORDERBAND_PARTIES: 'LVA' };
  const [program, options] = [join(folder, 'prefix/bin/borderband'), { ...account, cwd: home, env }];
  const url = `http://127.0.0.1:${env.PORT}`;
  const cli = async (...args: string[]) => (await run(program, args, options)).stdout.trim();
  return {
    url,
    cli,
    async addUser({ party, role }) {
      const who = ['--email', 'officer@example.org', '--name', 'Officer', '--party', party, '--role', role];
      const printed = await cli('user', 'add', ...who, '--token');
      return { passwordLink: /http:\S+/.exec(printed)[0], token: printed.split('\n').at(-1) };
    },
    async whileServing<Result>(work: () => Promise<Result>) {
      const server = spawn(program, ['serve'], { ...options, stdio: ['ignore', 'ignore', 'inherit'] });
      const ended = once(server, 'exit');
      try {
        while (!(await fetch(`${url}/api/health`).catch(() => undefined))?.ok) {
          expect([server.exitCode, server.signalCode], 'the server runs').toEqual([null, null]);
          await sleep(100);
        }
        return await work();
      } finally {
        server.kill('SIGTERM');
        expect.soft(await ended).toEqual([0, null]);
      }
    },
  };
}

for (const [source, argumentsFor] of Object.entries(SOURCES)) {
  test(`installed from ${source}, it checks, serves and outlasts a reinstall`, async ({ page }) => {
    const folder = fs.mkdtempSync(join(tmpdir(), 'borderband-install-'));
    const [prefix, plan] = [join(folder, 'prefix'), join(folder, 'plan.csv')];
    const install = (args) => npm(['install', '--global', '--prefer-offline', '--prefix', prefix, ...args], folder);
    try {
      fs.chmodSync(folder, 0o755);
      fs.writeFileSync(plan, LATVIAN_PLAN);
      const args = await argumentsFor(folder);
      await install(args);
      console.log(`Installed from ${source}`);

      const afterwards = [];
      for (const [name, account] of Object.entries(ACCOUNTS)) {
        const site = await installedAs(account, folder, name);
        const { stations } = JSON.parse(await site.cli('check', plan, '--json'));
        expect(stations.map(({ verdict }) => verdict === 'exempt')).toEqual([false, false, true]);
        await site.whileServing(async () => {
          const api = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
          await page.goto(`${site.url}/check`);
          await checkFile(page, LATVIAN_PLAN);
          await expect(page.getByText('Daugavpils').first()).toBeVisible();
          const reference = await api.file('LVA', { type: 'send', channel: 'fax' });
          const { acts } = (await api.get(`/requests/${reference}`)).body;
          const { sha256 } = acts[0].letters[0].files.find((file) => file.name.endsWith('.pdf'));
          const readPdf = async () => (await api.get(`/requests/${reference}/files/${sha256}`)).bytes;
          const pdf = await readPdf();
          expect(pdf.toString('latin1')).toMatch(/^%PDF-.*DejaVuSans/s);
          afterwards.push(() =>
            site.whileServing(async () => {
              expect((await readPdf()).equals(pdf)).toBe(true);
              expect(await api.file('LVA')).toBe(reference.replace(/1$/, '2'));
            }),
          );
        });
        await page.context().clearCookies();
        console.log(`As ${name}: check, serve, sign-in, a file read in the browser, and a request with its PDF`);
      }

      fs.rmSync(prefix, { recursive: true });
      await install(args);
      for (const expectKept of afterwards) await expectKept();
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  });
}
