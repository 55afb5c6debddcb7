import { randomBytes } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sendAgain } from '../cases/letters/send-again';
import { db } from '../database/client';
import { storeFiles } from '../files/blobs';
import { deliverMail, endPauses } from '../jobs/deliver';
import { addActor, openOffice, OFFICER, RUSSIA } from '../jobs/testing/office';
import { makeCertificate } from '../testing/certificate';
import { startSmtp } from '../testing/smtp';
import { inMs } from './lease';
import { getMail } from './outbox';
import { queueMail } from './queue-mail';
import { limitBytes } from './size';
import { withDefaults } from './transport';
import { sendingTrouble, tryNow } from './try-now';

const office = openOffice();
const shown = (id) => getMail(office.officer, id);
const refusal = (responseCode, text) => Object.assign(new Error(text), { responseCode });
const file = (name, content, contentType = 'application/pdf') => ({ name, content, contentType });

async function queue(files = [], subject = 'S') {
  const enclosures = await storeFiles(db(), files);
  return queueMail(db(), { kind: 'letter', party: 'LVA', toParty: 'RUS', subject, text: 'T', html: 'T', enclosures });
}

async function useServer(options, change = (url) => url) {
  const smtp = await startSmtp(options);
  onTestFinished(smtp.stop);
  vi.stubEnv('SMTP_URL', change(smtp.url));
  return smtp;
}

test('a server has ten minutes to accept a mail, which goes once, while older and newer mail goes past it', async () => {
  expect(new URL(withDefaults('smtp://mail.example')).searchParams.get('socketTimeout')).toBe('600000');
  let accept;
  const smtp = await useServer({
    beforeAnswer: ({ subject }) => subject === 'Slow' && new Promise((go) => (accept = go)),
  });
  const slow = await queue([], 'Slow');
  await queue([], 'Older');
  const delivering = deliverMail({ patienceMs: 50 });
  await expect.poll(() => smtp.mails, { timeout: 20_000 }).toHaveLength(2);
  await queue([], 'Newer');
  await expect.poll(() => smtp.mails, { timeout: 20_000 }).toHaveLength(3);
  expect(await shown(slow)).toMatchObject({ state: 'queued' });
  accept();
  await delivering;
  expect(await shown(slow)).toMatchObject({ state: 'accepted', attempts: 1 });
  expect(smtp.mails).toHaveLength(3);
});

test('a wrong password pauses the whole queue, for longer each time, until Try now or a start', async () => {
  let [logins, isRight] = [0, false];
  const onAuth = (_auth, _session, done) => (logins++, isRight ? done(null, { user: 'desk' }) : done(new Error('No')));
  const smtp = await useServer({ allowInsecureAuth: true, onAuth }, (url) => url.replace('//', '//desk:secret@'));
  const id = await queue();
  await deliverMail();
  const later = await queue();
  await office.work(inMs(31_000));
  expect(logins).toBe(1);
  expect(await shown(later)).toMatchObject({ obstacle: 'server-down', attempts: 0, nextAttemptAt: expect.any(Date) });
  expect(await sendingTrouble(office.officer)).toMatchObject({ fault: 'login' });
  await office.work(inMs(31_000));
  await office.work(inMs(62_000));
  expect(logins).toBe(2);
  await endPauses();
  await deliverMail();
  expect(logins).toBe(3);
  isRight = true;
  await tryNow(office.officer, id);
  await deliverMail();
  await deliverMail();
  expect(smtp.mails).toHaveLength(2);
  expect(await sendingTrouble(office.officer)).toBeNull();
  await expect(tryNow(office.officer, id)).rejects.toThrow('mail-not-waiting');
});

test('letters that the server will not relay wait, and the administrator is told once', async () => {
  const admin = await addActor('LVA', 'admin');
  let relays = false;
  const onRcptTo = ({ address }, _session, done) =>
    done(address === RUSSIA && !relays ? refusal(554, '5.7.1 Relay access denied') : undefined);
  const smtp = await useServer({ onRcptTo });
  const ids = [await queue(), await queue()];
  await deliverMail();
  await office.work(inMs(61_000));
  for (const id of ids) expect(await shown(id)).toMatchObject({ state: 'queued', obstacle: 'set-up', attempts: 2 });
  expect(smtp.mails).toMatchObject([
    { recipients: [admin.email], text: expect.stringContaining('Relay access denied') },
  ]);
  expect(await sendingTrouble(admin)).toMatchObject({ fault: 'relay' });
  relays = true;
  await tryNow(office.officer);
  await deliverMail();
  for (const id of ids) expect(await shown(id)).toMatchObject({ state: 'accepted' });
});

test('a relay on loopback needs no trusted certificate, and any other does', async () => {
  const smtp = await useServer(
    { ...(await makeCertificate()), disabledCommands: [] },
    (url) => `${url}?requireTLS=true`,
  );
  await queue();
  await deliverMail();
  expect(smtp.mails).toHaveLength(1);
  expect(withDefaults('smtp://127.0.0.1.example')).not.toContain('rejectUnauthorized');
});

test('attached messages and web archives arrive byte for byte', async () => {
  const content = Buffer.from('Subject: \xd1\xe5\xe1\xe5\xe6\nContent-Type: text/plain\n\n.one \r\ntwo\n', 'latin1');
  const files = [file('a.eml', content, 'message/rfc822'), file('b.mht', content, 'multipart/related')];
  await queue(files);
  await deliverMail();
  expect(office.smtp.mails[0].attachments).toMatchObject(files.map(({ name }) => ({ filename: name, content })));
});

const scan = randomBytes(400_000);
const FILES = [file('letter.pdf', randomBytes(9_000)), file('scan.pdf', scan)];

test('a letter over the limit is not sent whole again, and goes in parts, none of them twice', async () => {
  const smtp = await useServer({ size: 250_000, beforeAnswer: () => smtp.mails.length === 2 && smtp.refuse(451) });
  await deliverMail();
  expect(await limitBytes()).toBe(250_000);
  const id = await queue(FILES);
  await deliverMail();
  expect(await shown(id)).toMatchObject({ state: 'failed', obstacle: 'too-large', oversize: { limitBytes: 250_000 } });
  await expect(sendAgain(office.officer, id, { address: 'other@rus.example' })).rejects.toThrow('mail-too-large');
  await sendAgain(office.officer, id, { way: 'parts' });
  await deliverMail();
  expect(await shown(id)).toMatchObject({ state: 'queued', partsSent: 2 });
  smtp.accept();
  await office.work(inMs(61_000));
  expect(await shown(id)).toMatchObject({ state: 'accepted', partsSent: 3 });
  expect(smtp.mails.map(({ subject }) => subject)).toEqual(['S (1/3)', 'S (2/3)', 'S (3/3)']);
  const pieces = smtp.mails
    .flatMap(({ attachments }) => attachments)
    .filter(({ filename }) => /\.00\d$/.test(filename));
  expect(Buffer.concat(pieces.map(({ content }) => content)).equals(scan)).toBe(true);
  expect(smtp.mails[2]).toMatchObject({
    inReplyTo: smtp.mails[0].messageId,
    text: expect.stringContaining('scan.pdf.003'),
  });
});

test('over the set limit, a letter goes without what does not fit and says so, or whole once the limit is raised', async () => {
  vi.stubEnv('MAIL_MAX_MB', '0.25');
  const [first, second] = [await queue(FILES), await queue(FILES)];
  await deliverMail();
  await deliverMail();
  expect(office.mailsTo(OFFICER).map(({ subject }) => subject)).toEqual(Array(2).fill('Our letter has not left'));
  await sendAgain(office.officer, first, { way: 'without-attachments' });
  await deliverMail();
  const says = expect.stringMatching(/not attached[^]*scan\.pdf/);
  expect(office.mailsTo(RUSSIA)).toMatchObject([{ text: says, html: says, attachments: [{ filename: 'letter.pdf' }] }]);
  expect(await shown(first)).toMatchObject({ state: 'accepted', packing: { leftOut: ['scan.pdf'] } });
  vi.stubEnv('MAIL_MAX_MB', '1');
  await sendAgain(office.officer, second);
  await deliverMail();
  expect(office.mailsTo(RUSSIA)[1].attachments).toHaveLength(2);
  vi.stubEnv('MAIL_MAX_MB', 'ten');
  await expect(endPauses()).rejects.toThrow('setting-mail-max');
});

test('a letter with no attachments cannot go in parts', async () => {
  const id = await queue();
  office.smtp.refuse(552);
  await deliverMail();
  await expect(sendAgain(office.officer, id, { way: 'parts' })).rejects.toThrow('mail-cannot-shrink');
});
