import { beforeEach, describe, expect, test } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { approverOf, authorNameOf } from '@/lib/record/chain';
import { findActor } from '../../accounts/actor';
import { once } from '../../accounts/once';
import { createUser } from '../../accounts/users';
import { db } from '../../database/client';
import { readBlob } from '../../files/blobs';
import { storeContact } from '../../installation/contacts';
import { setLetterhead } from '../../installation/letterhead';
import { addActor, OFFICER, openOffice, RUSSIA } from '../../jobs/testing/office';
import { moveClockTo } from '../../platform/clock';
import { recordAnswers } from '../answers';
import { fileReport } from '../interference/file-report';
import { recordReportStep } from '../interference/record-step';
import { reportOf } from '../interference/testing/reports';
import { getCase } from '../kinds';
import { writeLetter } from '../letter-book/write-letter';
import { writeAnew } from '../letters/write-anew';
import { answerPreliminary } from '../preliminary/answer';
import { proposePreliminary } from '../preliminary/propose';
import { appendAct } from '../requests/append-act';
import { prepareAct } from '../requests/prepare-act';
import { readRequest } from '../requests/stored-request';
import { listTasks } from '../tasks/list-tasks';
import { stationOf } from '../../access/testing/table';
import {
  decideApproval,
  finalLetter,
  getWaiting,
  isWaiting,
  listWaiting,
  redateFinal,
  sendSigned,
  takeUpWaiting,
  withdrawWaiting,
} from '.';

const office = openOffice();
let chief;
beforeEach(async () => void (chief = await addActor('LVA', 'admin')));

const OBJECTION = { type: 'object', calculations: '62 dB at the border', counterProposal: 'Lower the power' };
const LETTER = { type: 'letter', subject: 'Question', text: 'Please clarify.' };
const file = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });
const requireApproval = () => storeContact(db(), 'LVA', { requiresApproval: true });
const approve = (id, by = chief) => decideApproval(by, id, { decision: 'approve' });
const chainOf = async (reference) => (await getCase(chief, reference)).chain;
const codesOf = (call) =>
  call.then(
    () => [],
    (error) => error.problems?.map(({ code }) => code) ?? Promise.reject(error),
  );
const record = async () => [
  await db().act.count(),
  await db().case.count(),
  await db().mail.count({ where: { kind: 'letter' } }),
];

/** Its id, once it is seen to have changed nothing. */
async function waits(call) {
  const before = await record();
  const error = await call().then(
    () => new Error('It did not wait'),
    (thrown) => thrown,
  );
  if (!isWaiting(error)) throw error;
  expect(await record()).toEqual(before);
  return error.approval;
}

async function objection(more = {}) {
  const reference = await office.received('RUS');
  await requireApproval();
  return { reference, id: await waits(() => office.enter(reference, { ...OBJECTION, ...more })) };
}

describe('every kind of letter waits, and leaves in both names', () => {
  const onRequest = (call) => async () => {
    const reference = await office.received('RUS');
    return () => call(reference);
  };
  test.each(
    Object.entries({
      'an act by fax': onRequest((reference) => office.enter(reference, { type: 'agree', channel: 'fax' })),
      'an ordinary letter': onRequest((reference) => writeLetter(office.officer, reference, LETTER)),
      'a letter of answers': onRequest((reference) =>
        recordAnswers(office.officer, { party: 'LVA', answers: [{ reference, id: 'A', outcome: 'agree' }] }),
      ),
      'a new report': async () => () => fileReport(office.officer, reportOf()),
      async 'a step of a report'() {
        const { reference } = await fileReport(office.officer, reportOf());
        return () => recordReportStep(office.officer, reference, { type: 'close' });
      },
      async "a Party's step under 3.3, but not an operator's"() {
        await requireApproval();
        const proposal = { counterpartOperator: 'Gamma', stations: [stationOf('LVA')] };
        const { reference } = await proposePreliminary(await addActor('LVA', 'operator', 'Alfa'), proposal);
        await answerPreliminary(office.officer, reference, { type: 'accept', party: 'RUS', letter: '7' });
        return () => answerPreliminary(office.officer, reference, { type: 'approve' });
      },
    }),
  )('%s', async (_, prepare) => {
    const call = await prepare();
    await requireApproval();
    const id = await waits(call);
    moveClockTo(noon(2));
    const { state, reference } = await approve(id);
    const last = (await chainOf(reference)).at(-1);
    expect([state, last.act.on, authorNameOf(last), approverOf(last)]).toEqual([
      'sent',
      day(2),
      'LVA officer',
      'LVA admin',
    ]);
    expect(last.letters[0].text).toContain(last.hash);
  });

  test('a letter written anew', async () => {
    const reference = await office.file('LVA', { type: 'send', channel: 'email', letter: '1' });
    await office.enter(reference, { type: 'correct', corrects: 1, reason: 'Slip', replacement: { letter: '2' } });
    const stopped = await db().mail.findFirst({ where: { kind: 'letter' } });
    await requireApproval();
    await approve(await waits(() => writeAnew(office.officer, stopped.id)));
    expect((await office.work(-2)).filter(({ recipients }) => recipients.includes(RUSSIA))).toHaveLength(1);
  });

  test('the ledger refuses one that comes by another way', async () => {
    const request = await readRequest({ reference: await office.received('RUS') });
    await requireApproval();
    const { act, extras } = prepareAct(office.officer, request, OBJECTION);
    expect(await codesOf(appendAct(request, act, extras))).toEqual(['approval-required']);
  });
});

test('faults, entries that make no letter and the automatic reminder do not wait', async () => {
  await requireApproval();
  const reference = await office.received('LVA');
  expect(await codesOf(writeLetter(office.officer, reference, { ...LETTER, text: '' }))).toEqual(['required']);
  const past = { ...LETTER, on: day(-1), signOutside: true };
  expect(await codesOf(writeLetter(office.officer, reference, past))).toEqual(['approval-no-letter']);
  await office.work(71);
  expect((await chainOf(reference)).map(({ act }) => act.type)).toEqual(['send', 'receipt', 'remind']);
  expect(office.mailsTo(RUSSIA)).toHaveLength(1);
});

test('a late confirmation still names the day of receipt', async () => {
  const reference = await office.file('RUS', { type: 'send', channel: 'fax', letter: '1' });
  await requireApproval();
  const id = await waits(() => office.enter(reference, { type: 'receipt' }));
  moveClockTo(noon(1));
  await approve(id);
  expect((await chainOf(reference)).at(-1).act).toMatchObject({ on: day(-3), confirmedOn: day(1) });
});

test('a returned letter is taken up with nothing typed again, and two approvers make one act', async () => {
  const { reference, id } = await objection({ attachments: [file('study.txt', 'figures')] });
  expect((await getWaiting(chief, id)).effects[0].changes).toMatchObject([{ assignments: ['A', 'B'] }]);
  expect(await codesOf(approve(id, office.officer))).toEqual(['approval-own-letter']);
  expect(await codesOf(withdrawWaiting(chief, id))).toEqual(['approval-not-author']);
  expect(await codesOf(decideApproval(chief, id, { decision: 'return' }))).toEqual(['required']);
  await decideApproval(chief, id, { decision: 'return', comment: 'Be polite' });
  expect(await codesOf(approve(id))).toEqual(['approval-moved-on']);

  const { approval } = await takeUpWaiting(office.officer, id, { paragraph: 'With our compliments.' });
  const user = { email: 'deputy@lva.example', name: 'Deputy', party: 'LVA', role: 'officer' };
  const deputy = await findActor({ id: await createUser(db(), user) });
  const outcomes = await Promise.all([chief, deputy].map((each) => codesOf(approve(approval, each))));
  expect(outcomes.flat()).toEqual(['approval-moved-on']);
  const [, , made, ...more] = await chainOf(reference);
  expect([made.act.calculations, made.attachments[0].name, more]).toEqual([OBJECTION.calculations, 'study.txt', []]);
  expect(made.letters[0].text).toContain('With our compliments.');
  expect((await listWaiting(chief)).total).toBe(0);
});

test('it goes back if the case has changed, also under an Idempotency-Key', async () => {
  const { reference, id } = await objection();
  await office.enter(reference, { type: 'correct', corrects: 1, reason: 'Slip', replacement: { letter: '2' } });
  const call = once(chief, 'key', 'call', async () => JSON.stringify(await approve(id)));
  expect(await codesOf(call)).toEqual(['approval-went-back', 'approval-case-changed']);
  expect(await getWaiting(office.officer, id)).toMatchObject({ state: 'returned', may: { takeUp: true } });
  expect(await db().answer.count()).toBe(0);
});

test('it goes back if its author has left, and a colleague takes it up', async () => {
  const { id } = await objection();
  await db().user.update({ where: { id: office.officer.id }, data: { role: 'viewer' } });
  expect(await codesOf(approve(id))).toEqual(['approval-went-back', 'approval-author-gone']);
  const { approval } = await takeUpWaiting(chief, id);
  expect(await getWaiting(chief, approval)).toMatchObject({ state: 'approval', isAuthor: true });
});

test('an objection that is stuck in approval is warned of up to the last day, and its lapse is told', async () => {
  const reference = await office.received('RUS');
  await requireApproval();
  moveClockTo(noon(72));
  await office.enter(reference, { type: 'remind', channel: 'fax', on: day(71), letter: '3' });
  await office.enter(reference, { type: 'reminder-receipt', on: day(71) });
  const stuck = await waits(() => office.enter(reference, OBJECTION));

  for (const [user, code] of [
    [chief, 'approve-letter'],
    [office.officer, 'await-approval'],
  ])
    expect((await listTasks(user)).items).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ code, dueOn: day(85), urgency: 'urgent' }),
        expect.objectContaining({ code: 'answer-or-consent', dueOn: day(85) }),
      ]),
    );
  const warnedOn = [];
  for (let offset = 72; offset <= 85; offset++) {
    const mails = (await office.work(offset)).filter(({ recipients }) => recipients.includes(OFFICER));
    if (mails.some(({ text }) => /An objection by LVA officer has not left/.test(text.replace(/\s+/g, ' '))))
      warnedOn.push(offset);
  }
  expect(warnedOn).toEqual([72, 78, 83, 84, 85]);

  const told = await office.work(87);
  expect((await getWaiting(chief, stuck)).reasons).toEqual([{ code: 'approval-deemed-consent' }]);
  expect(told.some(({ subject }) => subject.startsWith('Returned, not sent'))).toBe(true);
});

describe('an outside signature', () => {
  const SIGNED = file('signed.pdf', '%PDF-1.7 signed');
  const numberLetters = () => setLetterhead(chief, { numberPattern: 'N-{n}' });

  test('follows approval, and the signed file is what is sent and kept', async () => {
    const { reference, id } = await objection({ signOutside: true });
    await numberLetters();
    expect(await codesOf(sendSigned(office.officer, id, SIGNED))).toEqual(['approval-moved-on']);
    expect(await approve(id)).toMatchObject({ state: 'signature', number: 'N-1', printedOn: day(0) });
    const [pdf, docx] = await Promise.all(['pdf', 'docx'].map((format) => finalLetter(office.officer, id, format)));
    expect([pdf, docx].map(({ content }) => content.subarray(0, 2).toString())).toEqual(['%P', 'PK']);
    expect(await codesOf(sendSigned(office.officer, id, file('a.pdf', pdf.content)))).toEqual(['approval-unsigned']);
    expect(await codesOf(sendSigned(office.officer, id, file('a.docx', docx.content)))).toEqual([
      'approval-signed-type',
    ]);

    moveClockTo(noon(1));
    expect(await redateFinal(office.officer, id)).toMatchObject({ number: 'N-1', isPrintedDayPassed: false });
    moveClockTo(noon(2));
    expect(await sendSigned(office.officer, id, SIGNED)).toMatchObject({ state: 'sent', isPrintedDayPassed: true });
    const made = (await chainOf(reference)).at(-1);
    expect([made.act.letter, made.act.on, approverOf(made)]).toEqual(['N-1', day(2), 'LVA admin']);
    expect((await readBlob(made.letters[0].files[0].sha256)).toString()).toBe('%PDF-1.7 signed');
    await office.work(2);
    expect(office.mailsTo(RUSSIA).at(-1).attachments[0].filename).toBe('signed.pdf');
  });

  test("keeps a new report's number and reference, and shows a number that was not used", async () => {
    await numberLetters();
    const report = () => fileReport(office.officer, reportOf({ signOutside: true }));
    const [kept, dropped] = [await waits(report), await waits(report)];
    const printed = (await getWaiting(chief, kept)).letters[0].text;
    await fileReport(office.officer, reportOf());
    await withdrawWaiting(office.officer, dropped);
    const { reference } = await sendSigned(office.officer, kept, file('signed.edoc', 'PK\x03\x04'));
    expect(printed).toContain(reference);
    expect((await chainOf(reference))[0].act.letter).toBe('N-1');
    expect((await listWaiting(chief, { show: 'cancelled' })).items).toMatchObject([
      { number: 'N-2', isNumberCancelled: true },
    ]);
  });
});
