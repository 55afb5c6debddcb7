import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainNumber } from './numbers';

test('a plain number is read as `Number` reads it, and nothing else is read', () => {
  const texts = fc.oneof(fc.stringMatching(/^-?\d{1,6}(\.\d{1,7})?$/), fc.stringMatching(/^[-\d.,e ]{0,6}$/));
  const property = fc.property(texts, (text) => {
    expect(plainNumber(text)).toBe(/^-?\d+(\.(\d\d?|\d{4,}))?$/.test(text) ? Number(text) : NaN);
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});
