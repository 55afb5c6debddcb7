import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readAnswers } from './read-answers';
import { candidate } from './testing/candidates';

const read = async (cells: string, headings = 'Результат') =>
  (await readAnswers({ pasted: `ID\t${headings}\nLV-1\t${cells}` }, [candidate(1)])).rows[0]!;
const codes = (row: { doubts: { code: string }[] }) => row.doubts.map(({ code }) => code);

const CONSENTS = [
  'Согласовано',
  'СОГЛАСОВАНА.',
  'не возражаем',
  'Возражений нет',
  'Согласовано без ограничений',
  'Saskaņots',
  'saskanots',
  'Iebildumu nav',
  'Agreed',
  'no objection',
];
const REFUSALS = [
  'Не согласовано',
  'несогласовано',
  'не\u00a0 согласовано',
  'не может быть согласовано',
  'Отказано',
  'возражаем',
  'nav saskaņots',
  'Nesaskaņots',
  'not agreed',
  'Objection',
];

describe('the outcome', () => {
  it.each(CONSENTS)('%s is a consent', async (text) =>
    expect(await read(text)).toMatchObject({ answer: { outcome: 'agree' }, doubts: [] }),
  );
  it.each(REFUSALS)('%s is a refusal', async (text) =>
    expect((await read(text)).answer).toEqual({ outcome: 'object' }),
  );

  it.each([
    'на согласовании',
    'согласовано?',
    'частично',
    'Согласовано частично',
    'будет согласовано после',
    'agreed / not agreed',
    'not agreed / agreed',
    'Согласовано*',
    'Согласовано¹',
    'Согласовано 1)',
    'Согласовано (1)',
    'Согласовано не будет',
    'Согласовано, кроме сектора 2',
    'Согласовано: нет',
    'да',
    '+',
    '-',
    'Возражение: нет',
    'He согласовано',
    'agreed in principle',
  ])('%s is unclear', async (text) => {
    const row = await read(text);
    expect([row.answer.outcome, codes(row)]).toEqual([undefined, ['answer-table-unclear']]);
  });

  it.each([
    ['Возражения: да/нет', 'нет', 'answer-table-no-outcome'],
    ['Возражения: да/нет', 'да', 'answer-table-no-outcome'],
    ['Не согласовано', 'да', 'answer-table-no-outcome'],
    ['Прежнее решение', 'Согласовано', 'answer-table-no-outcome'],
    ['Результат*', 'Согласовано', 'answer-table-no-outcome'],
    ['Результат', 'Согласовано с условиями', 'answer-table-no-conditions'],
    ['Результат\tУсловия', 'Согласовано с условиями\tнет', 'answer-table-no-conditions'],
    ['Результат\tУсловия', 'Согласовано\tсм. примечание 2', 'answer-table-no-conditions'],
    ['Result', 'Agreed subject to confirmation', 'answer-table-in-question'],
    ['Результат\tПримечание', 'Согласовано\tсогласие отозвано', 'answer-table-in-question'],
    ['Результат\tМинобороны', 'Согласовано\tнет', 'answer-table-in-question'],
    ['Результат\tДата', 'Согласовано\tотозвано 2 марта', 'answer-table-in-question'],
    ['Результат\tРешение', 'Согласовано\tОтказано', 'answer-table-in-question'],
    ['Согласовано\tНе согласовано', 'да\t+', 'answer-table-in-question'],
    ['Результат\tВстречное предложение', 'Согласовано\t806 МГц', 'answer-table-in-question'],
    ['Результат\tЭИИМ, дБм', 'Согласовано\t50', 'answer-table-contradiction'],
    ['Результат\tЭИИМ, дБм', 'Согласовано\tне более 50', 'answer-table-in-question'],
  ])('under %s, %s gives none', async (headings, cells, code) => {
    const row = await read(cells, headings);
    expect(row.answer.outcome).toBeUndefined();
    expect(codes(row)).toContain(code);
  });

  it('takes yes and no under a heading that asks', async () => {
    expect((await read('да', 'Согласовано (да/нет)')).answer.outcome).toBe('agree');
    expect((await read('No', 'Agreed?')).answer.outcome).toBe('object');
  });

  it('keeps the grounds of a refusal', async () => {
    expect((await read('Не согласовано: помехи РЛС\t806 МГц', 'Результат\tПредложение')).answer).toEqual({
      outcome: 'object',
      calculations: 'помехи РЛС',
      counterProposal: '806 МГц',
    });
  });

  it('never finds a consent in a phrase with a negation, a refusal or a stray word', async () => {
    const stray = fc.oneof(
      fc.constantFrom('не', 'not', 'nav', 'ранее', 'будет', 'if', '?', ...REFUSALS),
      fc.stringMatching(/^[a-zа-я]{5,9}$/),
    );
    const gap = fc.constantFrom(' ', ', ', ' / ', ': ', ' - ', '. ');
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...CONSENTS),
        stray,
        gap,
        fc.boolean(),
        async (consent, word, between, isBefore) => {
          const row = await read(isBefore ? word + between + consent : consent + between + word);
          expect(row.answer.outcome).not.toBe('agree');
        },
      ),
      { seed: 14, numRuns: 600 },
    );
  });
});

describe('limits', () => {
  it('gives both the words and the figures', async () => {
    const words = 'ЭИИМ не более 50 дБм, высота подвеса не выше 30 м';
    expect(await read(`Согласовано при условии ${words}`)).toMatchObject({
      answer: { outcome: 'agree', conditions: words, limits: { eirp_dbm: 50, antenna_height_m: 30 } },
      doubts: [],
    });
  });

  it.each([
    ['Agreed, at most 50 dBm, 30 m', { eirp_dbm: 50, antenna_height_m: 30 }],
    ['Согласовано (э.и.и.м. ≤ 20,5 дБВт)', { eirp_dbm: 50.5 }],
    [
      'Согласовано при условии снижения ЭИИМ до 100 Вт и высоты антенны до 25 м',
      { eirp_dbm: 50, antenna_height_m: 25 },
    ],
    ['Agreed provided that the e.r.p. does not exceed 20 dBW', { eirp_dbm: 52.15 }],
    [
      'Saskaņots ar nosacījumu, ka e.i.r.p. nepārsniedz 50 dBm; efektīvais augstums līdz 60 m',
      { eirp_dbm: 50, effective_height_m: 60 },
    ],
    ['Согласовано при условии ЭИИМ не более 50 дБм/МГц, высота не выше 30 м', { antenna_height_m: 30 }],
  ])('%s', async (text, limits) => {
    const { answer } = await read(text);
    expect([answer.outcome, answer.limits]).toEqual(['agree', limits]);
  });

  it.each([
    'ЭИИМ не более 50 дБм/5 МГц',
    'ЭИИМ не более 50 дБм в направлении 90°',
    'в секторе 60-120°, ЭИИМ не более 50 дБм',
    'снизить ЭИИМ на 3 дБ',
    'ЭИИМ не менее 50 дБм',
    'ЭИИМ не более 50 дБм или высота не выше 30 м',
    'мощность передатчика не более 20 Вт',
    'ЭИИМ не более 1,500 Вт',
    'ЭИИМ не более 500 дБм',
    'высота не выше 130 м над уровнем моря',
    'ЭИИМ не более 50',
  ])('%s stays words', async (conditions) => {
    const row = await read(`Согласовано\t${conditions}`, 'Результат\tУсловия');
    expect([row.answer, codes(row)]).toEqual([{ outcome: 'agree', conditions }, ['answer-table-limit-in-words']]);
  });

  it.each([
    ['Допустимая ЭИИМ, дБВт', '20', { eirp_dbm: 50 }],
    ['ЭИМ, не более, Вт', '100', { eirp_dbm: 52.15 }],
    ['Max EIRP (dBm)', '50', { eirp_dbm: 50 }],
    ['Max EIRP (dBm)', '60', undefined],
    ['Atļautais antenas augstums', '≤ 30 m', { antenna_height_m: 30 }],
    ['Ограничения', '50 дБм, 30 м', { eirp_dbm: 50, antenna_height_m: 30 }],
  ])('a column %s with %s', async (heading, cell, limits) => {
    const { answer, doubts } = await read(`Согласовано\t${cell}`, `Результат\t${heading}`);
    expect([answer.outcome, answer.limits, doubts]).toEqual(['agree', limits, []]);
  });

  it.each([
    ['Срок действия', 'до 2027 года'],
    ['Допустимая ЭИИМ, дБм/МГц', '43'],
  ])('keeps what stands under %s', async (heading, cell) => {
    const row = await read(`Согласовано\t${cell}`, `Результат\t${heading}`);
    expect([row.answer, codes(row)]).toEqual([
      { outcome: 'agree', conditions: `${heading}: ${cell}` },
      ['answer-table-other-text'],
    ]);
  });
});
