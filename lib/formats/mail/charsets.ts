import { isAscii, isUtf8 } from 'node:buffer';
import { likelihood } from './likelihood';

const GUESSES = [
  ['windows-1251', 'russian'],
  ['koi8-r', 'russian'],
  ['windows-1257', 'latvian'],
  ['windows-1252', 'western'],
] as const;
const SAMPLE_BYTES = 8192;
/** By how much, in the logarithm of likelihood, another character set must beat the declared one. */
const BENEFIT_OF_DOUBT = 6;

const decode = (bytes: Uint8Array, charset: string): string => {
  const decoder = new TextDecoder(charset);
  // Streaming avoids the short cut by which some versions of Node read windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
};

function standardName(label = ''): string | undefined {
  // ASCII says nothing of the bytes beyond it.
  if (/ascii/i.test(label)) return undefined;
  try {
    return new TextDecoder(label.replace(/^(?:win|cp)-?(?=125\d$)/i, 'windows-')).encoding;
  } catch {
    return undefined;
  }
}

/** The character set that the bytes are in. Mail programs often declare none, or their own default. */
export function charsetOf(bytes: Uint8Array, label?: string): string {
  const declared = standardName(label);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (declared?.startsWith('utf-16') || (declared === 'iso-2022-jp' && isAscii(bytes))) return declared;
  if (isUtf8(bytes)) return 'utf-8';
  if (declared && declared !== 'utf-8' && !GUESSES.some(([name]) => name === declared)) return declared;

  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const beyondAscii = decode(sample, 'utf-8').replace(/[\0-\x7f]/g, '');
  // UTF-8 with a few damaged characters is still UTF-8.
  if (beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length * 0.6) return 'utf-8';
  const scored = GUESSES.map(([name, language]) => ({
    name,
    score: likelihood(decode(sample, name), language) + (name === declared ? BENEFIT_OF_DOUBT : 0),
  }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).name;
}

export const textOf = (bytes: Uint8Array, label?: string): string => decode(bytes, charsetOf(bytes, label));

/** Postgres stores neither NUL nor half a surrogate pair. */
export const storable = (text: string): string =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .replace(/\p{Cs}/gu, '\ufffd');

/** Also without the marks that turn the direction of writing, with which a name can hide its ending. */
export const oneLine = (text: string): string =>
  storable(text)
    .normalize()
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
