import { Readable } from 'node:stream';
import { createTransport } from 'nodemailer';
import { fileDigestsSchema } from '@/lib/record/chain';
import { readStored } from '@/lib/record/stored';
import type { Mail } from '../database/generated/client';
import { readBlob } from '../files/blobs';
import type { Obstacle } from './mail-state';
import { senderFor } from './sender';

/** Each is shorter than the lease, so that a server that hangs is given up before another worker takes the mail. */
const TIMEOUTS_MS = { dnsTimeout: 10_000, connectionTimeout: 10_000, greetingTimeout: 15_000, socketTimeout: 40_000 };
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;
const AUTHENTICATION_REQUIRED = 530;
const CLOSING = 421;
const LONGEST_ANSWER = 500;

export interface Failure {
  obstacle: Extract<Obstacle, 'server-down' | 'deferred' | 'refused'>;
  lastError: string;
}

type Outgoing = Pick<Mail, 'kind' | 'party' | 'subject' | 'text' | 'html' | 'enclosures' | 'messageId' | 'createdAt'>;

/** Adds our timeouts, and keeps a password from leaving the machine unencrypted. What the URL itself says prevails. */
export function withDefaults(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  const needsTls = url.password !== '' && !LOOPBACK.test(url.hostname);
  for (const [name, value] of Object.entries({ ...TIMEOUTS_MS, ...(needsTls && { requireTLS: true }) }))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  return url.href;
}

/**
 * True once the mail server has accepted the mail. `mayFinish` is asked before the line that ends the message: if it says
 * no, the connection is dropped, and the server discards what it has read (RFC 5321, 3.8).
 */
export async function handOver(
  smtpUrl: string,
  mail: Outgoing,
  address: string,
  mayFinish: () => Promise<boolean> = async () => true,
): Promise<boolean> {
  const attachments = [];
  for (const { name, contentType, sha256 } of readStored(fileDigestsSchema, mail.enclosures)) {
    // Without a stated encoding, a text file's line ends would change on the way, and its digest with them.
    const encoded = { contentTransferEncoding: 'base64', contentDisposition: 'attachment' } as const;
    attachments.push({ filename: name, contentType, content: await readBlob(sha256), ...encoded });
  }
  const transport = createTransport(withDefaults(smtpUrl));
  let isCalledOff = false;
  async function* thenAsk(message: Readable): AsyncGenerator<Buffer> {
    yield* message;
    isCalledOff = !(await mayFinish());
    if (isCalledOff) throw new Error('The mail was called off');
  }
  transport.use('stream', ({ message }, done) => {
    message.processFunc((whole) => Readable.from(thenAsk(whole), { objectMode: false }));
    done();
  });
  try {
    await transport.sendMail({
      ...(await senderFor(mail.party)),
      to: { name: '', address },
      messageId: mail.messageId,
      date: mail.createdAt,
      subject: mail.subject,
      text: mail.text,
      html: mail.html,
      attachments,
      // RFC 3834: keeps absence replies away. A letter is meant to be answered.
      headers: mail.kind === 'letter' ? {} : { 'Auto-Submitted': 'auto-generated' },
      disableFileAccess: true,
      disableUrlAccess: true,
    });
    return true;
  } catch (error) {
    if (isCalledOff) return false;
    throw error;
  } finally {
    transport.close();
  }
}

/** Only a refusal of this very mail is final. A wrong password or certificate would fail every mail, so those wait. */
export function failureOf(error: unknown): Failure {
  const { code, responseCode, message } = error as { code?: string; responseCode?: number; message?: string };
  const lastError = String(message ?? error)
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, LONGEST_ANSWER)
    .toWellFormed();
  if (code === 'EENVELOPE' || code === 'EMESSAGE') {
    if (responseCode === AUTHENTICATION_REQUIRED || responseCode === CLOSING)
      return { obstacle: 'server-down', lastError };
    return { obstacle: responseCode && responseCode < 500 ? 'deferred' : 'refused', lastError };
  }
  // A fault of ours in one mail has no code of the mail library's, and must not hold up the others.
  return { obstacle: code?.startsWith('E') ? 'server-down' : 'deferred', lastError };
}
