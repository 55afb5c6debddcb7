import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Refusal } from '@/lib/i18n/problem';
import { LARGEST_UNPACKED_MB, MOST_CELLS } from './limits';

const STEP_BYTES = 8192;
const MOST_PARTS = 2000;
const LONGEST_CELL = 32_767;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const badWorkbook = (): Refusal => new Refusal('invalid', { code: 'station-file-bad-workbook' });
const tooLarge = (): Refusal =>
  new Refusal('too-large', { code: 'station-file-unpacks-large', values: { limitMb: LARGEST_UNPACKED_MB } });

/** The XML parts of a workbook by lower-case name. Unpacking stops as soon as an archive exceeds the size that it states. */
export function unpackParts(bytes: Uint8Array): Map<string, string> {
  let [total, count] = [0, 0];
  const wanted = ({ name }: { name: string }): boolean => /^xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels)$/i.test(name);
  try {
    unzipSync(bytes, {
      filter: (part) => {
        if (wanted(part)) total += Math.max(part.originalSize, part.size);
        if (++count > MOST_PARTS || total > LARGEST_UNPACKED_MB * 2 ** 20) throw tooLarge();
        return false;
      },
    });
    const stated = total;
    total = 0;
    const parts = new Map<string, string>();
    const archive = new Unzip((part) => {
      if (++count > MOST_PARTS * 2) throw tooLarge();
      if (!wanted(part)) return;
      const decoder = new TextDecoder();
      let xml = '';
      part.ondata = (error, data, final) => {
        if (error) throw error;
        if ((total += data.length) > stated) throw badWorkbook();
        xml += decoder.decode(data, { stream: !final });
        if (final) parts.set(part.name.toLowerCase(), plainMarkup(xml));
      };
      part.start();
    });
    archive.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
    return parts;
  } catch (error) {
    throw error instanceof Refusal ? error : badWorkbook();
  }
}

/** With no comments, and with CDATA escaped, every `<` opens a tag. */
function plainMarkup(xml: string): string {
  if (!xml.includes('<!')) return xml;
  let count = 0;
  return xml.replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, text: string = '') => {
    if (++count > MOST_CELLS || text.length > LONGEST_CELL) throw badWorkbook();
    return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  });
}

/** A quoted value may hold a `>`, as the number format `[>100]0` does. */
function endOfTag(xml: string, from: number): number {
  for (let at = from; at < xml.length; at++) {
    const letter = xml[at];
    if (letter === '>') return at;
    if ((letter === '"' || letter === "'") && (at = xml.indexOf(letter, at + 1)) < 0) break;
  }
  return -1;
}

/** Each element of a name that does not nest, as its attributes and its content, in one pass. */
export function* elements(xml: string, name: string): Generator<[string, string]> {
  const opening = (OPENINGS[name] ??= new RegExp(`<((?:\\w{1,9}:)?${name})(?=[\\s/>])`, 'g'));
  for (let at = 0; ;) {
    opening.lastIndex = at;
    const match = opening.exec(xml);
    if (!match) return;
    const from = opening.lastIndex;
    const end = endOfTag(xml, from);
    at = end < 0 || xml[end - 1] === '/' ? end : xml.indexOf(`</${match[1]}>`, end);
    if (at < 0) throw badWorkbook();
    yield [xml.slice(from, end), at > end ? xml.slice(end + 1, at) : ''];
  }
}
const OPENINGS: Record<string, RegExp> = {};
const ATTRIBUTES: Record<string, RegExp> = {};

export function first(xml: string, name: string): string | undefined {
  for (const [, content] of elements(xml, name)) return content;
  return undefined;
}

export function attribute(attributes: string, name: string): string | undefined {
  const match = (ATTRIBUTES[name] ??= new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`)).exec(attributes);
  return match ? unescape(match[1] ?? match[2]!) : undefined;
}

export function unescape(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x?[\da-f]{1,7})|(\w{2,4}));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Math.min(Number(`0${code}`) || 0xfffd, 0x10ffff)) : (ENTITIES[name!] ?? whole),
  );
}
