import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { day } from '@/lib/procedures/request/testing/files';
import { takeIn } from '../cases/inbox/take-in';
import { sendAgain } from '../cases/letters/send-again';
import { unsentLetterTasks } from '../cases/letters/tasks';
import { db, inTransaction } from '../database/client';
import { deliverMail } from '../jobs/deliver';
import { addActor, OFFICER, openOffice, RUSSIA } from '../jobs/testing/office';
import { startSmtp } from '../testing/smtp';
import { noteDeliveryNotice } from './bounce';
import { getMail, listOutbox } from './outbox';
import { queueMail } from './queue-mail';

const office = openOffice();
const COPY = 'copy@rus.example';
const shown = (id) => getMail(office.officer, id);
const tasks = async () => (await unsentLetterTasks(office.officer, {})).items;
const latest = async (kind) => (await listOutbox(office.officer, { kind })).items[0].id;
const warnings = (mails) => mails.filter(({ subject }) => /Our letter/.test(subject));
const queue = (fields) =>
  queueMail(db(), { kind: 'letter', party: 'LVA', subject: 'S', text: 'T', html: 'T', ...fields });

function notice(id, { kind = 'bounce', address = RUSSIA, about = undefined } = {}) {
  const recipients = [{ address, action: kind === 'bounce' ? 'failed' : 'delayed', diagnostic: '550 No such user' }];
  return inTransaction((tx) => noteDeliveryNotice(tx, id, { kind, recipients, about, messageId: randomUUID() }));
}

async function object() {
  const reference = await office.received('RUS');
  await office.enter(reference, {
    type: 'object',
    channel: 'email',
    calculations: '61 dB',
    counterProposal: '6 dB less',
  });
  return { reference, id: await latest('letter') };
}

test('an objection stays on the desk until it has left, returns when it bounces, and is chased daily', async () => {
  const { reference, id } = await object();
  expect(await tasks()).toMatchObject([{ code: 'answer-unsent', reference, dueOn: day(70) }]);
  await office.work(0);
  expect(await tasks()).toEqual([]);
  await notice(id, { kind: 'delay' });
  expect(await shown(id)).toMatchObject({ state: 'accepted', reports: [{ action: 'delayed' }] });

  await notice(id);
  const { messageId, ...mail } = await shown(id);
  expect(mail).toMatchObject({ state: 'bounced', lastError: '550 No such user' });
  expect(await listOutbox(office.officer, { state: 'bounced' })).toMatchObject({ total: 1, items: [{ id }] });
  expect(await tasks()).toMatchObject([{ code: 'answer-bounced', dueOn: day(70), path: `/outbox/${id}` }]);
  expect(warnings(await office.work(0))).toMatchObject([
    { recipients: [OFFICER], text: expect.stringMatching(/can\s+become\s+consent/) },
  ]);
  await notice(await latest('notice'), { address: OFFICER });
  expect(await office.work(0)).toEqual([]);
  expect(warnings(await office.work(1))).toHaveLength(1);

  await sendAgain(office.officer, id, { address: 'right@rus.example' });
  const [again] = await office.work(1);
  expect(again.messageId).not.toBe(messageId);
  await notice(id, { about: [messageId] });
  expect(await shown(id)).toMatchObject({ state: 'accepted', address: 'right@rus.example' });
  expect(await tasks()).toEqual([]);
  expect(warnings(await office.work(2))).toEqual([]);
});

test('a bounced letter leaves the desk once its receipt is on record', async () => {
  const reference = await office.file('LVA', { type: 'send', channel: 'email' });
  await deliverMail();
  const id = await latest('letter');
  await notice(id);
  expect(await tasks()).toMatchObject([{ code: 'letter-bounced', dueOn: null }]);
  await office.enter(reference, { type: 'receipt' });
  expect(await shown(id)).toMatchObject({ state: 'received' });
  expect(await tasks()).toEqual([]);
});

test.each([
  [RUSSIA, { state: 'bounced', refusedCopies: [] }],
  [COPY, { state: 'accepted', refusedCopies: [COPY] }],
])('a bounce from %s that overtakes the acceptance is kept', async (address, expected) => {
  const id = await queue({ address: RUSSIA, alsoTo: [COPY] });
  const smtp = await startSmtp({ beforeAnswer: () => notice(id, { address }) });
  onTestFinished(smtp.stop);
  vi.stubEnv('SMTP_URL', smtp.url);
  await deliverMail();
  expect(await shown(id)).toMatchObject({ ...expected, acceptedAt: expect.any(Date) });
});

test('a mail whose link was wiped is not sent again', async () => {
  const id = await queue({ kind: 'account', address: OFFICER });
  await deliverMail();
  await notice(id, { address: OFFICER });
  await expect(sendAgain(await addActor('LVA', 'admin'), id)).rejects.toThrow('mail-link-wiped');
});

test('the automatic reminder follows the request in its thread, and says that no person sent it', async () => {
  const reference = await office.file('LVA', { type: 'send', channel: 'email' });
  await office.work(0);
  await office.enter(reference, { type: 'cover-fax' });
  await office.enter(reference, { type: 'receipt' });
  await office.work(75);
  const [request, reminder] = office.mailsTo(RUSSIA);
  expect(reminder).toMatchObject({ inReplyTo: request.messageId, references: request.messageId });
  expect([request, reminder].map(({ headers }) => headers.get('auto-submitted'))).toEqual([
    undefined,
    'auto-generated',
  ]);
});

test("a letter replies to the other Party's message on its case, and not to a stranger's", async () => {
  const reference = await office.received('RUS');
  for (const from of [RUSSIA, 'somebody@else.example']) {
    const message = `From: ${from}\r\nMessage-ID: <1.${from}>\r\nSubject: ${reference}\r\n\r\nPlease answer.\r\n`;
    await takeIn(office.officer, { base64: Buffer.from(message).toString('base64') });
  }
  await office.enter(reference, { type: 'agree', channel: 'email' });
  await deliverMail();
  const { inReplyTo, references } = office.mailsTo(RUSSIA).at(-1);
  expect(inReplyTo).toBe(`<1.${RUSSIA}>`);
  expect(String(references)).not.toContain('else.example');
});
