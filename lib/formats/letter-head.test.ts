import { expect, test } from 'vitest';
import { readLetterHead } from './letter-head';

test.each([
  ['Исх. № П-17 от 20.02.2026\nНа № 4.1/12 от 10.02.2026', 'П-17', '2026-02-20'],
  ['20.02.2026 № 03-15/77 на № 4.1/12 от 10.02.2026', '03-15/77', '2026-02-20'],
  ['Направляем письмо № 88 от 5 февраля 2026 г.', '88', '2026-02-05'],
  ['Our ref: 12/RU dated 19 February 2026. Your ref: LVA-2026-0001', '12/RU', '2026-02-19'],
  ['Rīgā\n20.02.2026. Nr. 4.1-2/55', '4.1-2/55', '2026-02-20'],
  ['Исх. 17.', '17', undefined],
  ['В ответ на Ваше письмо № 4.1/12 от 10.02.2026', undefined, undefined],
  ['На Ваш исх. № 4.1/12 от 10.02.2026', undefined, undefined],
  ['Станция № 5 согласована.', undefined, undefined],
  ['Спасибо.\n> Our ref: 4.1/12 dated 10 February 2026', undefined, undefined],
  ['Исх. № 1 от 20.02.2026\nИсх. № 2 от 20.02.2026', undefined, undefined],
  ['Наше письмо № 3 от 20.02.2025', undefined, undefined],
])('%j is letter %s of %s', (text, letter, on) => {
  expect(readLetterHead({ subject: 'Re: Our ref: 9', text }, '2026-02-27')).toEqual({ letter, on });
});
