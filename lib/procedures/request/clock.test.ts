import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { currentState, deriveState, describeDerivation, dueReminders, nextSteps, warningsDue } from '.';
import { act, attempt, day, enter, newFile, noon, RECEIVED, REMINDED } from './testing/files';

function receivedOn(party: string, on: string) {
  return enter(newFile(party), [act('send', 0, { on }), act('receipt', 0, { on })], { now: new Date(`${on}T10:00Z`) });
}

test.each([
  ['Moscow in winter', 'LVA', '2025-11-03', '2026-01-12T21:00Z', '2026-01-12T22:00Z'],
  ['Riga in winter', 'RUS', '2025-11-03', '2026-01-12T22:00Z', '2026-01-12T22:00Z'],
  ['Moscow in summer', 'LVA', '2025-03-03', '2025-05-12T21:00Z', '2025-05-12T21:00Z'],
  ['Riga in summer', 'RUS', '2025-03-03', '2025-05-12T21:00Z', '2025-05-12T21:00Z'],
])('the ten weeks end at midnight in %s', (_, party, on, midnight, inBothCapitals) => {
  const file = receivedOn(party, on);
  const around = (instant: string) => [-1, 0].map((ms) => new Date(Date.parse(instant) + ms));
  const statuses = around(midnight).map((now) => currentState(file, now).assignments[0].status);
  expect(statuses).toEqual(['awaiting-response', 'reminder-due']);
  expect(around(inBothCapitals).map((now) => dueReminders(file, now).length)).toEqual([0, 1]);
});

test('Moscow cannot remind while the last day still runs in Riga', () => {
  const context = { actingParty: 'RUS', hostedParties: ['RUS'], now: new Date('2026-01-12T21:30Z') };
  const refusal = attempt(receivedOn('RUS', '2025-11-03'), { type: 'remind', channel: 'fax' }, context);
  expect(refusal).toBe('conflict act-reminder-too-early');
});

test.each([
  [70, false],
  [71, true],
])('a receipt entered on R + %d makes the reminder a task: %s', (offset, enteredLate) => {
  const file = enter(newFile(), RECEIVED, { now: noon(offset) });
  expect(dueReminders(file, noon(80))).toMatchObject([{ round: 1, assignments: ['A', 'B'], enteredLate }]);
});

function warnedOn(file, days: number[]) {
  const sent = {};
  return days.filter((offset) => {
    const warnings = warningsDue(deriveState(file, day(offset)), 'LVA', sent);
    for (const { key } of warnings) sent[key] = day(offset);
    return warnings.length > 0;
  });
}
const upTo = (last: number) => Array.from({ length: last + 1 }, (_, offset) => offset);

test('warnings come 14 and 7 days ahead, then daily until consent, and catch up after days off', () => {
  const file = enter(newFile('RUS'), REMINDED);
  expect(warnedOn(file, upTo(95))).toEqual([56, 63, 68, 69, 70, 71, 72, 73, 74, 81, 86, 87, 88]);
  expect(warnedOn(file, [55, 60, 61, 65, 66])).toEqual([60, 65]);
});

test('a lacking receipt, and an answer owed after extra time, are raised weekly', () => {
  expect(warnedOn(enter(newFile(), [act('send', 0)]), upTo(22))).toEqual([7, 14, 21]);
  expect(warnedOn(enter(newFile('RUS'), [...RECEIVED, act('ask-extra-time', 1)]), upTo(22))).toEqual([8, 15, 22]);
});

test('the next step carries its day and how it was reached', () => {
  const state = deriveState(enter(newFile('RUS'), RECEIVED), day(65));
  const [step] = nextSteps(state, 'LVA', ['LVA']);
  expect(step).toMatchObject({ code: 'answer', assignments: ['A', 'B'], dueOn: day(70), urgency: 'urgent' });
  expect(describeDerivation(wordsFor(), step.why)).toBe('10 weeks from receipt on 3 March 2025, item 4.2');
  expect(state.nextChangeOn).toBe(day(71));
});
