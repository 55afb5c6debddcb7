import { Readable } from 'node:stream';
import { createTransport } from 'nodemailer';
import { fileDigestsSchema } from '@/lib/record/chain';
import { readStored } from '@/lib/record/stored';
import type { Mail } from '../database/generated/client';
import { readBlob } from '../files/blobs';
import type { Addressees, Copy } from './copies';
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

/** What became of a mail at each address tried. With `failure`, only copies went, and no addressee has it. */
export interface Handed {
  copies: Copy[];
  failure?: Failure;
}

type Rejection = Error & { recipient?: string };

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
 * Throws unless the mail server accepts the mail for somebody. `mayFinish` is asked before the line that ends the message:
 * if it says no, the connection is dropped, the server discards what it has read (RFC 5321, 3.8), and the result is null.
 */
export async function handOver(
  smtpUrl: string,
  mail: Outgoing,
  { to, cc, reached }: Addressees,
  mayFinish: () => Promise<boolean> = async () => true,
): Promise<Handed | null> {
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
  const named = (address: string): { name: string; address: string } => ({ name: '', address });
  const tried = [...to, ...cc.filter((each) => !reached.includes(each))];
  const ofAddressee = ({ recipient = '' }: Rejection): boolean => to.includes(recipient);
  try {
    const sender = await senderFor(mail.party);
    const sent = await transport.sendMail({
      ...sender,
      to: to.map(named),
      cc: cc.map(named),
      ...(reached.length > 0 && { envelope: { from: sender.from, to: tried } }),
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
    const rejections = rejectionsIn(sent);
    const copies = tried.map((address) => {
      const rejection = rejections.find(({ recipient }) => recipient === address);
      return rejection ? { address, refusal: failureOf(rejection).lastError } : { address };
    });
    const ofAddressees = rejections.filter(ofAddressee);
    return ofAddressees.length < to.length ? { copies } : { copies, failure: failureOf(ofAddressees[0]) };
  } catch (error) {
    if (isCalledOff) return null;
    // Where all were refused, it is the addressee's refusal that says whether to try again, and not a copy's.
    throw rejectionsIn(error).find(ofAddressee) ?? error;
  } finally {
    transport.close();
  }
}

function rejectionsIn(outcome: unknown): Rejection[] {
  return (outcome as { rejectedErrors?: Rejection[] }).rejectedErrors ?? [];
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
