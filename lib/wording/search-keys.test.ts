import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keysOf, matches, termsOf } from './search-keys';
import { snippetOf } from './snippet';

const finds = (query, text) => termsOf(query).every((term) => term.every((piece) => matches(piece, keysOf(text))));

test.for([
  'Zilupe Зилупе ZILUPE',
  'Daugavpils Даугавпилс',
  'Rēzekne Резекне rezekne',
  'Kārsava Карсава Karsava',
  'Pytalovo Пыталово Pitalova',
  'Себеж Sebezh Sebeža',
  'Jelgava Елгава Yelgava',
  'Liepāja Лиепая',
  'Cēsis Цесис Tsesis',
  'Opočka Опочка Opochka',
  'Viļaka Виляка Vilyaka',
])('each spelling finds the others: %s', (spellings) => {
  for (const query of spellings.split(' '))
    for (const text of spellings.split(' ')) expect(finds(query, text), `${query} in ${text}`).toBe(true);
});

test.for([
  ['0001', 'LVA-2026-0001', true],
  ['2026-0001', 'LVA-2026-0001', true],
  ['123', 'BS00123', true],
  ['LV 17', 'LV17', true],
  ['4.1-7/123', 'Nr.4.1-7/123,', true],
  ['7/123', '4.1-7/123', true],
  ['4.1-7/123', '4.7-1/123', false],
  ['LVA-2026-0001', 'LVA-2026-0010', false],
  ['report', 'reports', true],
  ['Ludza', 'Ludzupe', false],
])('%s in %s: %s', ([query, text, found]) => expect(finds(query, text)).toBe(found));

test('any text finds itself, by keys that are no syntax of a query', () => {
  const unit = fc.oneof(fc.constantFrom(...'aehkstyjiēžхцьё019-/ '), fc.string({ unit: 'binary', maxLength: 1 }));
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      expect(finds(text, text)).toBe(true);
      const asked = termsOf(text).flatMap((term) => term.flatMap((piece) => Object.values(piece).flat()));
      for (const key of [...keysOf(text), ...asked]) expect(key).toMatch(/^[a-z\d][a-z\d-]*$/);
    }),
    { seed: 17, numRuns: 500 },
  );
});

test('a snippet marks the match as it was written, among its neighbours', () => {
  const [before, match, after] = snippetOf(`${'un '.repeat(50)}Rēzekne${' un'.repeat(50)}`, termsOf('Резекне'));
  expect(match).toEqual({ text: 'Rēzekne', marked: true });
  expect([before.text, after.text]).toEqual([`… ${'un '.repeat(8)}`, `${' un'.repeat(16)} …`]);
});
