import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { decrypt, encrypt } from './secrets';

beforeEach(() => void vi.stubEnv('BORDERBAND_SECRET', 'one secret'));
afterEach(() => void vi.unstubAllEnvs());

test('any text comes back, and never after a changed or lost byte', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), fc.nat(), (text, place) => {
    const stored = encrypt('a', text);
    expect(decrypt('a', stored)).toBe(text);
    expect(encrypt('a', text)).not.toBe(stored);
    const bytes = Buffer.from(stored.slice(3), 'base64url');
    expect(decrypt('a', `v1.${bytes.subarray(0, place % bytes.length).toString('base64url')}`)).toBeUndefined();
    bytes[place % bytes.length] ^= 1;
    expect(decrypt('a', `v1.${bytes.toString('base64url')}`)).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});

test('another purpose or secret does not open it', () => {
  const stored = encrypt('a', 'key');
  expect(decrypt('b', stored)).toBeUndefined();
  vi.stubEnv('BORDERBAND_SECRET', 'another secret');
  expect(decrypt('a', stored)).toBeUndefined();
});
