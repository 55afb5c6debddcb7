import { expect, test } from 'vitest';
import { act, attempt, day, enter, newFile, RECEIVED, REFUSED } from './testing/files';

const SENT = [act('send', -3)];
const [A] = newFile().stations;
const correction = (fields) => ({ type: 'correct', corrects: 2, reason: 'A slip', ...fields });

test.for([
  ['invalid act-needs-channel', 'LVA', [], act('send', 0, { channel: undefined })],
  ['invalid act-needs-until', 'LVA', [...RECEIVED, act('ask-extra-time', 10)], act('grant-extra-time', 12)],
  ['invalid act-until-passed', 'RUS', RECEIVED, act('ask-extra-time', 10, { until: day(9) })],
  ['invalid act-needs-counter-proposal', 'RUS', RECEIVED, act('object', 10, { counterProposal: undefined })],
  ['invalid act-needs-assignments', 'LVA', RECEIVED, act('agree', 10, { assignments: [] })],
  ['invalid act-stray-station', 'LVA', REFUSED, act('propose', 40, { assignments: ['B'], stations: [A] })],
  ['invalid act-foreign-station', 'LVA', REFUSED, act('propose', 40, { stations: [{ ...A, party: 'RUS' }] })],
  ['conflict act-no-cover-fax-needed', 'LVA', SENT, act('cover-fax', 0)],
  ['conflict act-period-not-started', 'LVA', SENT, act('remind', 100)],
  ['conflict act-already-withdrawn', 'LVA', [...SENT, act('withdraw', 1)], act('withdraw', 2)],
  ['conflict act-no-refusal', 'LVA', RECEIVED, act('propose', 10)],
  ['conflict act-no-counter-proposal', 'LVA', RECEIVED, act('accept-counter-proposal', 40)],
  ['conflict act-already-disputed', 'LVA', [...REFUSED, act('dispute', 40)], act('dispute', 41)],
  ['conflict act-no-dispute', 'LVA', REFUSED, act('close-dispute', 40)],
  ['invalid correction-needs-change', 'LVA', RECEIVED, correction({})],
  ['invalid correction-needs-change', 'LVA', RECEIVED, correction({ voids: true, replacement: { on: day(1) } })],
  ['conflict correction-of-void', 'LVA', [...RECEIVED, correction({ voids: true })], correction({ voids: true })],
])('%s', ([expected, requestingParty, earlier, command]) => {
  expect(attempt(enter(newFile(requestingParty), earlier), command)).toBe(expected);
});

test('where both Parties are hosted, a correction of substance needs its evidence', () => {
  const command = correction({ replacement: { on: day(1) } });
  const both = { hostedParties: ['LVA', 'RUS'] };
  expect(attempt(enter(newFile(), RECEIVED), command, both)).toBe('invalid correction-needs-attachment');
});
