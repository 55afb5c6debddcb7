import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { now } from '../platform/clock';
import type { NewFile } from '../files/blobs';
import { requireDemo } from './guard';

export interface Message {
  /** From 1, in the order received. */
  id: number;
  receivedAt: Date;
  from: string;
  to: string[];
  subject: string;
  text: string;
  html?: string;
  attachments: NewFile[];
}

// On globalThis because the mail server and the pages are bundled apart.
const shared = globalThis as { borderbandDemoMailbox?: Message[] };

function mailbox(): Message[] {
  requireDemo();
  return (shared.borderbandDemoMailbox ??= []);
}

/** Starts an SMTP server on loopback that keeps every message and passes none on. Returns its address. */
export async function openMailbox(): Promise<string> {
  const messages = mailbox();
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData(stream, { envelope }, done) {
      simpleParser(stream).then(({ from, subject = '', text = '', html, attachments }) => {
        messages.push({
          id: messages.length + 1,
          receivedAt: now(),
          from: from?.text ?? '',
          to: envelope.rcptTo.map(({ address }) => address),
          subject,
          text,
          html: html || undefined,
          attachments: attachments.map(({ filename = 'attachment', contentType, content }) => ({
            name: filename,
            contentType,
            content,
          })),
        });
        done();
      }, done);
    },
  });
  // The outbox sees a broken connection itself, and tries again.
  server.on('error', () => undefined);
  const listener = server.listen(0, '127.0.0.1').unref();
  await once(listener, 'listening');
  return `smtp://127.0.0.1:${(listener.address() as AddressInfo).port}`;
}

/** The newest first. */
export function listMessages(): Message[] {
  return mailbox().toReversed();
}

export function findMessage(id: string): Message | undefined {
  return mailbox().find((message) => String(message.id) === id);
}
