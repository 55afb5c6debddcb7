import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { ImapFlow } from 'imapflow';
import type { Problem } from '@/lib/i18n/problem';
import { storableJson } from '../cases/inbox/keep';
import { db } from '../database/client';
import { now } from '../platform/clock';
import { causeOf, codeOf } from '../platform/errors';
import type { ImapAccount } from '../platform/imap-url';
import { peek } from '../platform/input';
import { log } from '../platform/log';
import { sweepSoon } from '../platform/queue';
import { settings } from '../platform/settings';
import { readMailbox } from './read-mailbox';

/** For a server without IDLE, and a connection that has died in silence. */
const POLL_MS = 60_000;
const CONNECT_LIMIT_MS = 30_000;

let firstReadings = 0;

/** An answer may have come while we were off, so no reminder goes until the mailbox has been read or has failed. */
export const awaitsFirstReading = (): boolean => firstReadings > 0;

/** A wrong password is tried seldom, since servers lock an account that fails often. */
export function pauseAfterMs(failures: number, cause?: Problem): number {
  const [firstMs, longestMs] = cause?.code === 'mailbox-login' ? [60_000, 3_600_000] : [1_000, 300_000];
  return Math.min(firstMs * 2 ** Math.max(0, failures - 1), longestMs);
}

/** Reads the mailbox at once and as mail arrives, and changes nothing in it. Returns what stops it. */
export function watchMailbox(): () => Promise<void> {
  const account = settings().imap;
  if (!account) return async () => {};
  const stop = new AbortController();
  const { signal } = stop;
  let [failures, isFirst] = [0, true];
  firstReadings += 1;
  const endFirstReading = async (): Promise<void> => {
    if (!isFirst) return;
    isFirst = false;
    firstReadings -= 1;
    // If this fails, the next minute's sweep does as well.
    if (!signal.aborted) await sweepSoon(db()).catch(() => {});
  };
  const watching = (async () => {
    while (!signal.aborted) {
      let cause: Problem | undefined;
      try {
        await session(account, signal, () => ((failures = 0), endFirstReading()));
      } catch (error) {
        failures += 1;
        cause = problemOf(error, account);
        if (!signal.aborted) await noteFailure(account, cause);
      }
      await endFirstReading();
      await sleep(pauseAfterMs(failures, cause), undefined, { signal }).catch(() => {});
    }
  })();
  return () => (stop.abort(), watching);
}

/** Returns when the server hangs up between two readings, which is no failure. */
async function session(account: ImapAccount, signal: AbortSignal, onRead: () => Promise<void>): Promise<void> {
  const { name, host, port, user, password, folder, encryption, caFile } = account;
  const client = new ImapFlow({
    ...{ host, port, auth: { user, pass: password }, secure: encryption === 'tls' },
    doSTARTTLS: encryption === 'tls' ? undefined : encryption === 'starttls',
    tls: caFile ? { ca: await readFile(caFile) } : undefined,
    ...{ connectionTimeout: CONNECT_LIMIT_MS, greetingTimeout: CONNECT_LIMIT_MS, socketTimeout: 2 * POLL_MS },
    ...{ logger: false, disableAutoIdle: true },
  });
  let news = new AbortController();
  const wake = (): void => news.abort();
  const close = (): void => (client.close(), wake());
  client.on('exists', wake).on('close', wake).on('error', close);
  signal.addEventListener('abort', close);
  try {
    signal.throwIfAborted();
    await client.connect();
    const { uidValidity } = await client.mailboxOpen(folder, { readOnly: true });
    do {
      news = new AbortController();
      await readMailbox({ client, name, uidValidity: String(uidValidity) });
      await onRead();
      if (news.signal.aborted) continue;
      client.idle().catch(wake);
      await sleep(POLL_MS, undefined, { signal: news.signal }).catch(() => {});
    } while (client.usable && !signal.aborted);
  } finally {
    signal.removeEventListener('abort', close);
    client.close();
  }
}

function problemOf(error: unknown, { password, folder }: ImapAccount): Problem {
  if (peek(error, 'authenticationFailed') && peek(error, 'serverResponseCode') !== 'UNAVAILABLE')
    return { code: 'mailbox-login' };
  if (peek(error, 'mailboxMissing')) return { code: 'mailbox-folder', values: { folder } };
  // A server may repeat what it was sent.
  const cause = String(peek(error, 'responseText') || causeOf(error))
    .replaceAll(password, '***')
    .slice(0, 300);
  const isUntrusted = /CERT|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(codeOf(error) ?? '');
  return { code: isUntrusted ? 'mailbox-certificate' : 'mailbox-unreachable', values: { cause } };
}

/** The error itself stays out of the log, since it may hold the command with the password. */
async function noteFailure({ name }: ImapAccount, cause: Problem): Promise<void> {
  log.warn({ mailbox: name, cause }, 'The mailbox could not be read');
  try {
    await db().mailbox.createMany({ data: { name }, skipDuplicates: true });
    const failure = storableJson(cause);
    await db().mailbox.updateMany({ where: { name, failingSince: { not: null } }, data: { failure } });
    await db().mailbox.updateMany({ where: { name, failingSince: null }, data: { failure, failingSince: now() } });
  } catch (error) {
    log.error({ err: error }, "The mailbox's failure could not be stored");
  }
}
