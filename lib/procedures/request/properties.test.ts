import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACT_TYPES, allowedActs, deriveState } from '.';
import { act, attempt, day, enter, LATVIA_ALONE, newFile, RECEIVED, REMINDED } from './testing/files';

const OPTIONS = { seed: 2019, numRuns: 150 };

const commands = fc
  .tuple(
    fc.constantFrom(...ACT_TYPES.filter((type) => type !== 'correct')),
    fc.integer({ min: -5, max: 200 }),
    fc.constantFrom(undefined, ['A'], ['B']),
  )
  .map(([type, offset, assignments]) => act(type, offset, { assignments, until: day(offset + 30) }));

const files = fc
  .tuple(fc.constantFrom('LVA', 'RUS'), fc.constantFrom(RECEIVED, REMINDED), fc.array(commands, { maxLength: 10 }))
  .map(([party, start, rest]) =>
    rest.reduce(
      (file, command) => (attempt(file, command) === 'recorded' ? enter(file, [command]) : file),
      enter(newFile(party), start),
    ),
  );

test('consent is never deemed without a received reminder, or after extra time that bars it', () => {
  let deemed = 0;
  fc.assert(
    fc.property(files, (file) => {
      for (const { id, status, round, outcome } of deriveState(file, day(400)).assignments) {
        if (status !== 'deemed-agreed') continue;
        deemed += 1;
        const inRound = file.acts.filter(
          (each) => each.assignments.includes(id) && each.on >= round.sentOn && each.on < outcome.on,
        );
        const daysOf = (type: string) =>
          inRound.filter((each) => each.type === type).map((each) => Date.parse(each.on) / 864e5);
        const reminders = daysOf('remind').filter((on) => on > Math.min(...daysOf('receipt')) + 70);
        const received = daysOf('reminder-receipt').filter((on) => on >= Math.min(...reminders));
        expect(received).toContain(Date.parse(outcome.on) / 864e5 - 15);
        if (round.item === '4.2') expect(daysOf('ask-extra-time')).toEqual([]);
      }
    }),
    OPTIONS,
  );
  expect(deemed).toBeGreaterThan(20);
});

test('whatever is offered for today is accepted', () => {
  fc.assert(
    fc.property(files, (file) => {
      for (const { type, party, assignments, standing } of allowedActs(file, LATVIA_ALONE)) {
        if (standing === 'earlier') continue;
        expect(attempt(file, act(type, 500, { party, assignments, until: day(600) }))).toBe('recorded');
      }
    }),
    OPTIONS,
  );
});
