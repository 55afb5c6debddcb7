import { describe, expect, test } from 'vitest';
import { allowedActs, deriveState, hasLetter } from '.';
import {
  act,
  attempt,
  day,
  enter,
  LATVIA_ALONE,
  newFile,
  noon,
  RECEIVED,
  REFUSED,
  REMINDED,
  stateOfA,
} from './testing/files';

const [station] = newFile().stations;
const PROPOSED = [...REFUSED, act('propose', 40), act('receipt', 41)];

test.each([
  ['an act in the future', 'LVA', RECEIVED, act('agree', 501), 'invalid act-in-future'],
  ['an unknown assignment', 'LVA', RECEIVED, act('agree', 5, { assignments: ['Z'] }), 'invalid act-unknown-assignment'],
  ['their answer with no reference', 'LVA', RECEIVED, act('agree', 5, { letter: ' ' }), 'invalid act-needs-letter'],
  ['a receipt with no reference', 'LVA', RECEIVED, act('receipt', 5, { letter: undefined }), 'recorded'],
  ['their answer before the request', 'LVA', RECEIVED, act('agree', -4), 'conflict act-before-answered'],
  ['their answer to a draft', 'LVA', [], act('agree', 5), 'conflict act-not-sent'],
  ['our reminder on R + 70', 'LVA', RECEIVED, act('remind', 70), 'conflict act-reminder-too-early'],
  ['our reminder on R + 71', 'LVA', RECEIVED, act('remind', 71), 'recorded'],
  ['our second reminder', 'LVA', REMINDED, act('remind', 75), 'recorded'],
  ['the receipt of no reminder', 'LVA', RECEIVED, act('reminder-receipt', 80), 'conflict act-no-reminder'],
  [
    'a receipt before its proposals',
    'LVA',
    [...REFUSED, act('propose', 40)],
    act('receipt', 39),
    'conflict act-before-answered',
  ],
  ['our bare objection', 'RUS', RECEIVED, act('object', 5, { calculations: '' }), 'invalid act-needs-calculations'],
  ['our second objection', 'RUS', REFUSED, act('object', 31), 'conflict act-already-refused'],
  ['our objection on Q + 15', 'RUS', REMINDED, act('object', 89), 'conflict act-already-deemed-agreed'],
  [
    'our second agreement, dated first',
    'RUS',
    [...RECEIVED, act('agree', 9)],
    act('agree', 5),
    'conflict act-already-agreed',
  ],
  ['our empty proposals', 'LVA', REFUSED, act('propose', 40, { calculations: '' }), 'invalid act-empty-proposals'],
  ['their proposals with no refusal', 'RUS', RECEIVED, act('propose', 40), 'recorded'],
  [
    'a grant that nobody asked for',
    'LVA',
    PROPOSED,
    act('grant-extra-time', 50, { until: day(200) }),
    'conflict act-extra-time-not-asked',
  ],
  [
    'one receipt for two rounds',
    'LVA',
    [...REFUSED, act('propose', 40, { assignments: ['A'] }), act('propose', 41)],
    act('receipt', 42),
    'invalid act-several-rounds',
  ],
])('%s', (_, party, past, command, expected) => {
  expect(attempt(enter(newFile(party), past), command)).toBe(expected);
});

test.each([
  [
    'the earliest receipt counts, whenever entered',
    [...RECEIVED, act('receipt', -1), act('send', 4)],
    10,
    { dueOn: day(69) },
  ],
  ['an answer needs no receipt', [act('send', -3), act('agree', 5)], 5, { status: 'agreed', answerBy: null }],
  ['a refusal in time, entered late, undoes consent', [...REMINDED, act('object', 88)], 200, { status: 'objected' }],
  [
    'a refusal is lifted by agreeing',
    [...REFUSED, act('agree', 31, { conditions: 'Tilt' })],
    31,
    { outcome: { conditions: 'Tilt' } },
  ],
  [
    'late conditions bind nobody',
    [...REMINDED, act('agree', 89, { conditions: 'Tilt' })],
    89,
    { status: 'agreed', outcome: { conditions: undefined } },
  ],
  ['consent can be withdrawn from', [...REMINDED, act('withdraw', 99)], 99, { status: 'withdrawn', outcome: null }],
  [
    'extra time shortens nothing',
    [...RECEIVED, act('ask-extra-time', 5, { until: day(20) })],
    70,
    { status: 'extra-time', dueOn: day(70) },
  ],
  [
    'the day named last governs',
    [
      ...RECEIVED,
      act('ask-extra-time', 5, { until: day(120) }),
      act('ask-extra-time', 6, { until: day(100) }),
      act('ask-extra-time', 7),
    ],
    101,
    { status: 'overdue', dueOn: day(100) },
  ],
  [
    'extra time before the receipt bars consent',
    [...REMINDED, act('ask-extra-time', -1)],
    300,
    { status: 'extra-time', dueOn: null },
  ],
  ['extra time after consent is too late', [...REMINDED, act('ask-extra-time', 89)], 90, { status: 'deemed-agreed' }],
  [
    'a missing fax does not move answerBy',
    [act('send', -3, { channel: 'email' }), act('receipt', 0)],
    9,
    { status: 'awaiting-receipt', answerBy: day(70) },
  ],
  [
    'an accepted counter-proposal is what was agreed',
    [...RECEIVED, act('object', 9, { stations: [{ ...station, eirpDbm: 40 }] }), act('accept-counter-proposal', 10)],
    10,
    { outcome: { basis: 'counter-proposal-accepted', station: { eirpDbm: 40 }, conditions: '6 dB less' } },
  ],
  [
    'either Party closes a dispute',
    [...RECEIVED, act('dispute', 1), act('close-dispute', 2, { party: 'RUS' })],
    2,
    { disputed: false },
  ],
])('%s', (_, acts, offset, expected) => {
  expect(stateOfA(enter(newFile(), acts), offset)).toMatchObject(expected);
});

test.each([
  [815, false],
  [815.1, true],
])('deemed consent at %d MHz leaves out 820-821 MHz: %s', (frequencyMhz, expected) => {
  const file = enter({ ...newFile(), stations: [{ ...station, frequencyMhz }] }, REMINDED);
  expect(stateOfA(file, 89).outcome).toMatchObject({ on: day(89), excludes820To821Mhz: expected });
});

describe('corrections', () => {
  const correct = (corrects, change) => ({ type: 'correct', corrects, reason: 'Misread', ...change });

  test('a moved receipt makes the reminder early, and voiding the correction restores consent', () => {
    const moved = enter(newFile(), [...REMINDED, correct(2, { replacement: { on: day(10) } })]);
    expect(stateOfA(moved, 100)).toMatchObject({ status: 'reminder-due', dueOn: day(80) });
    expect(deriveState(moved, day(100)).acts[2].flags[0].code).toBe('reminder-too-early');
    expect(stateOfA(enter(moved, [correct(5, { voids: true })]), 100).status).toBe('deemed-agreed');
    expect(stateOfA(enter(moved, [correct(5, { replacement: { on: day(1) } })]), 5).dueOn).toBe(day(71));
  });

  test.each([
    [correct(1, { voids: true }), 'conflict correction-strands-act'],
    [correct(3, { replacement: { on: day(70) } }), 'conflict correction-breaks-rules'],
    [correct(2, { replacement: { on: day(501) } }), 'invalid act-in-future'],
    [correct(2, { replacement: { until: day(9) } }), 'invalid correction-wrong-field'],
    [correct(2, { voids: true, reason: '' }), 'invalid correction-needs-reason'],
    [correct(9, { voids: true }), 'invalid correction-needs-act'],
  ])('%j is refused', (command, expected) => {
    expect(attempt(enter(newFile(), REMINDED), command)).toBe(expected);
  });

  describe('where both Parties are hosted', () => {
    const as = (actingParty, offset) => ({ actingParty, hostedParties: ['LVA', 'RUS'], now: noon(offset) });
    const sent = enter(newFile(), [act('send', 0)], as('LVA', 0));
    const agreed = enter(sent, [act('agree', 5)], as('RUS', 5));
    const agreedOnPaper = enter(sent, [act('agree', 4, { hasAttachment: true })], as('RUS', 5));
    const undo = correct(2, { voids: true, hasAttachment: true });

    test.each([
      [sent, act('agree', 99), 'LVA', 'forbidden act-of-other-party'],
      [sent, act('dispute', 6, { party: 'RUS' }), 'LVA', 'forbidden act-of-other-party'],
      [sent, act('receipt', 6), 'LVA', 'invalid act-needs-proof'],
      [sent, act('receipt', 6, { hasAttachment: true }), 'LVA', 'recorded'],
      [sent, act('receipt', 5), 'RUS', 'invalid act-needs-attachment'],
      [agreed, undo, 'LVA', 'forbidden correction-not-yours'],
      [agreed, undo, 'RUS', 'conflict correction-of-delivered'],
      [agreedOnPaper, undo, 'RUS', 'conflict correction-undoes-outcome'],
    ])('case %#', (file, command, party, expected) => {
      expect(attempt(file, command, as(party, 6))).toBe(expected);
    });

    test('only an act of today sends a letter', () => {
      expect([agreed, agreedOnPaper].map((file) => hasLetter(file.acts[1], ['LVA', 'RUS']))).toEqual([true, false]);
    });
  });
});

test('after deemed consent a refusal is offered only with an earlier day', () => {
  const offers = allowedActs(enter(newFile(), REMINDED), LATVIA_ALONE);
  expect(offers.find(({ type }) => type === 'object')).toMatchObject({ standing: 'earlier', mode: 'record' });
});
