import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await promisify(server.close.bind(server))();
  return port;
}

/** An installation of the built checkout `release` that hosts one Party, in a new folder under `scratch`. */
export async function installation(release, scratch, party) {
  const folder = mkdtempSync(join(scratch, `${party}-`));
  const [port, clock] = [await freePort(), join(folder, 'clock')];
  const url = `http://127.0.0.1:${port}`;
  const env = {
    PATH: process.env.PATH,
    PORT: String(port),
    BORDERBAND_DATA_DIR: join(folder, 'data'),
    BORDERBAND_PARTIES: party,
    BORDERBAND_URL: 'https://borderband.example.org',
    TEST_CLOCK_FILE: clock,
  };
  const command = ['--import', join(release, 'e2e/support/shift-clock.mjs'), join(release, 'dist/cli/borderband.js')];
  const cli = async (...args) => (await promisify(execFile)(process.execPath, [...command, ...args], { env })).stdout;
  let server;

  function client(token) {
    async function call(method, path, given) {
      const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
      const response = await fetch(`${url}/api/v1${path}`, { method, headers, body: JSON.stringify(given) });
      const bytes = Buffer.from(await response.arrayBuffer());
      const isJson = response.headers.get('content-type')?.includes('json');
      if (method !== 'GET' && !response.ok) throw new Error(`${method} ${path} ${given?.type ?? ''}: ${bytes}`);
      return { status: response.status, bytes, body: isJson ? JSON.parse(bytes) : undefined };
    }
    const post = async (path, given) => (await call('POST', path, given)).body;
    return { token, call, post, get: (path) => call('GET', path) };
  }

  return {
    cli,
    moveClockTo(instant) {
      writeFileSync(`${clock}.new`, String(new Date(instant) - Date.now()));
      renameSync(`${clock}.new`, clock);
    },
    async start(more = {}) {
      const stdio = ['ignore', 'ignore', 'inherit'];
      server = spawn(process.execPath, [...command, 'serve'], { env: { ...env, ...more }, stdio });
      while (!(await fetch(`${url}/api/health`).catch(() => undefined))?.ok) {
        if (server.exitCode !== null) throw new Error('The release did not start.');
        await sleep(200);
      }
    },
    async stop() {
      if (server?.exitCode === null && server.kill('SIGINT')) await once(server, 'exit');
    },
    async addUser(name, role, ...more) {
      const email = `${name.toLowerCase().replace(/\W/g, '')}@example.org`;
      const user = ['--email', email, '--name', name, '--party', party, '--role', role, ...more];
      return client((await cli('user', 'add', ...user, '--token')).trim().split('\n').at(-1));
    },
  };
}
