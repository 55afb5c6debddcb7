import { expect, test } from 'vitest';
import { offeredFigures } from './figures-input';

function formOf(fields) {
  const form = new FormData();
  const entries = [['offers', '["A","B"]'], ['offers', '["C"]'], ['assignments', 'A'], ...Object.entries(fields)];
  for (const [name, value] of entries) form.append(name, value);
  return form;
}
const refusal = (problem) => expect.objectContaining({ problems: [expect.objectContaining(problem)] });

test('the figures of a counter-proposal go to its ticked assignments', () => {
  expect(offeredFigures(formOf({ 'offer0.eirp_dbm': '50,5' }))).toEqual([{ id: 'A', limits: { eirp_dbm: 50.5 } }]);
});

test('they must be given, or said to be absent', () => {
  expect(() => offeredFigures(formOf({}))).toThrow(refusal({ code: 'offer-needs-figures', field: 'offer0' }));
  expect(() => offeredFigures(formOf({ 'offer0.eirp_dbm': '100 W' }))).toThrow(refusal({ field: 'offer0.eirp_dbm' }));
  expect(offeredFigures(formOf({ offer0: 'on' }))).toBeUndefined();
});
