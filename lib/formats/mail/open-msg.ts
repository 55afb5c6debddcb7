import { decompressRTF } from '@kenjiuno/decompressrtf';
import type { FieldsData } from '@kenjiuno/msgreader/lib/MsgReader';
import * as msgreader from '@kenjiuno/msgreader/lib/MsgReader.js';
import { deEncapsulateSync } from 'rtf-stream-parser';
import { isRefusal } from '@/lib/i18n/problem';
import { streamsOf } from '../sheets/compound-file';
import { textOf } from './charsets';
import { momentOf, readHeaders, repairHeaders } from './headers';
import { textOfHtml } from './html';
import { damaged, headersTooLong, MOST_HEADER_BYTES, MOST_HTML_CHARACTERS, noMessage } from './limits';
import { checkLinks } from './msg-links';
import type { Attachment, MessageKind, Opened } from './message';

type Reader = typeof msgreader.default;
// Node gives a CommonJS module's whole exports as its default; bundlers give the class.
const classOf = (found: Reader | { default: Reader }): Reader => ('default' in found ? found.default : found);
const MsgReader = classOf(msgreader.default);

/** The message classes of [MS-OXOMSG]. */
const CLASSES: [RegExp, MessageKind][] = [
  [/^REPORT\..*\.NDR$/i, 'bounce'],
  [/^REPORT\..*\.Delayed(\.DR)?$/i, 'delay'],
  [/^REPORT\..*\.DR$/i, 'delivered'],
  [/^REPORT\..*\.IPNN?RN$/i, 'read-receipt'],
  [/^IPM\.Note\.Rules\.(External)?(Oof|Reply)Template/i, 'auto-reply'],
];
const THREAD_TAGS: Record<number, string> = {
  0x1035: 'message-id',
  0x1042: 'in-reply-to',
  0x1039: 'references',
  0x1046: 'original-message-id',
};

export const isCompoundFile = (bytes: Buffer): boolean => bytes.toString('hex', 0, 8) === 'd0cf11e0a1b11ae1';

export async function openMsg(bytes: Buffer): Promise<Opened> {
  const { data, files, thread, wide } = unpack(bytes);
  const charset = charsetOfPage(data.messageCodepage ?? data.internetCodepage);
  const text = (value = ''): string =>
    wide || /[^\0-\xff]/.test(value) ? value : textOf(Buffer.from(value, 'latin1'), charset);
  if ((data.headers?.length ?? 0) > MOST_HEADER_BYTES) throw headersTooLong();
  const headers = await readHeaders(`${repairHeaders(Buffer.from(text(data.headers)))}\n${thread.join('\n')}`);
  const html =
    data.html instanceof Uint8Array
      ? textOf(data.html, charsetOfPage(data.internetCodepage))
      : text(data.bodyHtml) || htmlInRtf(data);
  const body = text(data.body).trim() ? text(data.body) : textOfHtml(html ?? '');
  const attachments = files.map((file) => ({ ...file, name: text(file.name) }));
  if (!body && data.compressedRtf)
    attachments.push({ name: 'message.rtf', contentType: 'application/rtf', content: rtfOf(data) });
  const to = (data.recipients ?? []).flatMap((one) => firstAddress(one.smtpAddress, one.email) || []);
  return {
    fields: headers.fields,
    from: {
      name: text(data.senderName) || headers.from.name,
      address:
        headers.from.address ||
        firstAddress(data.sentRepresentingSmtpAddress, data.senderSmtpAddress, data.senderEmail),
    },
    to: to.length > 0 ? to : headers.to,
    subject: text(data.subject) || headers.subject,
    sentAt: headers.sentAt ?? momentOf(data.clientSubmitTime),
    receivedAt: headers.receivedAt ?? momentOf(data.messageDeliveryTime),
    text: body,
    html,
    attachments,
    remarks: [],
    statedKind: CLASSES.find(([pattern]) => pattern.test(data.messageClass ?? ''))?.[1],
  };
}

/** Within Exchange, an address may be a directory name instead. */
const firstAddress = (...found: (string | undefined)[]): string => found.find((one) => one?.includes('@')) ?? '';
const charsetOfPage = (page?: number): string | undefined =>
  page === undefined
    ? undefined
    : ({ 20866: 'koi8-r', 932: 'shift_jis', 28603: 'iso-8859-13' }[page] ?? `windows-${page}`);

interface Unpacked {
  data: FieldsData;
  files: Attachment[];
  thread: string[];
  wide: boolean;
}

function unpack(bytes: Buffer): Unpacked {
  try {
    checkLinks(bytes);
    return readStreams(bytes);
  } catch (error) {
    throw isRefusal(error) && error.problems[0].code.startsWith('message-') ? error : damaged();
  }
}

function readStreams(bytes: Buffer): Unpacked {
  const streams = streamsOf(bytes);
  const names = [...streams.keys()];
  if (!names.some((name) => name.startsWith('__substg1.0_'))) throw noMessage();
  const reader = new MsgReader(new Uint8Array(bytes).buffer);
  reader.parserConfig = { ansiEncoding: 'latin1' };
  const data = reader.getFileData();
  if (data.error) throw damaged();
  [data, ...(data.attachments ?? []), ...(data.recipients ?? [])].forEach(checkTexts);
  const files = (data.attachments ?? []).map((one): Attachment => {
    const { fileName, content } = reader.getAttachment(one);
    const contentType = one.innerMsgContent ? 'application/vnd.ms-outlook' : (one.attachMimeTag ?? '');
    return { name: fileName || one.fileNameShort || '', contentType, content };
  });
  const thread = Object.entries(THREAD_TAGS).flatMap(([tag, header]) => {
    const name = `__substg1.0_${Number(tag).toString(16)}`;
    const [wide, narrow] = [streams.get(`${name}001f`), streams.get(`${name}001e`)];
    const value = wide ? new TextDecoder('utf-16le').decode(wide()) : narrow && textOf(narrow());
    return value ? `${header}: ${value.replace(/[\s\0]+/g, ' ')}` : [];
  });
  return { data, files, thread, wide: names.some((name) => name.endsWith('001f')) };
}

/** A property's type is part of its stream's name, so damage can turn a text into bytes or a number. */
function checkTexts(item: FieldsData): void {
  const texts =
    /^(subject|body|bodyHtml|headers|name|email|fileName(Short)?|attachMimeTag|messageClass|sender(Name|Email)|\w*[sS]mtpAddress|(clientSubmit|messageDelivery)Time)$/;
  if (Object.entries(item).some(([key, value]) => texts.test(key) && typeof value !== 'string')) throw damaged();
}

function rtfOf({ compressedRtf = new Uint8Array() }: FieldsData): Buffer {
  if (compressedRtf.length > MOST_HTML_CHARACTERS / 4) return Buffer.from(compressedRtf);
  try {
    return Buffer.from(decompressRTF([...compressedRtf]));
  } catch {
    return Buffer.from(compressedRtf);
  }
}

/** Outlook mostly keeps a letter's HTML, and so its tables, wrapped in RTF. Other RTF leaves the plain text to be shown. */
function htmlInRtf(data: FieldsData): string | undefined {
  if (!data.compressedRtf) return undefined;
  try {
    const decode = (bytes: Buffer, charset: string): string => textOf(bytes, charset);
    return String(deEncapsulateSync(rtfOf(data), { mode: 'html', decode, warn: () => undefined }).text);
  } catch {
    return undefined;
  }
}
