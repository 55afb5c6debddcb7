import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deriveState, sharedConditionsTest } from '.';
import { act, attempt, day, enter, newFile, RECEIVED, REFUSED, REMINDED, stateOfA } from './testing/files';

function asked(ids = ['A', 'B']) {
  const file = newFile('LVA', ids);
  return {
    ...file,
    stations: file.stations.map((each) => ({ ...each, operator: each.id, eirpDbm: 60, antennaHeightM: 40 })),
  };
}
const both = { assignments: ['A', 'B'] };

test('a consent holds the lower of what was asked and what is allowed', () => {
  const limits = { eirp_dbm: 50, antenna_height_m: 45, service_radius_km: 3 };
  const { outcome } = stateOfA(enter(asked(), [...RECEIVED, act('agree', 30, { limits })]), 30);
  expect(outcome).toMatchObject({ limits, station: { eirpDbm: 50, antennaHeightM: 40 }, asked: { eirpDbm: 60 } });
  expect(outcome.station.serviceRadiusKm).toBeUndefined();
});

test('each row binds its own assignment, beside what is said of all', () => {
  const particulars = [{ id: 'A', limits: { eirp_dbm: 45 }, conditions: 'By day', theirId: 'R-7' }];
  const agree = act('agree', 30, { ...both, limits: { eirp_dbm: 50 }, particulars });
  const state = deriveState(enter(asked(), [...RECEIVED, agree]), day(30));
  expect(
    state.assignments.map(({ theirId, outcome }) => [theirId, outcome.station.eirpDbm, outcome.conditions]),
  ).toEqual([
    ['R-7', 45, 'By day'],
    [undefined, 50, undefined],
  ]);
  expect(sharedConditionsTest(state)(state.assignments[0])).toBe(false);
});

test('a row that adds to words written for two operators is withheld with them', () => {
  const agree = act('agree', 30, {
    ...both,
    conditions: 'B must move',
    particulars: [{ id: 'A', conditions: 'By day' }],
  });
  const state = deriveState(enter(asked(), [...RECEIVED, agree]), day(30));
  expect(state.assignments.map(sharedConditionsTest(state))).toEqual([true, true]);
});

test('limits that come after deemed consent bind nobody', () => {
  const file = enter(asked(), [...REMINDED, act('agree', 95, { limits: { eirp_dbm: 50 } })]);
  expect(stateOfA(file, 95).outcome.station.eirpDbm).toBe(60);
  expect(deriveState(file, day(95)).acts.at(-1).flags).toMatchObject([{ code: 'conditions-after-consent' }]);
});

test('accepting a counter-proposal in words takes its figures', () => {
  const file = enter(asked(), [...REFUSED, act('accept-counter-proposal', 40, { limits: { eirp_dbm: 54 } })]);
  expect(stateOfA(file, 40).outcome).toMatchObject({ conditions: '6 dB less', station: { eirpDbm: 54 } });
});

test('a correction adds figures to a consent, and takes them away', () => {
  const correct = (limits) =>
    ({ type: 'correct', corrects: 3, reason: 'As in the letter', replacement: { limits } }) as const;
  const added = enter(asked(), [...RECEIVED, act('agree', 30, { conditions: '50 dBm' }), correct({ eirp_dbm: 50 })]);
  expect(stateOfA(added, 30).outcome.station.eirpDbm).toBe(50);
  expect(stateOfA(enter(added, [correct({})]), 30).outcome.station.eirpDbm).toBe(60);
});

test('our own refusal needs its grounds for every assignment, in one text or in each row', () => {
  const file = enter({ ...newFile('RUS') }, RECEIVED);
  const row = (id) => ({ id, calculations: '61 dB', counterProposal: `Move ${id}` });
  const object = (particulars) => ({ type: 'object', ...both, particulars }) as const;
  expect(attempt(file, object([row('A')]))).toBe('invalid act-needs-calculations');
  const { assignments } = deriveState(enter(file, [object([row('A'), row('B')])]), day(500));
  expect(assignments.map(({ counterProposal }) => counterProposal.text)).toEqual(['Move A', 'Move B']);
});

test.each([
  [act('agree', 30, { particulars: [{ id: 'A', conditions: 'By day' }] }), 'particular-not-named'],
  [act('agree', 30, { ...both, particulars: [{ id: 'A' }, { id: 'A' }] }), 'particular-twice'],
  [act('agree', 30, { ...both, particulars: [{ id: 'A', counterProposal: 'Less' }] }), 'particular-stray'],
  [act('object', 30, { ...both, particulars: [{ id: 'A', limits: { eirp_dbm: 1 } }] }), 'particular-stray'],
  [act('object', 30, { limits: { eirp_dbm: 50 } }), 'act-stray-terms'],
])('what an answer cannot carry is refused, not dropped (%#)', (command, code) => {
  expect(attempt(enter(asked(), RECEIVED), command)).toBe(`invalid ${code}`);
});

test('whatever is entered later, with whatever day, a consent stays within its limits', () => {
  const later = fc.record({
    type: fc.constantFrom('agree', 'propose', 'object', 'accept-counter-proposal', 'receipt'),
    offset: fc.integer({ min: 1, max: 60 }),
    eirpDbm: fc.integer({ min: 51, max: 70 }),
  });
  const start = enter(asked(['A']), [...RECEIVED, act('object', 10), act('agree', 30, { limits: { eirp_dbm: 50 } })]);
  const property = fc.property(fc.array(later, { maxLength: 5 }), (steps) => {
    const file = steps.reduce((current, { type, offset, eirpDbm }) => {
      const stations = type === 'propose' || type === 'object' ? [{ ...start.stations[0], eirpDbm }] : undefined;
      const command = act(type, offset, { stations });
      return attempt(current, command) === 'recorded' ? enter(current, [command]) : current;
    }, start);
    expect(stateOfA(file, 100).outcome.station.eirpDbm).toBe(50);
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});
