import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { MOST_MESSAGE_BYTES } from '@/lib/formats/mail';
import { listInbox, mailboxStanding } from '../cases/inbox';
import { compose } from '../cases/inbox/testing/messages';
import { db } from '../database/client';
import { parseImapUrl } from '../platform/imap-url';
import { hasDovecot, NO_DOVECOT, startImap } from '../testing/imap';
import { openOffice, RUSSIA } from './testing/office';
import { awaitsFirstReading, pauseAfterMs, watchMailbox } from './watch-mailbox';

const office = openOffice();
const PATIENTLY = { timeout: 30_000 };
const stops = [];
const stopAll = () => Promise.all(stops.splice(0).map((stop) => stop()));
const subjects = async () => (await listInbox(office.officer)).items.map(({ subject }) => subject).sort();
const failure = async () => (await mailboxStanding(office.officer)).failure?.cause;
afterEach(stopAll);

async function watch(url, workers = 1) {
  await stopAll();
  vi.stubEnv('IMAP_URL', url);
  while (stops.length < workers) stops.push(watchMailbox());
  await expect.poll(awaitsFirstReading, PATIENTLY).toBe(false);
}

test('a password crosses no network in the clear, and a wrong one is tried seldom', () => {
  const encryptions = [
    'imap://a:b@localhost',
    'imap://a:b@[::1]',
    'imap://a:b@127.example',
    'imaps://a:b@mail.example',
  ];
  expect(encryptions.map((url) => parseImapUrl(url).encryption)).toEqual(['none', 'none', 'starttls', 'tls']);
  expect(parseImapUrl('imaps://a%40b:p%23@h/Почта')).toMatchObject({ name: 'a@b@h/Почта', password: 'p#', port: 993 });
  expect([1, 2, 99].map((failures) => pauseAfterMs(failures))).toEqual([1_000, 2_000, 300_000]);
  expect([1, 99].map((failures) => pauseAfterMs(failures, { code: 'mailbox-login' }))).toEqual([60_000, 3_600_000]);
});

test('no reminder goes before the mailbox has been read, or has failed', async () => {
  await office.received();
  const silent = createServer().listen(0, '127.0.0.1');
  await once(silent, 'listening');
  vi.stubEnv('IMAP_URL', `imap://desk:secret@127.0.0.1:${silent.address().port}`);
  stops.push(watchMailbox());
  const [socket] = await once(silent, 'connection');
  await office.work(71);
  expect(office.mailsTo(RUSSIA)).toEqual([]);
  silent.close();
  socket.destroy();
  await expect.poll(awaitsFirstReading, PATIENTLY).toBe(false);
  expect(await failure()).toMatchObject({ code: 'mailbox-unreachable' });
  await office.work(71);
  expect(office.mailsTo(RUSSIA)).toHaveLength(1);
});

if (!hasDovecot) process.stderr.write(`${NO_DOVECOT}\n`);

describe.skipIf(!hasDovecot)('with Dovecot', { timeout: 90_000 }, () => {
  let imap;
  const deliver = async (...all) => {
    for (const subject of all) imap.deliver(await compose({ subject }));
  };
  beforeEach(async () => void (imap = await startImap()));
  afterEach(() => stopAll().then(imap.stop));

  test('mail is kept once through two workers, restarts and a renumbering, and no flag is set', async () => {
    await watch(imap.url, 2);
    await deliver('1', '2');
    await expect.poll(subjects, PATIENTLY).toEqual(['1', '2']);
    await stopAll();
    await deliver('3');
    await watch(imap.url, 2);
    expect(await subjects()).toEqual(['1', '2', '3']);
    const before = await db().mailbox.findFirstOrThrow();
    expect(before.lastUid).toBe(3);

    await stopAll();
    await imap.halt();
    imap.renumber();
    await imap.resume();
    await deliver('4');
    await watch(imap.url);
    expect(await subjects()).toEqual(['1', '2', '3', '4']);
    expect((await db().mailbox.findFirstOrThrow()).uidValidity).not.toBe(before.uidValidity);
    expect(imap.files().map((name) => name.replace(/\/.*\.test$/, ''))).toEqual(['new', 'new', 'new', 'new']);
  });

  test('a message that is unreadable or too large holds up no other', async () => {
    imap.deliver('\x01\x02 no mail at all');
    const line = `${'a'.repeat(900)}\r\n`;
    imap.deliver(Buffer.concat([await compose({ subject: 'Large' }), Buffer.alloc(MOST_MESSAGE_BYTES, line)]));
    await deliver('Small');
    await watch(imap.url);
    const { items } = await listInbox(office.officer);
    expect(items.map(({ subject, cause }) => [subject, cause?.code]).sort()).toEqual([
      ['', 'message-not-mail'],
      ['Large', 'inbox-too-large'],
      ['Small', undefined],
    ]);
  });

  test('an outage is shown, and ends by itself', async () => {
    await watch(imap.url);
    await imap.halt();
    await expect.poll(failure, PATIENTLY).toMatchObject({ code: 'mailbox-unreachable' });
    await deliver('Meanwhile');
    await imap.resume();
    await expect.poll(failure, PATIENTLY).toBeUndefined();
    expect(await subjects()).toEqual(['Meanwhile']);
  });

  test('a fault of the set-up is named without the password, and a private authority can be trusted', async () => {
    for (const [url, code] of [
      [imap.url.replace('secret', 'wrong-secret'), 'mailbox-login'],
      [imap.url.replace('INBOX', 'Absent'), 'mailbox-folder'],
      [imap.tlsUrl, 'mailbox-certificate'],
      [`${imap.url}?requireTLS=true`, 'mailbox-certificate'],
      [`${imap.tlsUrl}?ca=${imap.caFile}`, undefined],
      [`${imap.url}?requireTLS=true&ca=${imap.caFile}`, undefined],
    ]) {
      await watch(url);
      expect((await failure())?.code, url).toBe(code);
      expect(JSON.stringify(await mailboxStanding(office.officer))).not.toContain('secret');
    }
  });
});
