import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, expect, test, vi } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { endHold } from '../../backup/release-mail';
import { moveClockTo, now } from '../../platform/clock';
import { db, inTransaction } from '../../database/client';
import { Prisma } from '../../database/generated/client';
import { fileReport } from '../interference/file-report';
import { recordReportStep } from '../interference/record-step';
import { reportOf } from '../interference/testing/reports';
import { sweep } from '../../jobs/sweep';
import { addActor, OFFICER, openOffice, RUSSIA } from '../../jobs/testing/office';
import { answerPreliminary } from '../preliminary/answer';
import { proposePreliminary } from '../preliminary/propose';
import { deliverMail } from '../../jobs/deliver';
import { getEnclosure, getMail, listOutbox, stoppedLetters } from '../../mail/outbox';
import { sendAgain } from './send-again';
import { markSeenTo, writeAnew } from './write-anew';

const office = openOffice();
const letters = async () => (await listOutbox(office.officer, { kind: 'letter' })).items;
const letterOf = async (number) => (await letters()).find(({ actNumber }) => actNumber === number);
const correct = (corrects, replacement) => ({
  type: 'correct',
  corrects,
  reason: 'Slip',
  ...(replacement ? { replacement } : { voids: true }),
});
const toRussia = async () => (await office.work(now())).filter(({ recipients }) => recipients.includes(RUSSIA));
const agree = (more) => ({ type: 'agree', letter: 'R-2', ...more });
const objection = { type: 'object', calculations: '61 dB', counterProposal: '6 dB less' };

function signal() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

/** The urgent reminder, act 3, waits on day 71. */
async function reminderWaits() {
  const reference = await office.received();
  moveClockTo(noon(71));
  await sweep();
  return reference;
}

/** Russia's request, whose receipt has been confirmed. */
async function theirRequest() {
  const reference = await office.received('RUS');
  await office.work(0);
  return reference;
}

test('a refused consent that is then corrected is not sent again, and is written anew once', async () => {
  const reference = await theirRequest();
  await office.enter(reference, { type: 'agree' });
  office.smtp.refuse(550);
  await office.work(0);
  office.smtp.accept();
  await office.enter(reference, correct(3, { assignments: ['A'], conditions: 'Tilt 4°' }));
  const { id } = await letterOf(3);
  await expect(sendAgain(office.officer, id)).rejects.toMatchObject({
    kind: 'conflict',
    problems: [{ code: 'mail-stopped' }],
  });
  expect(await stoppedLetters(office.officer)).toMatchObject([
    { id, awaitsOfficer: true, stop: { code: 'corrected', owed: ['A'] } },
  ]);
  expect(await office.work(0)).toMatchObject([
    { recipients: [OFFICER], text: expect.stringContaining('Write it anew') },
  ]);

  await expect(writeAnew(office.officer, id, { version: 0 })).rejects.toThrow('file-changed');
  const both = await Promise.allSettled(
    [1, 2].map(() => writeAnew(office.officer, id, { paragraph: 'With apologies' })),
  );
  expect(both.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  const [mail, ...more] = await toRussia();
  expect(more).toEqual([]);
  for (const words of ['Zilupe', 'Tilt 4°', 'With apologies']) expect(mail.text).toContain(words);
  expect(mail.text).not.toContain('Pasiene');
  expect(JSON.parse(mail.attachments[1].content).content.act).toMatchObject({ assignments: ['A'] });
  expect(await getMail(office.officer, id)).toMatchObject({ awaitsOfficer: false, replacedBy: (await letterOf(3)).id });
  await expect(writeAnew(office.officer, id)).rejects.toThrow('mail-nothing-owed');
  await expect(markSeenTo(office.officer, (await letterOf(3)).id)).rejects.toThrow('mail-not-stopped');
});

test.for([
  ['an agreement', agree(), 'answered', []],
  ['an agreement of last week', agree({ on: day(65) }), 'answered', []],
  ['an agreement to one of two', agree({ assignments: ['A'] }), 'answered', ['B']],
  ['a withdrawal', { type: 'withdraw', channel: 'fax', on: day(70) }, 'withdrawn', []],
  ['extra time', { type: 'ask-extra-time', letter: 'R-2' }, 'extra-time', []],
  ['its receipt', { type: 'reminder-receipt' }, 'received', []],
  ['a later receipt of the request', correct(2, { on: day(5) }), 'irregular', []],
  ['an earlier receipt of the request', correct(2, { on: day(-1) }), 'record-changed', ['A', 'B']],
  ['another number for the request', correct(1, { letter: '2' }), 'record-changed', ['A', 'B']],
  ['a faxed reminder, entered late', null, 'repeat', []],
  ['a correction to fax', correct(3, { channel: 'fax' }), 'other-channel', ['A', 'B']],
])('a waiting reminder is stopped by %s', async ([, act, code, owed]) => {
  const reference = await office.received();
  moveClockTo(noon(72));
  await sweep();
  await office.enter(reference, act ?? { type: 'remind', channel: 'fax', on: day(71) });
  expect(await toRussia()).toEqual([]);
  expect(await letterOf(3)).toMatchObject({
    stop: { code, owed },
    awaitsOfficer: owed.length > 0 || code === 'irregular',
  });
});

test('an assignment that a new letter left out is owed again once its answer is voided', async () => {
  const reference = await reminderWaits();
  await office.enter(reference, agree({ assignments: ['A'] }));
  const { id } = await letterOf(3);
  await writeAnew(office.officer, id);
  expect((await toRussia())[0].text).not.toContain('Zilupe');
  await office.enter(reference, correct(4));
  expect(await getMail(office.officer, id)).toMatchObject({ awaitsOfficer: true, stop: { owed: ['A'] } });
  await markSeenTo(office.officer, id);
  expect(await toRussia()).toEqual([]);
  expect(await getMail(office.officer, id)).toMatchObject({ awaitsOfficer: false });
});

test('a request that is received in part goes, and one stopped by a mistaken receipt goes once that is voided', async () => {
  await office.file('LVA', { type: 'send', channel: 'email' }, { type: 'receipt', assignments: ['A'] });
  expect(await letters()).toMatchObject([{ state: 'queued' }]);
  expect(await toRussia()).toHaveLength(1);
  const reference = await office.file('LVA', { type: 'send', channel: 'email' }, { type: 'receipt' });
  expect(await toRussia()).toEqual([]);
  expect((await letters())[0]).toMatchObject({ state: 'received', stop: { kind: 'needless', code: 'received' } });
  await office.enter(reference, correct(2));
  expect(await toRussia()).toHaveLength(1);
});

test('an act that is corrected to fax gets a letter to print, and no mail', async () => {
  await office.file('LVA', { type: 'send', channel: 'email' }, correct(1, { channel: 'fax', assignments: ['B'] }));
  const { id } = await writeAnew(office.officer, (await letterOf(1)).id);
  expect(await toRussia()).toEqual([]);
  const { obstacle, text, enclosures } = await getMail(office.officer, id);
  expect([obstacle, text.includes('Zilupe'), text.includes('Pasiene')]).toEqual(['on-paper', false, true]);
  expect(await getEnclosure(office.officer, id, enclosures[0].sha256)).toMatchObject({
    contentType: 'application/pdf',
  });
});

test('the confirmation of an earlier receipt goes, unless a covering fax entered late makes it untrue', async () => {
  moveClockTo(noon(5));
  const confirmed = [
    { type: 'send', channel: 'email', on: day(0), letter: '1' },
    { type: 'receipt', on: day(1), confirmToday: true },
  ];
  await office.file('RUS', ...confirmed);
  expect(await toRussia()).toHaveLength(1);
  await office.file('RUS', ...confirmed, { type: 'cover-fax', on: day(3), letter: '2' });
  expect(await toRussia()).toEqual([]);
  await writeAnew(office.officer, (await letterOf(2)).id);
  expect(await toRussia()).toMatchObject([{ text: expect.stringContaining(wordsFor().day(day(73))) }]);
});

test('a consent is written anew for the figures that it covers, or not at all', async () => {
  const reference = await theirRequest();
  await office.enter(reference, objection);
  await office.work(5);
  await office.enter(reference, { type: 'agree', assignments: ['A'] });
  const stations = ['A', 'B'].map((id) => ({ id, eirp_dbm: 66.25 }));
  await office.enter(reference, { type: 'propose', channel: 'fax', letter: 'R-2', on: day(3), stations });
  await writeAnew(office.officer, (await letterOf(4)).id);
  const { id, text } = await getMail(office.officer, (await letterOf(4)).id);
  expect(text).not.toContain('66.25');
  await office.enter(reference, correct(4, { assignments: ['A', 'B'] }));
  await expect(writeAnew(office.officer, id)).rejects.toThrow('mail-needs-new-act');
});

describe('as days pass', () => {
  async function reminded() {
    const reference = await theirRequest();
    moveClockTo(noon(72));
    await office.enter(reference, { type: 'remind', channel: 'fax', letter: 'R-2' });
    await office.enter(reference, { type: 'reminder-receipt' });
    await office.work(72);
    return reference;
  }

  test('an objection that was in time goes late, with the request for extra time that it rests on', async () => {
    const reference = await reminded();
    await office.enter(reference, { type: 'ask-extra-time', until: day(90) });
    moveClockTo(noon(100));
    await office.enter(reference, objection);
    moveClockTo(noon(200));
    expect(await toRussia()).toHaveLength(2);
  });

  test('an objection that a correction makes too late is a task', async () => {
    const reference = await theirRequest();
    moveClockTo(noon(100));
    await office.enter(reference, objection);
    await office.enter(reference, { type: 'remind', channel: 'fax', letter: 'R-2', on: day(72) });
    await office.enter(reference, { type: 'reminder-receipt', on: day(72) });
    expect(await toRussia()).toEqual([]);
    expect(await letterOf(3)).toMatchObject({ awaitsOfficer: true, stop: { code: 'deemed-agreed' } });
  });

  test('a grant whose day has passed is stopped', async () => {
    const reference = await office.received();
    await office.enter(reference, { type: 'ask-extra-time', letter: 'R-2' });
    await office.enter(reference, { type: 'grant-extra-time', until: day(80) });
    moveClockTo(noon(81));
    await deliverMail();
    expect(office.mailsTo(RUSSIA)).toEqual([]);
    expect(await letterOf(4)).toMatchObject({ awaitsOfficer: true, stop: { code: 'day-passed' } });
  });
});

test('a letter that an earlier version left waiting, or a restore, is held against the record', async () => {
  const reference = await reminderWaits();
  await office.enter(reference, agree());
  const { id } = await letterOf(3);
  const asReleased = (data) =>
    db().mail.update({ where: { id }, data: { stop: Prisma.DbNull, stoppedAt: null, ...data } });
  await asReleased({ state: 'failed', obstacle: 'refused' });
  await expect(sendAgain(office.officer, id)).rejects.toThrow('mail-stopped');
  await asReleased({ state: 'queued', obstacle: null });
  await db().safekeeping.upsert({
    where: { id: 1 },
    create: { id: 1, heldForBackupAt: now() },
    update: { heldForBackupAt: now() },
  });
  expect(await endHold()).toBe(true);
  await deliverMail();
  expect(office.mailsTo(RUSSIA)).toEqual([]);
  expect(await letterOf(3)).toMatchObject({ stop: { code: 'answered' } });
  await office.enter(reference, correct(3));
  await expect(sendAgain(office.officer, id)).rejects.toThrow('mail-voided');
});

test('an act that is being stored is waited for', async () => {
  const reference = await reminderWaits();
  const [stored, mayCommit] = [signal(), signal()];
  const storing = inTransaction(async () => {
    await office.enter(reference, agree());
    stored.resolve();
    await mayCommit.promise;
  });
  await stored.promise;
  const delivering = deliverMail();
  const waiting = () =>
    db().$queryRaw`SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  await vi.waitFor(async () => expect(await waiting()).toHaveLength(1), 10_000).finally(mayCommit.resolve);
  await Promise.all([storing, delivering]);
  expect(office.mailsTo(RUSSIA)).toEqual([]);
});

test('an act that is stored while the mail server is slow to answer stops the letter', async () => {
  const reference = await reminderWaits();
  let entered;
  const slow = createServer(async (client) => {
    await (entered ??= office.enter(reference, agree()));
    const server = connect(Number(new URL(office.smtp.url).port), '127.0.0.1');
    client
      .on('error', () => server.destroy())
      .pipe(server)
      .on('error', () => client.destroy())
      .pipe(client);
  }).listen(0, '127.0.0.1');
  await once(slow, 'listening');
  vi.stubEnv('SMTP_URL', `smtp://127.0.0.1:${slow.address().port}`);
  await deliverMail();
  await deliverMail();
  slow.close();
  expect(office.mailsTo(RUSSIA)).toEqual([]);
  expect(office.mailsTo(OFFICER)).not.toEqual([]);
  expect(await getMail(office.officer, (await letterOf(3)).id)).toMatchObject({
    attempts: 1,
    stop: { code: 'answered' },
  });
});

describe('a waiting notice', () => {
  async function deemedThenRefused(assignments) {
    const reference = await reminderWaits();
    await office.work(71);
    await office.enter(reference, { type: 'reminder-receipt' });
    await office.work(71);
    moveClockTo(noon(86));
    await sweep();
    await office.enter(reference, { ...objection, letter: 'R-2', on: day(80), assignments });
  }
  const ofConsent = async () => (await office.work(86)).filter(({ subject }) => subject.endsWith(': deemed agreed'));

  test('of deemed consent names only those for which it still holds', async () => {
    await addActor('LVA', 'operator', 'Alfa');
    await deemedThenRefused(['A']);
    const mails = await ofConsent();
    expect(mails).toMatchObject([{ recipients: [OFFICER], text: expect.stringContaining('Pasiene') }]);
    expect(mails[0].text).not.toContain('Zilupe');
  });

  test('of an earlier version is stopped once its consent is undone', async () => {
    await deemedThenRefused(['A', 'B']);
    await db().mail.updateMany({ where: { kind: 'notice' }, data: { basis: Prisma.DbNull } });
    expect(await ofConsent()).toEqual([]);
    expect(office.mailsTo(OFFICER).map(({ subject }) => subject)).toContainEqual(expect.stringContaining('is undone'));
  });

  test('that silence will be consent is stopped by the answer', async () => {
    const reference = await theirRequest();
    moveClockTo(noon(69));
    await sweep();
    await office.enter(reference, objection);
    expect(await office.work(69)).toMatchObject([{ recipients: [RUSSIA] }]);
    expect(await db().mail.findMany({ where: { obstacle: 'stopped' } })).toMatchObject([
      { subject: expect.stringContaining('Silence') },
    ]);
  });
});

test('of a preliminary coordination, a replaced version stays and our approval goes', async () => {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const { reference } = await proposePreliminary(alfa, {
    counterpartOperator: 'Gamma',
    stations: [stationOf('LVA')],
    terms: 'Tilt 4°',
  });
  await answerPreliminary(alfa, reference, { type: 'change', stations: [stationOf('LVA')], terms: 'Tilt 6°' });
  expect(await toRussia()).toMatchObject([{ text: expect.stringContaining('Tilt 6°') }]);
  expect(await stoppedLetters(office.officer)).toMatchObject([{ stop: { code: 'superseded' } }]);
  const russian = (type) => ({ type, party: 'RUS', letter: 'R-1' });
  for (const act of [russian('accept'), { type: 'approve' }, russian('approve')])
    await answerPreliminary(office.officer, reference, act);
  expect(await toRussia()).toHaveLength(1);
});

test('an interference report is stopped by its close, and goes if the interference persists', async () => {
  const { reference } = await fileReport(office.officer, reportOf());
  await recordReportStep(office.officer, reference, { type: 'close' });
  expect(await stoppedLetters(office.officer)).toMatchObject([{ stop: { code: 'closed' } }]);
  await recordReportStep(office.officer, reference, { type: 'persists', text: 'It is back' });
  const names = (await toRussia()).map(({ attachments }) => attachments[0].filename);
  expect(names).toEqual([`${reference}-1-report.pdf`, `${reference}-3-persists.pdf`]);
});
