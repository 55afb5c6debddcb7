import { setTimeout as sleep } from 'node:timers/promises';
import { apiClient } from '../../e2e/support/api';
import { expect, test } from '../../e2e/support/test';
import { connect } from '../../lib/server/database/connection';
import { expectCleanLog, keptSecrets, startExternalPostgres } from './support/processes';
import { expectLettersOut, expectWholeRecord, keepWriting, SEND, staff } from './support/record';
import { startRelay } from './support/relay';

const OUTAGE_MS = 15_000;

test('a mail server that is down, hangs or refuses loses no letter', async ({ install }) => {
  const site = await install({ parties: 'LVA', start: false });
  const relay = await startRelay(() => Number(new URL(site.smtp.url).port));
  site.env.SMTP_URL = `smtp://127.0.0.1:${relay.port}`;
  await site.start();
  const token = await staff(site);
  const api = apiClient(site, token);

  async function sendAndFind(expected: object) {
    const reference = await api.file('LVA', SEND);
    const letter = async () => (await api.get(`/outbox?kind=letter&search=${reference}`)).body.items[0];
    await expect.poll(letter).toMatchObject(expected);
    return letter();
  }

  try {
    await site.smtp.stop();
    await sendAndFind({ state: 'queued', obstacle: 'server-down' });
    await site.smtp.start();
    await expectLettersOut(site);

    relay.withhold(/^220 /);
    await sendAndFind({ state: 'queued', obstacle: 'server-down' });
    relay.release();
    await expectLettersOut(site);

    site.smtp.refuse(451);
    await sendAndFind({ state: 'queued', obstacle: 'deferred' });
    site.smtp.accept();
    await expectLettersOut(site);

    site.smtp.refuse(550);
    const { id } = await sendAndFind({ state: 'failed', obstacle: 'refused' });
    site.smtp.accept();
    await site.sweep();
    expect((await api.get(`/outbox/${id}`)).body).toMatchObject({ state: 'failed' });
    expect((await api.post(`/outbox/${id}/send-again`, {})).status).toBeLessThan(300);
    expect(await expectLettersOut(site)).toEqual({ letters: 4, repeats: 0 });
    expectCleanLog(site.output().stderr, [token, ...keptSecrets(site.dataDir)]);
  } finally {
    relay.stop();
  }
});

test('the server outlives an external database that goes away', async ({ install }) => {
  const postgres = await startExternalPostgres();
  const site = await install({ parties: 'LVA', env: { DATABASE_URL: postgres.url } });
  try {
    const token = await staff(site);
    const api = apiClient(site, token);
    const health = async () => (await fetch(`${site.url}/api/health`)).status;
    const acknowledged = new Map();
    const writers = [1, 2].map(() => keepWriting(api, acknowledged, () => true));
    await expect.poll(() => acknowledged.size).toBeGreaterThan(3);

    // Both of the worker's jobs are under way when the database goes, so neither can be marked as done.
    const blocker = await connect(postgres.url);
    // Waiting for one table while holding the other would deadlock with a writer.
    const lockBoth = () => blocker.query('ROLLBACK; BEGIN; LOCK TABLE "Request", "Mail" NOWAIT');
    await expect(lockBoth).toPass({ intervals: [10], timeout: 60_000 });
    await site.sql(`SELECT graphile_worker.add_job('sweep'), graphile_worker.add_job('deliver')`);
    const running = 'SELECT DISTINCT task_identifier FROM graphile_worker.jobs WHERE locked_at IS NOT NULL';
    await expect.poll(() => site.sql(running)).toHaveLength(2);
    await postgres.kill();
    for (const status of await Promise.all(writers)) expect(status).toBeGreaterThanOrEqual(500);
    await expect.poll(health).toBe(503);
    await fetch(`${site.url}/sign-in`);
    await sleep(OUTAGE_MS);
    expect(await health()).toBe(503);

    await postgres.start();
    await expect.poll(health).toBe(200);
    await api.file('LVA', SEND);
    await expectWholeRecord(site, acknowledged);
    await expectLettersOut(site);
    const [{ id }] = await site.sql(`SELECT id FROM graphile_worker.add_job('sweep')`);
    await expect.poll(() => site.sql('SELECT 1 FROM graphile_worker.jobs WHERE id = $1', [id])).toEqual([]);
    expectCleanLog(site.output().stderr, [token, new URL(postgres.url).password]);
  } finally {
    await site.stop();
    await postgres.remove();
  }
});
