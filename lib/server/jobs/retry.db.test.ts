import { expect, test } from 'vitest';
import { noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo } from '../platform/clock';
import { openOffice, RUSSIA } from '../jobs/testing/office';
import { startWorker } from '../jobs/worker';
import { unsentLetters } from '../mail/outbox';

const office = openOffice();
const PATIENCE = { timeout: 40_000, interval: 200 };

test('a running worker queues the reminder while the mail server is down, and sends it when that returns', async () => {
  await office.received();
  await office.smtp.stop();
  moveClockTo(noon(75));
  const stop = await startWorker();
  try {
    await expect.poll(() => unsentLetters(office.officer), PATIENCE).toMatchObject([{ obstacle: 'server-down' }]);
    await office.smtp.start();
    await expect.poll(() => unsentLetters(office.officer), PATIENCE).toEqual([]);
    expect(office.mailsTo(RUSSIA)).toHaveLength(1);
  } finally {
    await stop();
  }
});
