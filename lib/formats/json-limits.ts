import { Refusal } from '@/lib/i18n/problem';
import { MOST_CELLS } from './table/limits';

export const DEEPEST_NESTING = 64;
export const MOST_CONTAINERS = 500_000;
/** An object with millions of keys costs seconds, where as many values in lists cost little. */
export const MOST_KEYS_IN_ONE = 10_000;

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];

/**
 * Parsed JSON takes up to fifty times the memory of its text, so its shape is measured first, in one pass and with no
 * memory of its own. It judges no syntax: that is the parser's.
 */
export function refuseOversizedJson(utf8: Uint8Array): void {
  const keys = new Uint32Array(DEEPEST_NESTING + 1);
  let [depth, containers, values] = [0, 0, 0];
  for (let at = 0; at < utf8.length; at++) {
    const byte = utf8[at];
    if (byte === QUOTE) at = endOfString(utf8, at);
    else if (byte === 0x7b || byte === 0x5b) {
      if (++depth > DEEPEST_NESTING) throw oversized('json-too-deep', DEEPEST_NESTING);
      if (++containers > MOST_CONTAINERS) throw oversized('json-too-many-parts', MOST_CONTAINERS);
      keys[depth] = 0;
    } else if (byte === 0x7d || byte === 0x5d) depth = Math.max(0, depth - 1);
    else if (byte === COMMA && ++values > MOST_CELLS) throw oversized('json-too-many-values', MOST_CELLS);
    else if (byte === COLON && ++keys[depth]! > MOST_KEYS_IN_ONE)
      throw oversized('json-too-many-keys', MOST_KEYS_IN_ONE);
  }
}

function endOfString(utf8: Uint8Array, start: number): number {
  let at = start + 1;
  while (at < utf8.length && utf8[at] !== QUOTE) at += utf8[at] === BACKSLASH ? 2 : 1;
  return at;
}

function oversized(code: `json-too-${'deep' | 'many-parts' | 'many-values' | 'many-keys'}`, maximum: number): Refusal {
  return new Refusal('too-large', { code, values: { maximum } });
}
