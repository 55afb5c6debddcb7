import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { readPostmaster } from '../lib/server/database/cluster';
import { launch } from './support/command';
import { expect, test } from './support/test';

const keep = (site) => site.sql(`INSERT INTO "Counter" VALUES ('kept', 7)`);
const kept = (site) => site.sql(`SELECT value FROM "Counter" WHERE series = 'kept'`);
const mode = (path) => (statSync(path).mode & 0o777).toString(8);

test('it starts, stops on Ctrl-C and keeps its data', async ({ install, page }) => {
  const site = await install({ firstStart: true });
  await page.goto(`${site.url}/api/health`);
  await expect(page.getByText('"ok"')).toBeVisible();
  expect(site.output().stdout).toContain(site.url);
  expect([mode(site.dataDir), mode(join(site.dataDir, 'secret'))]).toEqual(['700', '600']);
  await keep(site);

  expect(await site.stop('SIGINT')).toMatchObject({ status: 0, stderr: '' });
  expect(readPostmaster(site.dataDir)).toBeUndefined();

  await site.start();
  expect(await kept(site)).toEqual([{ value: 7 }]);
  expect(await site.stop('SIGTERM')).toMatchObject({ status: 0 });
});

test('a plain start recovers from a kill of the server, of Postgres or of both', async ({ install }) => {
  const site = await install();
  const killPostgres = () => process.kill(readPostmaster(site.dataDir).pid, 'SIGKILL');
  await keep(site);

  await site.stop('SIGKILL');
  await site.start();

  killPostgres();
  expect(await site.ended()).toMatchObject({ status: 1, stderr: expect.stringContaining('stopped unexpectedly') });
  await site.start();

  await site.stop('SIGKILL');
  killPostgres();
  await site.start();
  expect(await kept(site)).toEqual([{ value: 7 }]);
});

test('with DATABASE_URL it uses that Postgres and starts none', async ({ install }) => {
  const other = await install();
  await other.sql('CREATE DATABASE external');
  const site = await install({
    env: { DATABASE_URL: readPostmaster(other.dataDir).url.replace('/postgres?', '/external?') },
  });
  await keep(site);
  await site.restart();
  expect(await kept(site)).toEqual([{ value: 7 }]);
  expect(await kept(other)).toEqual([]);
  expect(readdirSync(site.dataDir)).toEqual(['secret']);
});

test('what stops a start is said in one sentence', async ({ install }) => {
  const site = await install();
  const spare = await install({ start: false });
  const hangsUp = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(hangsUp.unref(), 'listening');

  for (const [env, sentence] of [
    [{ PORT: 'eighty' }, 'PORT must be a whole number'],
    [{ PORT: site.env.PORT }, `Port ${site.env.PORT} on 127.0.0.1 is already in use`],
    [{ BORDERBAND_DATA_DIR: site.dataDir }, 'Another Borderband server is using the data folder'],
    [{ BORDERBAND_DATA_DIR: join(site.dataDir, 'secret') }, 'cannot be used'],
    [{ DATABASE_URL: `postgresql://a:b@127.0.0.1:${hangsUp.address().port}/c` }, 'cannot be reached'],
  ]) {
    const { status, stderr } = await launch(['serve'], { ...spare.env, ...env }).ended;
    expect([status, ...stderr.trim().split('\n')]).toEqual([1, expect.stringContaining(sentence)]);
  }
  expect((await fetch(`${site.url}/api/health`)).status).toBe(200);
});

test('a worker may race with the first start, and the last to leave stops Postgres', async ({ install }) => {
  const site = await install({ start: false });
  const worker = launch(['worker'], site.env);
  try {
    await site.start();
    await expect.poll(() => worker.output.stdout).toContain('The worker is running');
    await site.stop();
    await site.sweep();
  } finally {
    expect(await worker.stop()).toMatchObject({ status: 0 });
  }
  expect(readPostmaster(site.dataDir)).toBeUndefined();
});

test('the demo touches neither the real data nor the real mail server, and leaves nothing', async ({ install }) => {
  const site = await install({ demo: true, start: false });
  const temporary = dirname(site.dataDir);
  const demoFolders = () => readdirSync(temporary).filter((name) => name.startsWith('borderband-demo-'));
  Object.assign(site.env, { TMPDIR: temporary, DATABASE_URL: 'refused if it were read' });
  await site.start();
  expect(demoFolders()).toHaveLength(1);

  expect(await site.stop()).toMatchObject({ status: 0 });
  expect(demoFolders()).toEqual([]);
  expect(existsSync(site.dataDir)).toBe(false);
  expect(site.mails).toEqual([]);
});
