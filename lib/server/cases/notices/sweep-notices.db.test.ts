import { expect, test, vi } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo } from '../../platform/clock';
import { db } from '../../database/client';
import { recentNotices } from '../notices/list-notices';
import { recordAct } from '../requests/record-act';
import { sweep } from '../../jobs/sweep';
import { addActor, OFFICER, openOffice } from '../../jobs/testing/office';

const office = openOffice();
const isDigest = ({ subject }) => /needs? your/.test(subject);
const digests = async (when) => (await office.work(when)).filter(isDigest);
const subjects = (address) => office.mailsTo(address).map(({ subject }) => subject.replace(/^\S+: /, ''));

async function digestDays(from, to) {
  const days = [];
  for (let offset = from; offset <= to; offset++) days.push(...(await digests(offset)).map(() => offset));
  return days;
}

test('silence is warned of 14 and 7 days ahead, then daily until the answer', async () => {
  const reference = await office.received('RUS');
  expect(await digestDays(0, 72)).toEqual([56, 63, 68, 69, 70, 71, 72]);
  expect(office.mailsTo(OFFICER).at(-1).subject).toBe(`Silence will be consent: ${reference} needs your answer`);
  await office.enter(reference, { type: 'agree', channel: 'fax' });
  expect(await digestDays(73, 75)).toEqual([]);
});

test('a lacking receipt is chased weekly', async () => {
  await office.file('LVA', { type: 'send', channel: 'fax' });
  expect(await digestDays(-3, 12)).toEqual([4, 11]);
});

test('a warning missed on its day is caught up, once, for active officers and administrators alone', async () => {
  await Promise.all([addActor('LVA', 'admin'), addActor('LVA', 'viewer'), addActor('RUS', 'officer')]);
  await office.received('RUS');
  await db().user.updateMany({ where: { email: OFFICER }, data: { active: false } });
  moveClockTo(noon(59));
  await Promise.all([sweep(), sweep()]);
  expect((await digests(59)).map(({ recipients }) => recipients)).toEqual([['admin@lva.example']]);
});

test('a second warning on one day waits for the next digest, unless it is settled by then', async () => {
  await office.received('RUS');
  expect(await digests(56)).toHaveLength(1);
  const acts = [
    { type: 'send', channel: 'fax', on: day(-3), letter: '1' },
    { type: 'receipt', on: day(0) },
  ];
  const [open, answered] = [await office.file('RUS', ...acts), await office.file('RUS', ...acts)];
  expect(await digests(56)).toEqual([]);
  await office.enter(answered, { type: 'agree', channel: 'fax' });
  const [next] = await digests(57);
  expect(next.text).toContain(open);
  expect(next.text).not.toContain(answered);
});

test('consent is told when deemed, undone and deemed again; an operator hears of its own stations alone', async () => {
  const operator = await addActor('LVA', 'operator', 'Alfa');
  const reference = await office.received();
  await office.work(71);
  await office.enter(reference, { type: 'reminder-receipt' });
  const consents = (address) => subjects(address).filter((subject) => subject.includes('deemed'));
  await office.work(85);
  expect(consents(OFFICER)).toEqual([]);
  await office.work(86);
  await office.work(87);
  const refusal = await office.enter(reference, { type: 'object', on: day(80), letter: '2' });
  await office.work(87);
  await office.enter(reference, { type: 'correct', corrects: refusal.number, voids: true, reason: 'Wrong file' });
  await office.work(88);
  await office.enter(reference, { type: 'dispute', reason: 'Unclear', channel: 'fax' });
  await office.work(89);
  for (const address of [OFFICER, operator.email])
    expect(consents(address)).toEqual(['deemed agreed', 'deemed consent is undone', 'deemed agreed']);
  const texts = office.mailsTo(operator.email).map(({ text }) => text);
  expect(texts.join()).toContain('Zilupe');
  expect(texts.join()).not.toMatch(/Pasiene|2 assignments/);
  expect(await recentNotices(operator)).toEqual([]);
});

test('where both are hosted, each hears of the other’s acts, and who entered a proof of receipt', async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  office.officer.hostedParties = ['LVA', 'RUS'];
  const russian = await addActor('RUS', 'officer');
  const attachments = [{ name: 'fax.txt', contentType: 'text/plain', base64: 'T0s=' }];
  const reference = await office.file('LVA', { type: 'send', channel: 'fax' }, { type: 'receipt', attachments });
  await recordAct(russian, reference, { type: 'agree', channel: 'fax' });
  await office.work(-3);
  expect(subjects(russian.email)).toEqual(['Latvia has acted', 'Latvia has entered an act for you to check']);
  expect(office.mailsTo(russian.email)[1].text).toMatch(/LVA\s+officer/);
  expect(subjects(OFFICER)).toContain('Russia has acted');
});
