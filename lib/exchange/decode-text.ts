import { Refusal } from '@/lib/i18n/problem';
import { quote } from './cells';

const BINARY_SIGNATURES = ['PK\x03\x04', '%PDF', '\xd0\xcf\x11\xe0', '\x1f\x8b', '\x89PNG'];

/** UTF-8 or UTF-16, with or without a byte-order mark. Anything else is refused rather than guessed at. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (BINARY_SIGNATURES.some((signature) => start.startsWith(signature))) {
    throw new Refusal('invalid', { code: 'station-file-not-text', values: { name: quote(fileName) } });
  }
  let encoding = 'utf-8';
  if (start.startsWith('\xff\xfe') || (bytes[1] === 0 && bytes[3] === 0)) encoding = 'utf-16le';
  else if (start.startsWith('\xfe\xff') || (bytes[0] === 0 && bytes[2] === 0)) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal('invalid', { code: 'station-file-encoding' });
  }
}
