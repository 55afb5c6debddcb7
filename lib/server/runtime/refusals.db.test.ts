import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer, Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { clusterFolder, stopCluster } from '../database/cluster';
import { withConnection } from '../database/connection';
import { findPrograms } from '../database/postgres-programs';
import { withDatabase, withDatabaseUrl } from './with-database';
import { guardRequest } from './guard-request';
import { listen } from './web-server';

let folder;
const nothing = async () => undefined;

beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'borderband-start-'))));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true, force: true });
});

async function serve(handle = undefined) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return server.address().port;
}

function useDataFolder(dataDir) {
  vi.stubEnv('DATABASE_URL', '');
  vi.stubEnv('BORDERBAND_DATA_DIR', dataDir);
}

test('the web server needs a build, and a port that is free and allowed', async () => {
  vi.stubEnv('PORT', String(await serve()));
  vi.stubEnv('HOST', '127.0.0.1');
  vi.stubEnv('BORDERBAND_PACKAGE_DIR', folder);
  expect(await refusalOf(listen(false))).toBe('conflict not-built');
  expect(await refusalOf(listen(true))).toBe('conflict port-taken');
  // Root may take any port, so the system's answer to others is staged.
  vi.spyOn(Server.prototype, 'listen').mockImplementation(function () {
    process.nextTick(() => this.emit('error', Object.assign(new Error('permission denied'), { code: 'EACCES' })));
    return this;
  });
  expect(await refusalOf(listen(true))).toBe('conflict cannot-listen');
});

test('the web server takes no form of another site, and nothing large from a stranger', async () => {
  const port = await serve(async (request, response) => {
    if (await guardRequest(request, response, { dev: false, opened: Promise.resolve() })) response.end('{}');
  });
  async function post(given) {
    const answer = await fetch(`http://127.0.0.1:${port}/sign-in`, { method: 'POST', ...given });
    return [answer.status, (await answer.json()).code];
  }
  expect(await post({ headers: { 'Sec-Fetch-Site': 'cross-site' } })).toEqual([403, 'import-other-site']);
  expect(await post({ body: Buffer.alloc(2 ** 20 + 1) })).toEqual([413, 'too-large-signed-out']);
});

test('a database must exist and be in UTF-8', async () => {
  const own = process.env.DATABASE_URL;
  const url = new URL(own);
  const name = `${url.pathname.slice(1)}_ascii`;
  url.pathname = name;
  const sql = (text) => withConnection(own, (client) => client.query(text));
  vi.stubEnv('DATABASE_URL', url.href);
  expect(await refusalOf(withDatabase(nothing))).toBe('invalid database-unreachable');
  await sql(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C' LOCALE_PROVIDER libc`);
  expect(await refusalOf(withDatabase(nothing))).toBe('invalid database-not-utf8');
  await sql(`DROP DATABASE ${name} WITH (FORCE)`);
});

test('the embedded Postgres needs its programs, and a folder that it can use', async () => {
  fs.writeFileSync(join(folder, 'file'), '');
  useDataFolder(join(folder, 'file'));
  expect(await refusalOf(withDatabaseUrl(nothing))).toBe('invalid data-folder-unusable');
  useDataFolder(folder);
  fs.symlinkSync(join(folder, 'unmounted', 'disk'), clusterFolder(folder));
  expect(await refusalOf(withDatabaseUrl(nothing))).toBe('invalid embedded-not-started');
  vi.stubEnv('BORDERBAND_PACKAGE_DIR', folder);
  expect(await refusalOf(() => findPrograms(undefined, []))).toBe('invalid embedded-unavailable');
});

test('a data folder has one server, which ends when its Postgres goes away', async () => {
  useDataFolder(folder);
  let second, stopped;
  async function work() {
    // Another process would not have inherited the address.
    delete process.env.DATABASE_URL;
    second = await refusalOf(withDatabaseUrl(nothing, { asServer: true }));
    stopped = stopCluster(folder);
    await new Promise(() => undefined);
  }
  expect(await refusalOf(withDatabaseUrl(work, { asServer: true }))).toBe('conflict embedded-lost');
  await stopped;
  expect(second).toBe('conflict data-folder-in-use');
});
