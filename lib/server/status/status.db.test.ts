import { expect, test } from 'vitest';
import { moveClockTo, now } from '../platform/clock';
import { addActor, openOffice } from '../jobs/testing/office';
import { getHealth, getStatus } from './status';

const office = openOffice();

test('the worker counts as stopped after five minutes without a sweep', async () => {
  const stoppedAfter = async (minutes) => {
    moveClockTo(new Date(now().getTime() + minutes * 60_000));
    return (await getHealth(office.officer)).workerStopped;
  };
  expect(await stoppedAfter(0)).toBe(true);
  await office.work(0);
  expect([await stoppedAfter(4), await stoppedAfter(2)]).toEqual([false, true]);
});

test('an administrator sees the waiting letters of their own Party', async () => {
  const own = await addActor('LVA', 'admin');
  await office.file('LVA', { type: 'send', channel: 'email' });
  const waiting = async (admin) => (await getStatus(admin)).letters.waiting;
  expect([await waiting(own), await waiting({ ...own, party: 'RUS' })]).toEqual([1, 0]);
  await office.work(0);
  expect(await waiting(own)).toBe(0);
});
