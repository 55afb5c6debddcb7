import { expect, test, vi } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo } from '../platform/clock';
import { db } from '../database/client';
import { storeContact } from '../installation/contacts';
import { recentNotices } from '../cases/notices/list-notices';
import { sweep } from './sweep';
import { OFFICER, openOffice, RUSSIA } from './testing/office';

const office = openOffice();
const reminders = async () =>
  (await db().act.findMany()).map(({ body }) => body).filter(({ type }) => type === 'remind');
const holds = async () => (await recentNotices(office.officer)).flatMap(({ body }) => body.hold ?? []);

test('the reminder goes on R + 71, once, and the officers are told', async () => {
  const reference = await office.received();
  await office.work(70);
  expect(office.mailsTo(RUSSIA)).toEqual([]);
  for (const offset of [71, 71, 72, 100]) await office.work(offset);
  expect(office.mailsTo(RUSSIA).map(({ subject }) => subject)).toEqual([expect.stringMatching(/urgent reminder/i)]);
  expect(await reminders()).toMatchObject([{ on: day(71), channel: 'email', assignments: ['A', 'B'] }]);
  const subjects = office.mailsTo(OFFICER).map(({ subject }) => subject);
  expect(subjects).toContain(`${reference}: no answer in time`);
  expect(subjects.join()).not.toMatch(/urgent reminder/i);
});

test('in winter it waits until the day has begun in Riga too', async () => {
  moveClockTo(new Date('2025-11-03T10:00:00Z'));
  await office.file('LVA', { type: 'send', channel: 'fax' }, { type: 'receipt' });
  await office.work(new Date('2026-01-12T21:30:00Z'));
  expect(await reminders()).toEqual([]);
  await office.work(new Date('2026-01-12T22:00:01Z'));
  expect(await reminders()).toMatchObject([{ on: '2026-01-13' }]);
});

test('after days off, three sweeps at once send one reminder, for the unanswered assignment alone', async () => {
  const reference = await office.received();
  await office.enter(reference, { type: 'agree', letter: '2', assignments: ['A'] });
  await office.work(0);
  moveClockTo(noon(90));
  await Promise.all([sweep(), sweep(), sweep()]);
  await office.work(90);
  expect(await reminders()).toMatchObject([{ on: day(90), assignments: ['B'] }]);
  expect(office.mailsTo(RUSSIA)).toHaveLength(1);
});

test('a file entered already overdue writes to nobody, and leaves a task', async () => {
  moveClockTo(noon(80));
  await office.file(
    'LVA',
    { type: 'send', channel: 'email', on: day(-3) },
    { type: 'cover-fax', on: day(-3) },
    { type: 'receipt', on: day(0) },
  );
  for (const offset of [80, 81, 120]) expect(await office.work(offset)).toEqual([]);
  expect(await holds()).toEqual(['entered-late']);
});

test.each([
  ['no-address', () => storeContact(db(), 'RUS', { email: null }), () => storeContact(db(), 'RUS', { email: RUSSIA })],
  ['no-server', () => vi.stubEnv('SMTP_URL', ''), () => vi.stubEnv('SMTP_URL', office.smtp.url)],
  [
    'approval',
    () => storeContact(db(), 'LVA', { approveReminders: true }),
    () => storeContact(db(), 'LVA', { approveReminders: false }),
  ],
])('with %s it is a task, until the setting allows it', async (hold, forbid, allow) => {
  await office.received();
  await forbid();
  for (const offset of [71, 72]) await office.work(offset);
  expect(await reminders()).toEqual([]);
  expect(await holds()).toEqual([hold]);
  await allow();
  await office.work(72);
  expect(office.mailsTo(RUSSIA)).toHaveLength(1);
});

test('a voided reminder that had not left is stopped, and no other is sent', async () => {
  const reference = await office.received();
  await office.smtp.stop();
  await office.work(71);
  await office.enter(reference, { type: 'correct', corrects: 3, voids: true, reason: 'An answer is in the post' });
  await office.smtp.start();
  await office.work(72);
  expect(office.mailsTo(RUSSIA)).toEqual([]);
  expect(await reminders()).toHaveLength(1);
});

test('no reminder is sent for a Party that is not hosted, or after a request for extra time', async () => {
  await office.received('RUS');
  await office.enter(await office.received(), { type: 'ask-extra-time', letter: '2' });
  await office.work(71);
  expect(await reminders()).toEqual([]);
});

test('a damaged request does not stop the next, and a settled one is not read again', async () => {
  const damaged = await office.received();
  const settled = await office.received();
  await office.received();
  await office.enter(settled, { type: 'agree', letter: '2' });
  await db().request.update({ where: { reference: damaged }, data: { stations: 7 } });
  await office.work(71);
  expect(office.mailsTo(RUSSIA)).toHaveLength(1);
  expect(await db().request.findUnique({ where: { reference: settled } })).toMatchObject({ sweepAt: null });
  expect((await db().installation.findFirst()).lastSweepAt >= noon(71)).toBe(true);
});
