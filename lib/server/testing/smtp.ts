import { once } from 'node:events';
import { simpleParser, type ParsedMail } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export type ReceivedMail = ParsedMail & { sender: string; recipients: string[] };

/**
 * A real SMTP server on loopback. It keeps its port and its mail when stopped and started again. `beforeAnswer` is awaited
 * between the end of a message and its answer, and the other options are smtp-server's.
 */
export async function startSmtp({ beforeAnswer = undefined, ...options } = {}) {
  const mails: ReceivedMail[] = [];
  const refused: ReceivedMail[] = [];
  const unknown = new Map<string, number>();
  let refusalCode: number | undefined;
  let server: SMTPServer | undefined;
  let port = 0;

  async function start() {
    if (server) return;
    server = new SMTPServer({
      authOptional: true,
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 100,
      onRcptTo({ address }, _, done) {
        const responseCode = unknown.get(address);
        done(responseCode ? Object.assign(new Error('No such mailbox'), { responseCode }) : undefined);
      },
      onData(stream, { envelope }, done) {
        const sender = envelope.mailFrom ? envelope.mailFrom.address : '';
        const recipients = envelope.rcptTo.map(({ address }) => address);
        simpleParser(stream).then(async (mail) => {
          const responseCode = stream.sizeExceeded ? 552 : refusalCode;
          (responseCode ? refused : mails).push(Object.assign(mail, { sender, recipients }));
          if (!responseCode) await beforeAnswer?.(mail);
          done(responseCode ? Object.assign(new Error('Refused by the test'), { responseCode }) : null);
        }, done);
      },
      ...options,
    });
    // A client that is killed in mid-delivery resets its connection.
    server.on('error', () => undefined);
    const listener = server.listen(port, '127.0.0.1');
    await once(listener, 'listening');
    port = listener.address().port;
  }

  await start();
  return {
    url: `smtp://127.0.0.1:${port}`,
    /** What it accepted, in order. */
    mails,
    /** What it read and then refused. */
    refused,
    /** The recipients that it refuses, each with its code. */
    unknown,
    start,
    async stop() {
      const running = server;
      server = undefined;
      if (running) await new Promise((resolve) => running.close(resolve));
    },
    /** Refuses every message: for now with a 4xx code, or for good with a 5xx. */
    refuse(code = 451) {
      refusalCode = code;
    },
    accept() {
      refusalCode = undefined;
    },
  };
}
