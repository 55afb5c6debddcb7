import { expect, test } from 'vitest';
import { fillDown, takeRows, withDraft } from './fill';
import { givenAnswer, NO_ANSWER } from './sheet';

const sheetOf = (answers) => ({ head: {}, references: [], answers, unmatched: [] });
const read = (row, outcome?) => ({ outcome, cells: {}, original: { row, cells: [String(row)], headings: [] } });

test('filling down copies the outcome and the terms, but not their number', () => {
  const { answers } = fillDown(
    sheetOf({ a: { outcome: 'agree', cells: { eirp_dbm: '50', theirId: '1' } }, b: { cells: { theirId: '2' } } }),
    ['a', 'b'],
  );
  expect(answers.b).toEqual({ outcome: 'agree', cells: { eirp_dbm: '50', theirId: '2' } });
});

test('a table loses no row, and marks an answer that it replaces', () => {
  const typed = { outcome: 'object', cells: {} };
  const rows = [
    { key: 'a', answer: read(1, 'agree') },
    { key: 'a', answer: read(2, 'object') },
    { key: 'b', answer: read(3) },
    { answer: read(4, 'agree') },
  ];
  const sheet = takeRows(sheetOf({ a: typed, b: typed }), rows, 'replaced');
  expect(sheet.answers).toMatchObject({ a: { outcome: 'agree', doubts: ['replaced'] }, b: typed });
  expect(takeRows(sheet, rows, 'replaced').unmatched.map(({ original }) => original.row)).toEqual([2, 4]);
});

test('a draft replaces an earlier draft, and nothing that the officer entered', () => {
  const draft = (calculations) => ({
    outcome: 'object',
    cells: { calculations },
    station: { calculations },
    notes: [],
  });
  const twice = withDraft(withDraft({ cells: { calculations: 'Ours' } }, draft('first')), draft('second'));
  expect(twice).toMatchObject({ cells: { calculations: 'Ours\n\nsecond' }, station: { calculations: 'second' } });
  expect(withDraft({ ...twice, station: { id: 'own' } }, draft('third')).station).toEqual({ id: 'own' });
  expect(withDraft(withDraft(NO_ANSWER, draft('first')), { cells: {}, notes: [] }).outcome).toBeUndefined();
  expect(withDraft({ outcome: 'agree', cells: {} }, draft('first'))).toMatchObject({
    outcome: 'agree',
    station: undefined,
    cells: { calculations: '' },
  });
});

test('a limit that is no number is passed on to be refused', () => {
  const cells = { eirp_dbm: '100 W', antenna_height_m: '30,5', bandwidth_mhz: ' ' };
  expect(givenAnswer({}, { outcome: 'agree', cells }).limits).toEqual({ eirp_dbm: '100 W', antenna_height_m: 30.5 });
});
