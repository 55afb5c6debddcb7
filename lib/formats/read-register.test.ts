import { expect, test } from 'vitest';
import { BASES } from '@/lib/compliance/result';
import { LOCALES } from '@/lib/i18n/locales';
import { wordsFor } from '@/lib/i18n/words';
import { readRegisterRows, registerFileRows } from './read-register';
import { STATES } from './register-words';

async function read(headings, ...cells) {
  const text = [`${headings};kind;lat;lon`, ...cells.map((cell) => `${cell};base;56,7;27,55`)].join('\n');
  let ignored;
  const rows = await registerFileRows(Buffer.from(text), 'file', { onIgnored: (found) => (ignored = found) });
  return { ...readRegisterRows(rows, { party: 'LVA' }), ignored };
}

test.each(LOCALES)('states and bases are read as the product words them: %s', async (locale) => {
  const { t } = wordsFor(locale);
  const headings = ['column.state', 'column.basis', 'source.import', 'column.conditions'];
  const cases = STATES.flatMap((state) => BASES.map((basis) => ({ state, basis, reference: 'L', conditions: 'C' })));
  const { entries, ignored } = await read(
    ['id', ...headings.map((key) => t(`register.${key}`))].join(';'),
    ...cases.map(
      ({ state, basis }, id) => `S${id};${t(`register.state.${state}`)};${t(`register.basis.${basis}`)};L;C`,
    ),
  );
  expect(entries).toMatchObject(cases);
  expect(ignored).toEqual({});
});

test.each([
  ['Status', 'Dismantled', 'ceased'],
  ['STATUSS', 'demonteta', 'ceased'],
  ['Статус РЭС', 'выведена из эксплуатации', 'ceased'],
  ['Stāvoklis', 'ekspluatācijā', 'in-use'],
  ['Состояние', 'планируемая', 'planned'],
  ['status;State', 'in-use;Active', 'in-use'],
  ['status;Statuss', ';demontēta', 'ceased'],
  ['status', 'awaiting-response', undefined],
])('%s: %s', async (heading, value, state) => {
  const [entry] = (await read(`id;${heading}`, `A;${value}`)).entries;
  expect([entry.state, Boolean(entry.ended)]).toEqual([state, state === 'ceased']);
});

test.each([
  ['Status', 'not in use', 'register-state-unknown'],
  ['Status', 'to be dismantled', 'register-state-unknown'],
  ['Status', '0', 'register-state-unknown'],
  ['Status;Statuss', 'active;demontēta', 'register-state-unknown'],
  ['Pamats', 'atļauja 17', 'station-not-one-of'],
])('%s: %s is not guessed', async (heading, value, code) => {
  expect(await read(`id;${heading}`, `A;${value}`)).toMatchObject({ entries: [], rejected: [{ code }] });
});

test('an id is unique for its operator, in whatever spelling', async () => {
  const { entries, rejected } = await read('id;operator', 'A;Ezeru Sakari', 'A;Beta', 'A;', 'A;EZERU  SAKARI');
  expect(entries).toHaveLength(3);
  expect(rejected).toMatchObject([{ row: 5, code: 'station-duplicate-id', values: { row: 2 } }]);
});
