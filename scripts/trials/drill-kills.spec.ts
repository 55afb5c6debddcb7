import { setTimeout as sleep } from 'node:timers/promises';
import { startWorker } from '../../e2e/support/command';
import { apiClient } from '../../e2e/support/api';
import { expect, test } from '../../e2e/support/test';
import { readPostmaster } from '../../lib/server/database/cluster';
import { connect } from '../../lib/server/database/connection';
import { expectCleanLog, keptSecrets, killPostgres } from './support/processes';
import { expectLettersOut, expectWholeRecord, keepWriting, staff } from './support/record';
import { startRelay } from './support/relay';

const VICTIMS = ['server', 'worker', 'Postgres'];
const ROUNDS = ['delivery', 'transaction', 'writes', 'delivery', 'transaction', 'writes', 'writes'];
const QUICKLY = { intervals: [25] };
const BLOCKED_ACT = `SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE 'INSERT INTO%"Mail"%'`;

test('SIGKILL loses no acknowledged act and no letter', async ({ install }) => {
  const site = await install({ parties: 'LVA', start: false });
  const relay = await startRelay(() => Number(new URL(site.smtp.url).port));
  site.env.SMTP_URL = `smtp://127.0.0.1:${relay.port}`;
  await site.start();
  const token = await staff(site);
  const api = apiClient(site, token);
  const acknowledged = new Map();
  let worker = await startWorker(site.env);
  let kills = 0;
  let log = '';

  /** Each waits for its moment, and returns what lets the survivors go on. */
  const moments = {
    async writes() {
      const before = acknowledged.size;
      await expect.poll(() => acknowledged.size, QUICKLY).toBeGreaterThan(before);
      await sleep((kills * 137) % 600);
    },
    // The act and its projection are written, and its letter is not.
    async transaction() {
      const blocker = await connect(readPostmaster(site.dataDir).url);
      await blocker.query('BEGIN; LOCK TABLE "Mail" IN SHARE MODE');
      await expect.poll(() => site.sql(BLOCKED_ACT), QUICKLY).not.toEqual([]);
      return () => blocker.end();
    },
    // The mail server has a mail from each of the two processes, and neither has been told.
    async delivery() {
      relay.withhold(/^250 OK: message queued/);
      await expect.poll(relay.withheldCount, QUICKLY).toBeGreaterThanOrEqual(2);
      return relay.release;
    },
  };

  try {
    for (const moment of ROUNDS) {
      for (const victim of VICTIMS) {
        let writing = true;
        const writers = [1, 2].map(() => keepWriting(api, acknowledged, () => writing));
        const resume = await moments[moment]();
        if (victim === 'Postgres') killPostgres(site.dataDir);
        else await (victim === 'server' ? site : worker).stop('SIGKILL');
        kills += 1;
        writing = false;
        await resume?.();
        const failures = (await Promise.all(writers)).filter((status) => status !== undefined);
        expect(failures.filter((status) => victim === 'worker' || (status > 0 && status < 500))).toEqual([]);

        if (victim !== 'worker') log += (await site.ended()).stderr;
        if (victim !== 'server') log += (await worker.ended).stderr;
        await Promise.all([
          victim !== 'worker' && site.start(),
          victim !== 'server' && startWorker(site.env).then((started) => (worker = started)),
        ]);
        await expectWholeRecord(site, acknowledged);
        console.log(`Kill ${kills}: ${victim}, during ${moment}`);
      }
    }

    const { letters, repeats } = await expectLettersOut(site);
    expect(repeats, 'letters that were cut off after the mail server had them').toBeGreaterThan(0);
    for (const { reference, statuses } of await expectWholeRecord(site, acknowledged))
      expect(new Set(statuses), reference).toEqual(new Set(await api.statuses(reference)));
    const acts = [...acknowledged.values()].flat().length;
    console.log({ kills, requests: acknowledged.size, acts, letters, repeats });
    expectCleanLog(log + site.output().stderr + worker.output.stderr, [token, ...keptSecrets(site.dataDir)]);
  } finally {
    await worker.stop();
    relay.stop();
  }
});
