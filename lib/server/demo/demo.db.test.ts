import { expect, test } from 'vitest';
import { STATUSES } from '@/lib/procedures/request';
import { moveClockTo, todayIn } from '../platform/clock';
import { db } from '../database/client';
import { holdingNow } from '../ledger/tasks';
import { markAsDemo } from '../platform/settings';
import { advanceClock } from './clock-control';
import { listMessages } from './mailbox';
import { startDemo } from './start';

// In order: a process that has become the demo stays so.
test('outside the demo nothing is seeded, shown or moved', async () => {
  const today = todayIn('LVA');
  await expect(advanceClock({ jump: 'week' })).rejects.toMatchObject({ kind: 'not-found' });
  await expect(startDemo()).rejects.toMatchObject({ kind: 'not-found' });
  expect(listMessages).toThrow();
  expect(todayIn('LVA')).toBe(today);
  expect(await db().user.count()).toBe(0);
});

test('the demo has a request in each status, even while the capitals are in different years', async () => {
  markAsDemo();
  moveClockTo(new Date('2027-12-31T21:30:00Z'));
  await startDemo();
  expect((await db().standing.findMany({ where: holdingNow() })).map(({ status }) => status).sort()).toEqual(
    [...STATUSES].sort(),
  );
  expect(await db().mail.count({ where: { state: { not: 'accepted' } } })).toBe(0);
  const results = (await db().act.findMany()).flatMap(({ body, check }) => (body.type === 'send' ? check.results : []));
  expect([...new Set(results.map(({ verdict }) => verdict))]).toEqual(['coordination-required']);
  expect(await db().inboxMessage.findMany()).toMatchObject([{ state: 'unread', answers: [{ outcome: 'agree' }] }]);
  expect(listMessages().length).toBeLessThan(30);
  expect(
    listMessages()
      .flatMap(({ to }) => to)
      .filter((to) => !to.endsWith('.example')),
  ).toEqual([]);

  for (const day of ['2027-12-31', '2027-01-01', '2207-01-01', undefined])
    await expect(advanceClock({ day })).rejects.toMatchObject({ problems: [{ code: 'demo-day-out-of-reach' }] });
  expect(await advanceClock({ jump: 'deadline' })).toBe('2028-01-06');
  expect(await db().standing.count({ where: { ...holdingNow(), status: 'deemed-agreed' } })).toBe(2);
}, 120_000);
