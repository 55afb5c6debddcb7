import { utf16Of } from '../decode-text';
import { charsetOf, textOf } from './charsets';
import { readHeaders, repairHeaders } from './headers';
import { htmlOfText, textOfHtml } from './html';
import { noMessage } from './limits';
import type { Opened } from './message';
import { leavesOf, splitParts, type Part } from './parts';

const TELLING_HEADERS = ['from', 'to', 'subject', 'date', 'message-id', 'received', 'return-path', 'mime-version'];

export async function openEml(bytes: Buffer): Promise<Opened> {
  const source = fromFirstHeader(bytes);
  const root = await splitParts(source);
  if (!root) throw noMessage();
  const leaves = leavesOf(root);
  const body = leaves.find(isBody);
  const headers = await readHeaders(repairHeaders(root.rawHeaders, body && charsetOf(body.content, body.charset)));
  if (TELLING_HEADERS.filter((name) => headers.fields.has(name)).length < 2) throw noMessage();

  if (root.type.startsWith('multipart/') && root.children.length === 0) {
    const text = textOf(source.subarray(root.rawHeaders.length));
    return { ...headers, text, attachments: [], remarks: [{ code: 'message-parts-broken' }] };
  }
  const inHtml = shown(root, 'text/html');
  const boundary = /boundary="?([^";\r\n]+)/i.exec(root.rawHeaders.toString('latin1'))?.[1];
  const cutShort = root.children.length > 0 && boundary && !source.includes(`--${boundary}--`, 0, 'latin1');
  return {
    ...headers,
    text: shown(root, 'text/plain')
      .map((part) => (isHtml(part) ? textOfHtml(read(part)) : read(part)))
      .join('\n'),
    html: inHtml.some(isHtml)
      ? inHtml.map((part) => (isHtml(part) ? read(part) : htmlOfText(read(part)))).join('\n')
      : undefined,
    attachments: leaves
      .filter((part) => !isBody(part) && (part.content.length > 0 || part.name))
      .map(({ name = '', type, content }) => ({ name, contentType: type, content })),
    remarks: cutShort ? [{ code: 'message-cut-short' }] : [],
  };
}

/** Undoes what saving did to the file: UTF-16, a byte order mark, an mbox line, the line endings of old Macs. */
function fromFirstHeader(bytes: Buffer): Buffer {
  const wide = utf16Of(bytes);
  let text = (wide ? Buffer.from(new TextDecoder(wide).decode(bytes)) : bytes).toString('latin1');
  if (/^[^\r\n]*\r\r\n/.test(text.slice(0, 2000))) text = text.replaceAll('\r\r\n', '\r\n');
  else if (/^[^\r\n]*\r[^\n]/.test(text.slice(0, 2000))) text = text.replace(/\r\n?/g, '\n');
  text = text.replace(/^(?:\xef\xbb\xbf){0,2}\s*(?:>?From (?!:)[^\n]*\n)?/, '');
  if (!/^[!-9;-~]{1,100}[ \t]?:/.test(text)) throw noMessage();
  return Buffer.from(text, 'latin1');
}

const isHtml = (part: Part): boolean => part.type === 'text/html';
const isBody = (part: Part): boolean => /^text(\/plain|\/html)?$/.test(part.type) && !part.attached && !part.name;

/** The parts that make up the body: of alternatives, the one in the type wanted. */
function shown(part: Part, wanted: string): Part[] {
  if (part.children.length === 0) return isBody(part) && /\S/.test(part.content.toString('latin1')) ? [part] : [];
  const choices = part.children.map((child) => shown(child, wanted)).filter((parts) => parts.length > 0);
  if (part.type !== 'multipart/alternative') return choices.flat();
  return choices.find((parts) => parts.some(({ type }) => type === wanted)) ?? choices[0] ?? [];
}

function read(part: Part): string {
  const inMarkup = /<meta[^<>]{0,200}charset=["']?([\w-]+)/i.exec(part.content.toString('latin1', 0, 2048))?.[1];
  const text = textOf(part.content, part.charset ?? inMarkup);
  if (!part.flowed) return text;
  return text.replace(/^ /gm, '').replace(/(?<!^--) \r?\n(?![>\r\n])/gm, part.flowed === 'keep-space' ? ' ' : '');
}
