import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAnyExchangeFile } from './exchange-file';

const text = readFileSync('lib/formats/exchange-file/fixtures/format-3.borderband.json', 'utf8');

test('a file of format 3 opens, and not once its words are changed', () => {
  expect(readAnyExchangeFile(Buffer.from(text))).toEqual(JSON.parse(text).content);
  expect(() => readAnyExchangeFile(Buffer.from(text.replace('Lowered', 'Raised')))).toThrow('exchange-damaged');
});
