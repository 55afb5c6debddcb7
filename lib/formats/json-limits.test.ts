import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { DEEPEST_NESTING, MOST_CONTAINERS, MOST_KEYS_IN_ONE, refuseOversizedJson } from './json-limits';
import { parseJson } from './table/json-table';
import { MOST_CELLS } from './table/limits';

const measure = async (text: string) => refuseOversizedJson(Buffer.from(text));
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
const list = (item: string, count: number) => `[${`${item},`.repeat(count - 1)}${item}]`;
const keys = (count: number) => `{${Array.from({ length: count }, (_, at) => `"${at}":0`).join()}}`;

test.each([
  ['json-too-deep', () => nested(DEEPEST_NESTING), () => nested(DEEPEST_NESTING + 1)],
  ['json-too-many-parts', () => list('{}', MOST_CONTAINERS - 1), () => list('{}', MOST_CONTAINERS)],
  ['json-too-many-values', () => list('0', MOST_CELLS + 1), () => list('0', MOST_CELLS + 2)],
  ['json-too-many-keys', () => list(keys(MOST_KEYS_IN_ONE), 2), () => keys(MOST_KEYS_IN_ONE + 1)],
])('%s begins just past its limit', async (code, within, past) => {
  await expect(measure(within())).resolves.toBeUndefined();
  expect(await refusalOf(measure(past()))).toBe(`too-large ${code}`);
});

test('what a text holds is never counted, and never hides what follows it', async () => {
  const texts = fc.string({ unit: fc.constantFrom('"', '\\', '[', ']', 'я', nested(70).slice(0, 70)) });
  const property = fc.asyncProperty(texts, async (text) => {
    await expect(measure(JSON.stringify([text]))).resolves.toBeUndefined();
    await expect(measure(`[${JSON.stringify(text)},${nested(DEEPEST_NESTING)}]`)).rejects.toThrow('json-too-deep');
  });
  await fc.assert(property, { seed: 18 });
});

test('a file of stations has the same limit of nesting', () => {
  expect(() => parseJson(nested(DEEPEST_NESTING + 1))).toThrow('json-too-deep');
});
