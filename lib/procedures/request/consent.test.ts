import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allowedActs, currentState, deriveState } from '.';
import { rootOf } from '@/lib/record/corrections';
import { act, attempt, day, enter, LATVIA_ALONE, newFile, noon, RECEIVED, REFUSED, stateOfA } from './testing/files';
import { commandOf, tries } from './testing/histories';

function at60(party) {
  const file = newFile(party);
  return { ...file, stations: file.stations.map((station) => ({ ...station, eirpDbm: 60 })) };
}
const at = (party, eirpDbm) => ({ stations: [{ ...at60(party).stations[0], eirpDbm }] });
const correct = (corrects, change) => ({ type: 'correct', corrects, reason: 'Misread', ...change });
const flagsOf = (file, number) =>
  deriveState(file, day(5000))
    .acts.find((each) => each.number === number)
    .flags.flatMap(({ code, assignments }) => (assignments.includes('A') ? code : []));
function outcomeOfA(file) {
  const { outcome, station, status } = stateOfA(file, 500);
  if (outcome) expect(station).toEqual(outcome.station);
  return outcome ? [outcome.basis, outcome.station.eirpDbm, outcome.conditions].join(' ').trim() : status;
}

test.each(['propose', 'accept-counter-proposal'])(
  'a back-dated %s cannot change what the other hosted Party agreed to',
  (type) => {
    const refused = enter(newFile(), REFUSED);
    const agreed = enter(refused, [act('agree', 50)]);
    const stations = type === 'propose' ? [{ ...refused.stations[0], eirpDbm: 70 }] : undefined;
    const command = act(type, 40, { hasAttachment: true, stations });
    const both = { hostedParties: ['LVA', 'RUS'] };
    expect(attempt(refused, command, both)).toBe('recorded');
    expect(attempt(agreed, command, both)).toBe('conflict act-already-agreed');
  },
);

const SILENCE = [act('receipt', 42), act('remind', 113), act('reminder-receipt', 114)];

describe.each(['LVA', 'RUS'])('a consent to a request of %s covers what it was recorded for', (party) => {
  const power = (eirpDbm) => at(party, eirpDbm);
  const offered = [...RECEIVED, act('object', 30, power(50))];
  const accept = (offset) => act('accept-counter-proposal', offset);
  const proposed = [...REFUSED, act('propose', 40, power(55))];

  test.each([
    ['proposals cross it', [...REFUSED, act('agree', 500), act('propose', 493, power(66))], 'agreed 60', 5],
    [
      'its proposals are corrected',
      [...proposed, act('agree', 50), correct(4, { replacement: power(66) })],
      'agreed 55',
      4,
    ],
    [
      'proposals cross an acceptance',
      [...offered, accept(50), act('propose', 40, power(66))],
      'counter-proposal-accepted 50 6 dB less',
      5,
    ],
    [
      'crossing proposals run into silence',
      [...REFUSED, act('agree', 200, { conditions: 'Tilt' }), act('propose', 40, power(66)), ...SILENCE],
      'agreed 60 Tilt',
      5,
    ],
  ])('when %s, which is flagged', (_, acts, expected, proposals) => {
    const file = enter(at60(party), acts);
    expect(outcomeOfA(file)).toBe(expected);
    expect(flagsOf(file, proposals)).toEqual(['crossed-by-consent']);
  });

  test.each([
    ['its proposals are voided', [...proposed, act('agree', 50), correct(4, { voids: true })], 'agreed 55'],
    ['an acceptance crosses it', [...offered, act('agree', 50), accept(40)], 'agreed 60'],
    [
      'the counter-proposal is corrected',
      [...offered, accept(40), correct(3, { replacement: { ...power(58), counterProposal: 'Any' } })],
      'counter-proposal-accepted 50 6 dB less',
    ],
    [
      'earlier proposals turn up after silence',
      [...proposed, ...SILENCE, act('propose', 39, power(66))],
      'deemed-agreed 55',
    ],
    [
      'proposals are corrected after silence',
      [...proposed, ...SILENCE, correct(4, { replacement: power(66) })],
      'deemed-agreed 55',
    ],
    [
      'its own day is corrected, after proposals crossed it',
      [...REFUSED, act('agree', 500), act('propose', 493, power(66)), correct(4, { replacement: { on: day(499) } })],
      'agreed 60',
    ],
  ])('when %s', (_, acts, expected) => expect(outcomeOfA(enter(at60(party), acts))).toBe(expected));

  test.each([
    [
      'it is voided and entered again',
      [...REFUSED, act('agree', 50), act('propose', 40, power(55)), correct(4, { voids: true }), act('agree', 50)],
      'agreed 55',
    ],
    [
      'its mistyped day is put right',
      [...proposed, act('agree', 35), correct(5, { replacement: { on: day(53) } })],
      'agreed 55',
    ],
    [
      'the objection that was accepted is voided',
      [...offered, accept(40), correct(3, { voids: true })],
      'reminder-due',
    ],
  ])('unless %s', (_, acts, expected) => expect(outcomeOfA(enter(at60(party), acts))).toBe(expected));

  test('a slip in typing proposals can be put right until consent is deemed', () => {
    const received = enter(at60(party), [...proposed, SILENCE[0], correct(4, { replacement: power(45) })], {
      now: noon(50),
    });
    expect(outcomeOfA(enter(received, SILENCE.slice(1)))).toBe('deemed-agreed 45');
  });
});

test('silence covers the letter that was received, not a later correction of it', () => {
  const sent = enter(enter(at60('LVA'), REFUSED, { now: noon(40) }), [act('propose', 40, at('LVA', 55))], {
    now: noon(40),
  });
  const corrected = enter(sent, [SILENCE[0], correct(4, { replacement: at('LVA', 66) })], { now: noon(43) });
  expect(outcomeOfA(enter(corrected, SILENCE.slice(1)))).toBe('deemed-agreed 55');
  expect(flagsOf(corrected, 5)).toEqual(['other-characteristics']);
});

test('words alone amend the characteristics that our letter refused, not proposals that crossed it', () => {
  const refused = enter(at60('RUS'), [...REFUSED, act('propose', 40, at('RUS', 55)), act('object', 500)]);
  const file = enter(refused, [act('propose', 39, at('RUS', 66)), act('accept-counter-proposal', 500)]);
  expect(outcomeOfA(file)).toBe('counter-proposal-accepted 55 6 dB less');
});

test.each([
  ['the same figures', {}],
  ['another name', { name: 'Zilupe 2' }],
])('a counter-proposal with %s and no words is none', (_, change) => {
  const stations = [{ ...at60('LVA').stations[0], ...change }];
  const file = enter(at60('LVA'), [...RECEIVED, act('object', 30, { counterProposal: '', stations })]);
  expect(flagsOf(file, 3)).toEqual(['lacks-counter-proposal']);
  expect(allowedActs(file, LATVIA_ALONE).map(({ type }) => type)).not.toContain('accept-counter-proposal');
  expect(attempt(file, act('accept-counter-proposal', 40))).toBe('conflict act-no-counter-proposal');
});

test('proposals that change nothing and calculate nothing open no round', () => {
  const proposals = (party) => act('propose', 40, { calculations: '', assignments: ['A'], ...at(party, 60) });
  expect(attempt(enter(at60('LVA'), REFUSED), proposals('LVA'))).toBe('conflict act-empty-proposals');
  expect(outcomeOfA(enter(at60('RUS'), [...REFUSED, proposals('RUS')]))).toBe('objected');
});

test('in any history, a consent keeps its figures until it is itself corrected', () => {
  const seen = { consents: 0, crossed: 0 };
  fc.assert(
    fc.property(fc.constantFrom('LVA', 'RUS'), fc.array(tries, { minLength: 8, maxLength: 25 }), (party, all) => {
      let [file, today] = [enter(at60(party), REFUSED, { now: noon(40) }), 40];
      const recorded = new Map();
      for (const each of all) {
        today += each.wait;
        const context = { now: noon(today) };
        const entries = file.acts.map(({ number }) => number);
        const command = commandOf(each, today, entries, (power) => at(party, power).stations[0]);
        if (attempt(file, command, context) !== 'recorded') continue;
        const before = currentState(file, context.now).assignments[0].outcome;
        file = enter(file, [command], context);
        const root = rootOf(file.acts, file.acts.at(-1));
        if (command.replacement?.on) recorded.delete(root.number);
        const { outcome } = currentState(file, context.now).assignments[0];
        if (!outcome?.act) continue;
        expect(outcome.station).toEqual(recorded.get(outcome.act) ?? outcome.station);
        recorded.set(outcome.act, outcome.station);
        if (before?.act && command.type !== 'correct') expect(outcome.station).toEqual(before.station);
      }
      seen.consents += recorded.size;
      seen.crossed += file.acts.filter(({ number }) => flagsOf(file, number).includes('other-characteristics')).length;
    }),
    { seed: 2019, numRuns: 300 },
  );
  expect(seen.consents).toBeGreaterThan(100);
  expect(seen.crossed).toBeGreaterThan(10);
});
