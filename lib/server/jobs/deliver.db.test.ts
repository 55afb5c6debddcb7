import { expect, test, vi } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo } from '../platform/clock';
import { db } from '../database/client';
import { storeFiles } from '../files/blobs';
import { storeContact } from '../installation/contacts';
import { addActor, OFFICER, openOffice, RUSSIA } from '../jobs/testing/office';
import { deliverMail, endPauses } from './deliver';
import { claim, inMs, LEASE_MS } from '../mail/lease';
import { getMail, listOutbox, unsentLetters } from '../mail/outbox';
import { queueMail } from '../mail/queue-mail';
import { sendAgain } from '../cases/letters/send-again';

const office = openOffice();
const queue = (fields = {}) =>
  queueMail(db(), {
    kind: 'letter',
    party: 'LVA',
    toParty: 'RUS',
    subject: 'Kārsava, Себеж',
    text: 'Text',
    html: '<p>Text</p>',
    ...fields,
  });
const shown = (id) => getMail(office.officer, id);

test('a letter arrives with its enclosure unchanged, from the best address there is', async () => {
  const content = Buffer.from('one\ntwo\n');
  await queue({ enclosures: await storeFiles(db(), [{ name: 'Aprēķins.txt', contentType: 'text/plain', content }]) });
  await deliverMail();
  await storeContact(db(), 'LVA', { email: 'letters@lva.example' });
  await queue();
  await deliverMail();
  vi.stubEnv('MAIL_FROM', 'Relay <relay@lva.example>');
  await queue();
  await deliverMail();
  const { mails } = office.smtp;
  expect(mails.map(({ sender }) => sender)).toEqual([OFFICER, 'letters@lva.example', 'relay@lva.example']);
  expect(mails[0]).toMatchObject({ subject: 'Kārsava, Себеж', attachments: [{ filename: 'Aprēķins.txt', content }] });
  expect(mails[2].replyTo.text).toBe('letters@lva.example');
});

test('while the server is down letters wait, are flagged the next day, and then go', async () => {
  await office.smtp.stop();
  const ids = [await queue(), await queue()];
  await deliverMail();
  for (const id of ids)
    expect(await shown(id)).toMatchObject({ state: 'queued', obstacle: 'server-down', unsentSince: null });
  await office.work(-2);
  expect(await unsentLetters(office.officer)).toMatchObject([{ unsentSince: day(-3) }, { unsentSince: day(-3) }]);
  await office.smtp.start();
  await office.work(inMs(31_000));
  expect(office.smtp.mails).toHaveLength(2);
  expect(await unsentLetters(office.officer)).toEqual([]);
});

test('a letter that was put off pauses, goes at a restart, and keeps its Message-ID', async () => {
  const id = await queue();
  office.smtp.refuse(451);
  await deliverMail();
  office.smtp.accept();
  await deliverMail();
  expect(await shown(id)).toMatchObject({ state: 'queued', obstacle: 'deferred', attempts: 1 });
  await endPauses();
  await deliverMail();
  const { messageId } = await shown(id);
  expect([...office.smtp.refused, ...office.smtp.mails]).toMatchObject([{ messageId }, { messageId }]);
});

test('a letter waits for a mail server and an address, and says which it lacks', async () => {
  await storeContact(db(), 'RUS', { email: null });
  const id = await queue();
  vi.stubEnv('SMTP_URL', '');
  await deliverMail();
  expect(await shown(id)).toMatchObject({ obstacle: 'no-server' });
  vi.stubEnv('SMTP_URL', office.smtp.url);
  await deliverMail();
  expect(await shown(id)).toMatchObject({ obstacle: 'no-address' });
  await storeContact(db(), 'RUS', { email: RUSSIA });
  await deliverMail();
  expect(await shown(id)).toMatchObject({ state: 'accepted', address: RUSSIA });
});

test('the mail of a worker that died goes when its lease ends, and not before', async () => {
  await claim({ id: await queue(), attempts: 0 }, RUSSIA);
  await endPauses();
  expect(await office.work(inMs(0))).toEqual([]);
  expect(await office.work(inMs(LEASE_MS))).toHaveLength(1);
});

test('three workers at once send each mail once', async () => {
  for (let count = 0; count < 6; count++) await queue();
  await Promise.all([deliverMail(), deliverMail(), deliverMail()]);
  expect(office.smtp.mails).toHaveLength(6);
});

test('a refused letter fails, goes again to a corrected address, and is received only by a recorded receipt', async () => {
  const reference = await office.file('LVA', { type: 'send', channel: 'email' });
  office.smtp.refuse(550);
  await office.work(-3);
  office.smtp.accept();
  expect(await office.work(-2)).toEqual([]);
  const [{ id }] = (await listOutbox(office.officer, { state: 'failed' })).items;
  const acts = await db().act.findMany();
  await expect(sendAgain(await addActor('LVA', 'viewer'), id)).rejects.toThrow('role-forbids');
  await expect(sendAgain(office.officer, id, { address: 'a@b.example, c@d.example' })).rejects.toThrow('not-an-email');
  await sendAgain(office.officer, id, { address: 'right@rus.example' });
  await expect(sendAgain(office.officer, id)).rejects.toThrow('mail-not-failed');
  expect(await office.work(-2)).toMatchObject([{ recipients: ['right@rus.example'] }]);
  expect(await db().act.findMany()).toEqual(acts);
  expect(await shown(id)).toMatchObject({ state: 'accepted' });
  moveClockTo(noon(0));
  await office.enter(reference, { type: 'receipt' });
  expect(await shown(id)).toMatchObject({ state: 'received', receivedOn: day(0) });
  expect((await listOutbox(office.officer, { kind: 'letter' })).counts).toEqual({
    queued: 0,
    failed: 0,
    bounced: 0,
    accepted: 0,
    received: 1,
  });
});

test('a Party sees its own mail alone, and nobody the text of an account mail', async () => {
  const theirs = await queue({ party: 'RUS', toParty: 'LVA' });
  const account = await queue({ kind: 'account', toParty: undefined, address: OFFICER });
  const admin = await addActor('LVA', 'admin');
  for (const id of [theirs, account, 'x\0']) await expect(shown(id)).rejects.toThrow('not-found');
  expect(await listOutbox(admin)).toMatchObject({ total: 1, items: [{ id: account }] });
  expect(await listOutbox(admin, { search: '%' })).toMatchObject({ total: 0 });
  expect(await getMail(admin, account)).toMatchObject({ text: null });
  await expect(sendAgain(admin, account, { address: admin.email })).rejects.toThrow('mail-address-fixed');
  await expect(listOutbox(await addActor('LVA', 'operator', 'Alfa'))).rejects.toThrow('role-forbids');
});
