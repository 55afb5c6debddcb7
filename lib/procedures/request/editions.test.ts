import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIRST_EDITION } from '@/lib/arrangement/edition';
import { reviseEdition } from '@/lib/arrangement/revise-edition';
import { ACT_TYPES, deriveState } from '.';
import { act, attempt, day, enter, newFile, noon, RECEIVED, REMINDED, stateOfA } from './testing/files';

const from = (offset, changes, id?) =>
  reviseEdition(FIRST_EDITION, { inForceFrom: day(offset), letter: 'E', ...changes }, id);
const under = (...editions) => ({ ...newFile(), editions: editions.map((edition) => ({ edition })) });
const enteredLate = (file, edition, offset) => ({
  ...file,
  editions: [...(file.editions ?? []), { edition, late: { on: day(offset), afterAct: file.acts.length } }],
});

test.each([
  [-3, 28],
  [-2, 70],
])('four weeks from day %i: a request sent on day -3 has %i days in every round', (offset, days) => {
  const editions = [from(offset, { responsePeriodWeeks: 4 }), from(10, { responsePeriodWeeks: 6 })];
  const file = enter(under(...editions), [...RECEIVED, act('object', 20)]);
  const stations = file.stations.map((station) => ({ ...station, eirpDbm: 50 }));
  const proposed = enter(file, [act('propose', 30, { stations }), act('receipt', 32)]);
  expect([stateOfA(proposed, 1).dueOn, stateOfA(proposed, 33).dueOn]).toEqual([day(days), day(32 + days)]);
});

test.each([
  [-3, false],
  [-2, true],
])('item 2.3 agreed from day %i: silence leaves out 820-821 MHz: %s', (offset, isLeftOut) => {
  const file = under(from(offset, { figures: { unagreedField1Mhz: 15, unagreedField5Mhz: 22 } }));
  const stations = file.stations.map((station) => ({ ...station, frequencyMhz: 816 }));
  const { outcome } = stateOfA(enter({ ...file, stations }, REMINDED), 89);
  expect(outcome).toMatchObject({ basis: 'deemed-agreed', excludes820To821Mhz: isLeftOut });
});

test('a late edition moves a final period on its last day, and not on the day after', () => {
  const [file, longer] = [enter(newFile(), REMINDED), from(-10, { finalPeriodWeeks: 4 })];
  expect(stateOfA(enteredLate(file, longer, 88), 89)).toMatchObject({ status: 'final-period', dueOn: day(102) });
  expect(stateOfA(enteredLate(file, longer, 89), 89).outcome).toMatchObject({ basis: 'deemed-agreed', on: day(89) });
});

const weeks = fc.record({
  responsePeriodWeeks: fc.integer({ min: 1, max: 20 }),
  finalPeriodWeeks: fc.integer({ min: 1, max: 8 }),
});
const step = fc.record({
  type: fc.constantFrom(...ACT_TYPES, 'remind', 'reminder-receipt', 'receipt', 'edition', 'edition', 'edition'),
  waitDays: fc.nat(30),
  backDays: fc.oneof(fc.constant(0), fc.nat(60)),
  assignments: fc.constantFrom(undefined, ['A'], ['B']),
  pick: fc.nat(20),
  weeks,
});

test('an edition entered late undoes and re-dates no consent, and gives its periods to every running round', () => {
  const seen = { deemed: 0, agreed: 0, running: 0 };
  fc.assert(
    fc.property(
      fc.constantFrom(RECEIVED, REMINDED),
      fc.array(step, { minLength: 4, maxLength: 14 }),
      (start, steps) => {
        let [file, today] = [enter(newFile(), start), start === RECEIVED ? 0 : 74];
        for (const [index, { type, waitDays, backDays, assignments, pick, weeks }] of steps.entries()) {
          today += waitDays;
          if (type !== 'edition') {
            const stations = file.stations.map((station) => ({ ...station, eirpDbm: 30 + index }));
            const command =
              type === 'correct'
                ? {
                    type,
                    corrects: 1 + (pick % file.acts.length),
                    replacement: { on: day(today - backDays) },
                    reason: 'Slip',
                  }
                : act(type, today - backDays, {
                    assignments,
                    until: day(today + 30),
                    ...(type === 'propose' && { stations }),
                  });
            if (attempt(file, command, { now: noon(today) }) === 'recorded')
              file = enter(file, [command], { now: noon(today) });
            continue;
          }
          const before = deriveState(file, day(today)).assignments;
          file = enteredLate(file, from(-100, weeks, `edition-${index}`), today);
          deriveState(file, day(today)).assignments.forEach((after, position) => {
            const { outcome, status, round } = before[position];
            if (outcome) {
              seen[status === 'agreed' ? 'agreed' : 'deemed'] += 1;
              expect([after.status, after.outcome]).toEqual([status, outcome]);
            } else if (round && !round.closedOn) {
              seen.running += 1;
              expect(after.round.edition).toMatchObject(weeks);
            }
          });
        }
      },
    ),
    { seed: 2019, numRuns: 200 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});
