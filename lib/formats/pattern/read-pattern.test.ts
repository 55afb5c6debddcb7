import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { beamOf, patternFinder } from '@/lib/propagation/pattern';
import { antennaOf } from '@/lib/propagation/pattern-antenna';
import { inventedPanel } from './invented';
import { readPattern } from './read-pattern';

const text = inventedPanel('Panel');
const read = (given, name = 'p.msi') => readPattern(Buffer.from(given), name);
const clean = read(text);

test.each([
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['decimal commas and tabs', text.replaceAll('.', ',').replaceAll(' ', '\t')],
  ['lower case and empty lines', text.toLowerCase().replaceAll('\n', '\r\n\r\n')],
  ['gains below the peak', text.replace(/^(\d+) /gm, '$1 -')],
  ['360° repeated', text.replace('VERTICAL', '360 0\nVERTICAL')],
])('%s reads as the clean file', (_, given) => {
  expect(read(given)).toMatchObject({ horizontal: clean.horizontal, vertical: clean.vertical });
});

test.each([
  ['pattern-count', text.slice(0, text.lastIndexOf('\n300 '))],
  ['pattern-line', text.replace('\n7 ', '\n7 x')],
  ['pattern-signs', text.replace('\n90 ', '\n90 -')],
  ['pattern-plane-twice', text + text],
  ['pattern-gap', 'HORIZONTAL 2\n0 0\n1 3'],
  ['pattern-not-planet', ''],
  ['library-file-too-large', text.repeat(200)],
])('refuses with %s', (code, given) => expect(() => read(given)).toThrow(code));

test('any bytes give a usable pattern or a clear error', () => {
  const damaged = fc
    .tuple(fc.nat(text.length), fc.nat(9), fc.string())
    .map(([at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
  const property = fc.property(fc.oneof(fc.uint8Array(), damaged), (given) => {
    try {
      expect(antennaOf(read(given), 10, 4).lossDb(200, -1)).toBeGreaterThanOrEqual(0);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      expect(wordsFor().problem(error.problems[0])).toContain('p.msi');
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test('a name that fits two different files finds neither', () => {
  const find = patternFinder([clean, read(`${text}\n`, 'Other.pln')]);
  expect(['P.MSI', 'other', 'panel'].map((name) => find(name)?.fileName)).toEqual(['p.msi', 'Other.pln', undefined]);
});

const sample = '../shared/outside-samples/B800A065-18-0E.pln';
test.skipIf(!existsSync(sample))('a maker’s file has the beamwidths that it announces', () => {
  const { horizontal, vertical } = read(readFileSync(sample));
  expect(Math.abs(beamOf(horizontal).widthDeg - 65)).toBeLessThan(4);
  expect(Math.abs(beamOf(vertical).widthDeg - 11.2)).toBeLessThan(1);
});
