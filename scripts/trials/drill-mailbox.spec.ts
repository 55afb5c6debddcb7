import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from '../../e2e/support/command';
import { expect, test } from '../../e2e/support/test';
import { compose } from '../../lib/server/cases/inbox/testing/messages';
import { readPostmaster } from '../../lib/server/database/cluster';
import { connect } from '../../lib/server/database/connection';
import { hasDovecot, NO_DOVECOT, startImap } from '../../lib/server/testing/imap';
import { expectCleanLog } from './support/processes';
import { staff } from './support/record';

const ROUNDS = ['reading', 'transaction', 'reading', 'transaction', 'reading', 'reading'];
const MESSAGES_PER_ROUND = 40;
const QUICKLY = { intervals: [25], timeout: 60_000 };
const BLOCKED = `SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE 'INSERT INTO%"InboxMessage"%'`;

test('SIGKILL while the mailbox is read loses no message and keeps none twice', async ({ install }) => {
  test.skip(!hasDovecot, NO_DOVECOT);
  // The server is not told of the mailbox, so that only the worker reads it.
  const site = await install({ parties: 'LVA' });
  await staff(site);
  const imap = await startImap();
  const start = () => launch(['worker'], { ...site.env, IMAP_URL: imap.url });
  const kept = async () => (await site.sql('SELECT subject FROM "InboxMessage"')).map(({ subject }) => subject).sort();
  const subjects = [];
  let worker;
  let log = '';

  try {
    for (const [round, moment] of ROUNDS.entries()) {
      for (let each = 0; each < MESSAGES_PER_ROUND; each++) {
        subjects.push(`Letter ${subjects.length}`);
        imap.deliver(await compose({ subject: subjects.at(-1), attachments: [{ content: subjects.at(-1) }] }));
      }
      const before = (await kept()).length;
      // The cursor and the files are written, and the message is not.
      const blocker = moment === 'transaction' && (await connect(readPostmaster(site.dataDir).url));
      if (blocker) await blocker.query('BEGIN; LOCK TABLE "InboxMessage" IN SHARE MODE');
      worker = start();
      if (blocker) await expect.poll(() => site.sql(BLOCKED), QUICKLY).not.toEqual([]);
      else await expect.poll(async () => (await kept()).length, QUICKLY).toBeGreaterThan(before);
      await sleep(round * 17);
      log += (await worker.stop('SIGKILL')).stderr;
      if (blocker) await blocker.end();
      const count = (await kept()).length;
      expect(count, 'it was killed with mail still to read').toBeLessThan(subjects.length);
      console.log(`Kill ${round + 1}: during ${moment}, with ${count} of ${subjects.length} kept`);
    }
    worker = start();
    await expect.poll(kept, { timeout: 120_000 }).toEqual(subjects.toSorted());
    const whole = await site.sql('SELECT 1 FROM "InboxMessage" JOIN "Blob" ON sha256 = original');
    expect(whole).toHaveLength(subjects.length);
    expect(imap.files().filter((name) => /^new\/[^:]*$/.test(name))).toHaveLength(subjects.length);
    expectCleanLog(log + worker.output.stderr, [':secret@']);
  } finally {
    await worker?.stop();
    await imap.stop();
  }
});
