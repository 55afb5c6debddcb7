import { createHash } from 'node:crypto';
import { MOST_MESSAGE_BYTES, readMessage, type Message } from '@/lib/formats/mail';
import { isRefusal, type Problem } from '@/lib/i18n/problem';
import { log } from '../../platform/log';
import { LARGEST_MESSAGE_MB } from './stored';

export interface Opened {
  message: Message;
  /** Why it could not be read. The message then has at most its headers. */
  cause?: Problem;
}

export const TOO_LARGE: Problem = { code: 'inbox-too-large', values: { limitMb: LARGEST_MESSAGE_MB } };
const LARGEST_HEADER_BYTES = 256 * 1024;

/** What its headers still tell of a message that cannot be read. It counts as a letter, so that it is not overlooked. */
export async function unopened(bytes: Uint8Array, cause: Problem): Promise<Opened> {
  const text = Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n');
  const headers = text.slice(0, LARGEST_HEADER_BYTES).split('\n\n')[0]!;
  const read = await readMessage(Buffer.from(`${headers}\n\n`, 'latin1')).catch(() => undefined);
  const blank = { from: { name: '', address: '' }, to: [], subject: '', inReplyTo: [], quotedMessageIds: [] };
  const empty = { text: '', html: undefined, attachments: [], recipients: [], remarks: [] };
  const fingerprint = createHash('sha256').update(text.trimEnd(), 'latin1').digest('hex');
  return { cause, message: { ...blank, ...read, ...empty, kind: 'letter', fingerprint } };
}

/** Never refuses: what cannot be read is kept with the cause. */
export async function openMessage(bytes: Uint8Array): Promise<Opened> {
  if (bytes.length > MOST_MESSAGE_BYTES) return unopened(bytes, TOO_LARGE);
  try {
    return { message: await readMessage(bytes) };
  } catch (error) {
    if (isRefusal(error)) return unopened(bytes, error.problems[0]);
    log.error({ err: error }, 'A message could not be read');
    return unopened(bytes, { code: 'inbox-unreadable' });
  }
}

/** The Message-IDs that it follows or quotes. What it directly answers comes first. */
export function threadOf({ inReplyTo, quotedMessageIds }: Message): string[] {
  return [...new Set([...inReplyTo.slice(0, 1), ...quotedMessageIds, ...inReplyTo].slice(0, 500).map(storableId))];
}

/** Short enough for an index. */
export const storableId = (id: string): string => storable(id.slice(0, 400));

/** Postgres stores neither NUL nor half a surrogate pair. The original keeps them. */
export const storable = (text: string): string => text.toWellFormed().replaceAll('\0', '\uFFFD');
