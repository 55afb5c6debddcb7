import { Refusal } from '@/lib/i18n/problem';
import { quote } from './cells';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1257', 'windows-1251'] as const;
export type Encoding = (typeof ENCODINGS)[number];

const BINARY_SIGNATURES = ['PK\x03\x04', '%PDF', '\xd0\xcf\x11\xe0', '\x1f\x8b', '\x89PNG', '\xff\xfe\0\0'];
const SAMPLE_BYTES = 2 ** 21;
const LATVIAN_WORD = /^[a-zāčēģīķļņōŗšūž]+$/i;

/** The text of a file. Where it reads as well in either code page, `encodingUnsure` says so. */
export function decodeText(
  bytes: Uint8Array,
  fileName: string,
  stated?: Encoding,
): { text: string; encoding: Encoding; encodingUnsure?: boolean } {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (BINARY_SIGNATURES.some((signature) => start.startsWith(signature))) {
    throw new Refusal('invalid', { code: 'station-file-not-text', values: { name: quote(fileName) } });
  }
  const known = start.startsWith('\xef\xbb\xbf') ? 'utf-8' : (utf16Of(bytes) ?? stated);
  try {
    const encoding = known ?? 'utf-8';
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, ''), encoding };
  } catch {
    if (known) throw new Refusal('invalid', { code: 'station-file-encoding' });
  }
  const firstHigh = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, firstHigh - 50), firstHigh + SAMPLE_BYTES);
  // Damaged or mixed UTF-8 would read as nonsense in either code page.
  if (/[a-z][āčēģīķļņšūž][a-z]|[а-я]{3}/i.test(new TextDecoder().decode(sample)))
    throw new Refusal('invalid', { code: 'station-file-encoding' });
  const found = declaredCodePage(bytes) ?? codePageOf(sample);
  const encoding = found ?? 'windows-1257';
  return { text: new TextDecoder(encoding).decode(bytes), encoding, ...(!found && { encodingUnsure: true }) };
}

/** Without a mark, UTF-16 shows in the high bytes: 0 for digits, 1 for Latvian letters and 4 for Russian ones. */
export function utf16Of(bytes: Uint8Array): Encoding | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 2));
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const mostlyLow = (side: number): boolean =>
    head.filter((byte, at) => at % 2 === side && byte <= 4).length > head.length / 3;
  return mostlyLow(1) ? 'utf-16le' : mostlyLow(0) ? 'utf-16be' : undefined;
}

/** As HTML or XML states it at its head. */
function declaredCodePage(bytes: Uint8Array): Encoding | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 2048));
  const page = /<(?:\?xml|meta)\s[^<>]*(?:encoding|charset)=["']?(?:windows-|cp)(125[17])/i.exec(head)?.[1];
  return ENCODINGS.find((encoding) => encoding === `windows-${page}`);
}

/** A Latvian word mixes plain letters with marked ones; a Russian word has no plain letter at all. */
function codePageOf(sample: Uint8Array): Encoding | undefined {
  const [baltic, cyrillic] = [
    new TextDecoder('windows-1257').decode(sample),
    new TextDecoder('windows-1251').decode(sample),
  ];
  let [latvian, russian, neither] = [0, 0, 0];
  for (const { 0: word, index } of cyrillic.matchAll(/\p{L}{1,60}/gu)) {
    if (/^[a-zµ]+$/i.test(word)) continue;
    const readsLatvian = LATVIAN_WORD.test(baltic.slice(index, index + word.length));
    // KOI8-R gives Russian letters too, but with the cases the wrong way round.
    const readsRussian = /^[а-яё]+$/i.test(word) && !/^[а-я][А-Я]{3}/.test(word);
    if (readsLatvian && /[a-z]/i.test(word)) latvian++;
    else if (readsRussian && (word.length > 3 || (!readsLatvian && (word.length > 1 || cyrillic[index + 1] === '.'))))
      russian++;
    else if (!readsRussian || word.length > 1 || /[\d-]/.test(cyrillic[index + 1] ?? '') || !readsLatvian) neither++;
    else neither += 0.5;
  }
  if (latvian > russian * 4 && latvian >= neither) return 'windows-1257';
  if (russian > latvian * 4 && russian >= neither / 4) return 'windows-1251';
  // Degree signs and dashes are the same in both, and only one has the numero sign.
  if (latvian + russian + neither === 0) return cyrillic.includes('№') ? 'windows-1251' : 'windows-1257';
  return undefined;
}
