import { expect, test } from 'vitest';
import { makeWords } from './make-words';
import { byName, fold } from './text-order';
import { wordsFor } from './words';

test.for([
  ['en', '2 March 2026', '12,345.5'],
  ['lv', '2026. gada 2. marts', '12 345,5'],
  ['ru', '2 марта 2026 года', '12 345,5'],
])('%s writes days and numbers its own way', ([locale, day, number]) => {
  const words = wordsFor(locale);
  expect([words.day('2026-03-02'), words.number(12345.5).replace(/\s/g, ' ')]).toEqual([day, number]);
});

test.for([
  ['lv', '{p_gen} {p_dat} {p_acc} {p_loc}', { party: 'RUS' }, 'Krievijas Krievijai Krieviju Krievijā'],
  ['ru', '{p_gen} {p_acc} {p_ins}', { party: 'RUS' }, 'России Россию Россией'],
  ['lv', '{p_gen}, {p_dat}', { day: '2026-04-02' }, '2026. gada 2. aprīļa, 2026. gada 2. aprīlim'],
  ['lv', '{p_loc}', { day: '2026-05-02' }, '2026. gada 2. maijā'],
  ['lv', '{p_loc}', { day: '2026-12-02' }, '2026. gada 2. decembrī'],
  ['lv', '{p_gen}', 'Ilze', 'Ilze'],
])('%s declines %s', ([locale, message, p, expected]) => {
  const party = { RUS: wordsFor(locale).t('party.RUS') };
  expect(makeWords(locale, { message, party }).t('message', { p })).toBe(expected);
});

test('names sort and are found whatever their accents or script', () => {
  const names = ['Šķaune', 'Tilža', 'Ķekava', 'Salnava', 'Kārsava', 'Liepna', 'Себеж', 'Ёлкино', 'Жабино'];
  expect(
    names
      .map((name) => ({ name }))
      .sort(byName)
      .map(({ name }) => name)
      .join(' '),
  ).toBe('Kārsava Ķekava Liepna Salnava Šķaune Tilža Ёлкино Жабино Себеж');
  expect([fold('KĀRSAVA'), fold('Ёлкино')]).toEqual(['karsava', 'елкино']);
});
