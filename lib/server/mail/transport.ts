import { Readable } from 'node:stream';
import { createTransport, type Transporter } from 'nodemailer';
import { parseConnectionUrl } from 'nodemailer/lib/shared';
import { log } from '../platform/log';
import type { Addressees, Copy } from './copies';
import { failureOf, type Failure } from './failure';
import { attachmentsOf, type Outgoing } from './outgoing';
import { senderFor } from './sender';
import { storeServer } from './server-state';

/** RFC 5321, 4.5.3.2.6: a server has 10 minutes to answer the end of a message. Giving up sooner sends it twice. */
const TIMEOUTS_MS = { dnsTimeout: 10_000, connectionTimeout: 10_000, greetingTimeout: 15_000, socketTimeout: 600_000 };
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;

/** What became of a mail at each address tried. With `failure`, only copies went, and no addressee has it. */
export interface Handed {
  copies: Copy[];
  failure?: Failure;
}

type Rejection = Error & { recipient?: string };

/**
 * Adds our timeouts, and keeps a password from leaving the machine unencrypted. A relay on this machine needs no trusted
 * certificate, since nothing stands between. What the URL itself says prevails.
 */
export function withDefaults(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  const needsTls = url.password !== '' && !LOOPBACK.test(url.hostname);
  const isTrusted = LOOPBACK.test(url.hostname) && !url.searchParams.has('tls.ca');
  const tls = { ...(needsTls && { requireTLS: true }), ...(isTrusted && { 'tls.rejectUnauthorized': false }) };
  for (const [name, value] of Object.entries({ ...TIMEOUTS_MS, ...tls }))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  return url.href;
}

/** The library shows the SIZE that a server announces (RFC 1870) only in its log. Closing stores it. */
function connect(smtpUrl: string): { transport: Transporter; close: () => Promise<void> } {
  let limitBytes: number | null | undefined;
  const ignore = (): void => undefined;
  function debug({ tnx }: { tnx?: string }, reply: unknown): void {
    if (tnx !== 'server') return;
    if (/^250/.test(String(reply))) limitBytes ??= null;
    const announced = /^250[ -]SIZE[ \t]+(\d+)/im.exec(String(reply));
    if (announced) limitBytes = Number(announced[1]) || null;
  }
  const logger = { debug, trace: ignore, info: ignore, warn: ignore, error: ignore, fatal: ignore };
  const transport = createTransport({ ...parseConnectionUrl(withDefaults(smtpUrl)), logger, transactionLog: true });
  async function close(): Promise<void> {
    transport.close();
    if (limitBytes === undefined) return;
    // A mail that has gone must not fail over this.
    await storeServer({ limitBytes, isAsked: true }).catch((error: unknown) =>
      log.warn({ err: error }, "The mail server's limit could not be stored"),
    );
  }
  return { transport, close };
}

/** Learns the server's limit without signing in, so that a preview can warn before the first letter has gone. */
export async function askForLimit(smtpUrl: string): Promise<void> {
  await storeServer({ isAsked: true });
  const url = Object.assign(new URL(smtpUrl), { username: '', password: '' });
  url.searchParams.set('socketTimeout', String(TIMEOUTS_MS.greetingTimeout));
  const { transport, close } = connect(url.href);
  await transport.verify().catch((error: unknown) => log.info(failureOf(error), 'The mail server named no limit'));
  await close();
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
  const attachments = await attachmentsOf(mail);
  const { transport, close } = connect(smtpUrl);
  let isEnded = false;
  let isCalledOff = false;
  async function* thenAsk(message: Readable): AsyncGenerator<Buffer> {
    yield* message;
    isCalledOff = !(await mayFinish());
    if (isCalledOff) throw new Error('The mail was called off');
    isEnded = true;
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
      inReplyTo: mail.inReplyTo,
      references: mail.references?.length ? mail.references : undefined,
      // RFC 3834: marks what no person sent, and keeps absence replies away.
      headers: mail.kind === 'letter' && !mail.isAutomatic ? {} : { 'Auto-Submitted': 'auto-generated' },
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
    // The server may be stuck on this one mail, so the others do not wait with it.
    if (isEnded && (error as { code?: string }).code === 'ETIMEDOUT')
      throw new Error('No answer to the end of the message', { cause: error });
    // Where all were refused, it is the addressee's refusal that says whether to try again, and not a copy's.
    throw rejectionsIn(error).find(ofAddressee) ?? error;
  } finally {
    await close();
  }
}

function rejectionsIn(outcome: unknown): Rejection[] {
  return (outcome as { rejectedErrors?: Rejection[] }).rejectedErrors ?? [];
}
