import { createHash } from 'node:crypto';
import type { Problem } from '@/lib/i18n/problem';
import { oneLine, storable } from './charsets';
import { cleanHtml } from './html';
import { tellKind } from './kinds';
import { MOST_MESSAGE_BYTES, tooLarge } from './limits';
import type { Attachment, Message } from './message';
import { idsIn, quotedIds } from './message-ids';
import { openEml } from './open-eml';
import { isCompoundFile, openMsg } from './open-msg';

const MOST_NAME_CHARACTERS = 200;
const NAMES: [RegExp, string][] = [
  [/ms-tnef/, 'winmail.dat'],
  [/^message\/(rfc822|global)$/, 'message-#.eml'],
  [/^message\/|rfc822-headers/, 'report-#.txt'],
  [/^text\/plain/, 'part-#.txt'],
  [/pdf$/, 'part-#.pdf'],
];

/** Reads an .eml or Outlook .msg file. Throws a Refusal if it is neither, or is beyond the limits. */
export async function readMessage(bytes: Uint8Array): Promise<Message> {
  if (bytes.length > MOST_MESSAGE_BYTES) throw tooLarge();
  const source = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const raw = await (isCompoundFile(source) ? openMsg(source) : openEml(source));
  const said = {
    messageId: idsIn(raw.fields.get('message-id'))[0],
    from: { name: oneLine(raw.from.name), address: oneLine(raw.from.address).toLowerCase() },
    to: [...new Set(raw.to.map((address) => oneLine(address).toLowerCase()))],
    subject: oneLine(raw.subject),
    sentAt: raw.sentAt,
    text: storable(raw.text).normalize().trimEnd(),
    html: raw.html === undefined ? undefined : cleanHtml(raw.html)?.trim(),
    attachments: raw.attachments.map(named),
  };
  const opened = { ...raw, ...said };
  const remarks: Problem[] = [...raw.remarks];
  if (raw.html !== undefined && said.html === undefined) remarks.push({ code: 'message-html-not-shown' });
  if (said.attachments.some(({ name, contentType }) => /ms-tnef|winmail\.dat$/i.test(`${contentType} ${name}`)))
    remarks.push({ code: 'message-winmail' });
  return {
    ...said,
    ...tellKind(opened),
    fingerprint: fingerprintOf(said),
    inReplyTo: idsIn(['in-reply-to', 'references'].flatMap((name) => raw.fields.get(name) ?? [])),
    quotedMessageIds: quotedIds(opened),
    receivedAt: raw.receivedAt,
    remarks,
  };
}

function named({ name, contentType, content }: Attachment, index: number): Attachment {
  const type = /^[\w.+-]{1,60}\/[\w.+-]{1,100}$/.test(contentType)
    ? contentType.toLowerCase()
    : 'application/octet-stream';
  const given = storable(oneLine(name).replace(/[\\/]/g, '_').slice(-MOST_NAME_CHARACTERS));
  const made = (NAMES.find(([pattern]) => pattern.test(type))?.[1] ?? 'part-#').replace('#', String(index + 1));
  return { name: /[^.]/.test(given) ? given : made, contentType: type, content };
}

/** Of what the sender wrote, not of what servers add or change on the way. */
function fingerprintOf({
  attachments,
  ...said
}: Pick<Message, 'messageId' | 'from' | 'to' | 'subject' | 'sentAt' | 'text' | 'html' | 'attachments'>): string {
  const files = attachments.map(({ name, content }) => {
    const lines = Buffer.from(content).toString('latin1').replace(/\r\n?/g, '\n').trimEnd();
    return [name, createHash('sha256').update(lines, 'latin1').digest('hex')];
  });
  const { messageId, from, to, subject, sentAt, text, html } = said;
  return createHash('sha256')
    .update(JSON.stringify([messageId, from.address, to, subject, sentAt, text, html, files]))
    .digest('hex');
}
