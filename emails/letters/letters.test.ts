import { describe, expect, test } from 'vitest';
import { checkStations } from '@/lib/compliance/check';
import { ACT_TYPES } from '@/lib/procedures/request';
import { act, day, RECEIVED, REFUSED, REMINDED } from '@/lib/procedures/request/testing/files';
import { A, B, HASH, lettersAfter } from '../testing/letters';

const LOWER = { ...A, eirpDbm: 55 };
const COUNTERED = [...RECEIVED, act('object', 30, { stations: [LOWER] })];
const SECOND_ROUND = [...REFUSED, act('propose', 40, { stations: [LOWER] }), act('receipt', 42)];
const ASKED = [...RECEIVED, act('ask-extra-time', 9, { until: day(100) })];
const DISPUTED = [...RECEIVED, act('dispute', 9, { reason: 'The date of receipt' })];
const textAfter = async (...given) => (await lettersAfter(...given))[0].text;

const LETTERS = [
  ['send', [act('send', 0)], 'within 10 weeks of receipt, as item 4.2 provides'],
  ['receipt', RECEIVED, 'ends on 12 May 2025 (10 weeks from receipt on 3 March 2025, item 4.2)'],
  ['receipt', [act('send', -3, { channel: 'email' }), act('receipt', 0)], 'no record of the covering fax'],
  ['receipt', SECOND_ROUND, 'your proposals of 12 April 2025'],
  ['remind', REMINDED.slice(0, 3), 'Unless you answer, or ask for extra time, within 2 weeks'],
  ['remind', [...SECOND_ROUND, act('remind', 114)], 'item 4.4 of the Arrangement. Unless you answer within 2 weeks'],
  ['remind', [...REMINDED, act('remind', 80)], 'repeats our urgent reminder of 14 May 2025 and moves no date'],
  ['remind', [...ASKED, act('remind', 102)], 'your silence will not be deemed to be agreement'],
  ['reminder-receipt', REMINDED, 'The last day for an answer is 30 May 2025'],
  ['ask-extra-time', ASKED, 'our silence in the meantime is not to be deemed agreement'],
  ['ask-extra-time', [...SECOND_ROUND, act('ask-extra-time', 50)], 'kindly confirm that you grant it'],
  ['grant-extra-time', [...ASKED, act('grant-extra-time', 10, { until: day(100) })], 'your answer by 11 June 2025'],
  ['agree', [...RECEIVED, act('agree', 9, { conditions: 'Tilt 4°' })], 'following conditions:\n\n    Tilt 4°'],
  ['agree', [...REMINDED, act('agree', 95, { conditions: 'Tilt 4°' })], 'remarks are not conditions'],
  ['agree', [...REFUSED, act('agree', 40)], 'objection is hereby lifted'],
  ['object', COUNTERED, 'Earlier: 61.25 dBm\nNow proposed: ►\u00a055 dBm'],
  ['propose', SECOND_ROUND.slice(0, -1), 'your objection of 2 April 2025'],
  ['accept-counter-proposal', [...COUNTERED, act('accept-counter-proposal', 33)], 'Agreed: ►\u00a055 dBm'],
  ['withdraw', [...RECEIVED, act('withdraw', 9, { assignments: ['B'] })], 'does not concern the other assignments'],
  ['dispute', DISPUTED, 'item 4.6'],
  ['close-dispute', [...DISPUTED, act('close-dispute', 10)], 'as closed'],
  ['send', [act('send', -3), act('receipt', 0), act('send', 5)], 'repeats ours of 28 February 2025 and moves no date'],
  ['agree', [act('send', -3, { letter: '12-34/567' }), act('agree', 9)], 'Your letter: 12-34/567 of 28 February 2025'],
];

describe('every letter', () => {
  test('is tried here, but for the acts that have none', () => {
    expect(new Set(['cover-fax', 'correct', ...LETTERS.map(([kind]) => kind)])).toEqual(new Set(ACT_TYPES));
  });

  test.each(LETTERS)('%s, case %#', async (kind, commands, words) => {
    const [letter, ...others] = await lettersAfter(commands);
    expect([letter.kind, others]).toEqual([kind, []]);
    expect(letter.text).toContain(words);
    expect(letter.text).toContain(HASH);
    expect(letter.text).not.toMatch(/[{}]|undefined|\bletter\.[a-z]|PREVIEW/);
    expect(letter.subject).toContain('LVA-2025-0001');
    expect(/reminder/i.test(letter.subject)).toBe(kind === 'remind');
    expect(letter.files[0].name).toMatch(/^LVA-2025-0001-[\w-]+\.pdf$/);
    expect(letter.files[0].content.subarray(0, 5).toString()).toBe('%PDF-');
  });
});

test('a request by e-mail brings its covering fax, and recording that fax brings nothing', async () => {
  const send = act('send', 0, { channel: 'email' });
  const letters = await lettersAfter([send]);
  expect(letters.map(({ kind }) => kind)).toEqual(['send', 'cover-fax']);
  expect(letters[1].text).toContain('by e-mail at office@rus.example');
  expect(await lettersAfter([send, act('cover-fax', 0)])).toEqual([]);
});

test('a request carries unrounded characteristics and the check', async () => {
  const text = await textAfter([act('send', 0)], { results: checkStations([A, B]) });
  for (const part of ['56.54123456789', A.name, B.name, '60; 61; 62', 'Result: ►\u00a0Not met'])
    expect(text).toContain(part);
});

test('an agreement gives only the assignments agreed, as last proposed', async () => {
  const text = await textAfter([...SECOND_ROUND, act('agree', 50, { assignments: ['A'] })]);
  expect(text).toContain('E.i.r.p. (dBm): 55\n');
  expect(text).not.toContain(B.name);
});

test('assignments in different positions are told apart', async () => {
  const text = await textAfter([
    ...RECEIVED,
    act('object', 5, { assignments: ['B'] }),
    act('agree', 9, { assignments: ['A', 'B'] }),
  ]);
  expect(text).toMatch(/As regards assignment A:(?:(?!lifted).)*As regards assignment B:.*lifted/s);
});

test('a preview says that it has not been sent', async () => {
  const [letter] = await lettersAfter(RECEIVED, { chainHash: undefined });
  expect(letter.html).toContain('HAS NOT BEEN SENT');
  expect(letter.files[0].name).toContain('preview');
});

test('an officer’s text stays text', async () => {
  const paragraph = '<b>Tilt</b> & {reference}';
  const [letter] = await lettersAfter(RECEIVED, { paragraph });
  expect(letter.text).toContain(paragraph);
  expect(letter.html).toContain('&lt;b&gt;Tilt&lt;/b&gt; &amp; {reference}');
});

test('a long list is cut short in the mail, which points to the PDF', async () => {
  const stations = Array.from({ length: 130 }, (_, index) => ({ ...A, id: `S${index}` }));
  expect(await textAfter([act('send', 0)], {}, stations)).toContain('30 more rows are in the attached PDF');
});

test('a letter gives the other Party’s own number, and no hint of assignments held back', async () => {
  const sent = [act('send', -3, { assignments: ['A'] }), act('withdraw', 9)];
  const text = await textAfter(sent, { theirReference: 'LVA-2025-0009' });
  expect(text).toContain('In your record: LVA-2025-0009');
  expect(text).not.toContain('other assignments');
});

test('a reminder does not claim consent for 820-821 MHz', async () => {
  const reminded = REMINDED.slice(0, 3);
  expect(await textAfter(reminded, {}, [{ ...A, frequencyMhz: 816 }])).toContain('820–821 MHz');
  expect(await textAfter(reminded, {}, [A])).not.toContain('820–821 MHz');
});
