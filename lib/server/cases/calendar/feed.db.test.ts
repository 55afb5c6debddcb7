import { expect, test } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { actorOfToken } from '../../accounts/tokens';
import { moveClockTo } from '../../platform/clock';
import { db } from '../../database/client';
import { addActor, openOffice } from '../../jobs/testing/office';
import { listSteps } from '../requests/list-steps';
import { renewCalendarAddress, revokeCalendarAddress } from './address';
import { calendarFeed } from './feed';

const office = openOffice();
const subscribe = async (actor) => /([^/]+)\.ics$/.exec(await renewCalendarAddress(actor))[1];
const values = (feed, name) =>
  feed
    .replaceAll('\r\n ', '')
    .split('\r\n')
    .filter((line) => line.startsWith(name));
const dated = (name, offset) => [`${name};VALUE=DATE:${day(offset).replaceAll('-', '')}`];

test('a deadline is an all-day event that says how it was reached, and keeps its UID when corrected', async () => {
  const reference = await office.received();
  const secret = await subscribe(office.officer);
  const feed = await calendarFeed(secret);
  expect(values(feed, 'DTSTART')).toEqual(dated('DTSTART', 70));
  expect(values(feed, 'DTEND')).toEqual(dated('DTEND', 71));
  expect(values(feed, 'DESCRIPTION')[0]).toMatch(/weeks from receipt/);
  moveClockTo(noon(2));
  await office.enter(reference, { type: 'correct', corrects: 2, reason: 'Misread', replacement: { on: day(1) } });
  const corrected = await calendarFeed(secret);
  expect(values(corrected, 'DTSTART')).toEqual(dated('DTSTART', 71));
  expect(values(corrected, 'UID')).toEqual(values(feed, 'UID'));
  expect(await calendarFeed(await subscribe(await addActor('LVA', 'operator', 'Delta')))).not.toContain('VEVENT');
});

test('an address opens the feed alone, and ends with renewal, revocation or deactivation', async () => {
  const gone = (secret) => expect(calendarFeed(secret)).rejects.toMatchObject({ kind: 'not-found' });
  const first = await subscribe(office.officer);
  expect(await actorOfToken('api', first)).toBeNull();
  const second = await subscribe(office.officer);
  await gone(first);
  await revokeCalendarAddress(office.officer);
  await gone(second);
  const third = await subscribe(office.officer);
  await db().user.update({ where: { id: office.officer.id }, data: { active: false } });
  await gone(third);
});

test('a task names the sites of its own assignments, in the calendar and in the list', async () => {
  const reference = await office.received();
  await office.enter(reference, { type: 'object', letter: '2', assignments: ['B'] });
  const [description] = values(await calendarFeed(await subscribe(office.officer)), 'DESCRIPTION');
  expect(description).toMatch(/\\nZilupe · 1 assignment$/);
  expect((await listSteps(office.officer)).items).toMatchObject([{ code: 'answer-refusal', title: 'Pasiene' }]);
});
