import { describe, expect, test, vi } from 'vitest';
import { readExchangeFile } from '@/lib/formats/exchange-file/exchange-file';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo } from '../../platform/clock';
import { db } from '../../database/client';
import { getExchangeFile } from '../exchange/outgoing';
import { addActor, openOffice, RUSSIA } from '../../jobs/testing/office';
import { enterPaperFile } from '../paper/enter-paper-file';
import { createRequest } from './create-request';
import { draftAnswer } from './draft-answer';
import { previewAct, recordAct } from './record-act';
import { readRequest } from './stored-request';

const office = openOffice();

const RADIO = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40 };
const base = (id, north = 0) => ({ id, ...RADIO, latitude: 56.4 + north, longitude: 27.8, service_radius_km: 1 });
const OBJECTION = { type: 'object', calculations: 'Too strong', counterProposal: 'Less power' };
const letterOf = async (reference, act) => (await previewAct(office.officer, reference, act)).letters[0];
const finding = ({ findings }, name) => findings.find(({ rule }) => rule === name);

test('an objection gives the results of what it refuses, then those of its counter-proposal', async () => {
  const reference = await office.received('RUS');
  await office.enter(reference, { ...OBJECTION, stations: [{ id: 'A', eirp_dbm: 10 }] });
  const { check, letters } = (await readRequest({ reference })).chain.at(-1);
  const [, refused, proposed] = letters[0].text.split(/^.*, against Article 2$/im);
  expect(letters[0].text).toMatch(/that we refuse, against.*Our counter-proposal, against/is);
  const eirpOf = (text) => [...text.matchAll(/Value: ([\d.]+)\sdBm/g)].map(([, value]) => Math.round(value));
  expect([eirpOf(refused), eirpOf(proposed)]).toEqual([[57, 57], [7]]);
  expect(refused).toContain('Not met');
  expect(check.refused.stations.map(({ eirpDbm }) => eirpDbm)).toEqual([60, 60]);
});

describe('the number that a letter cites', () => {
  const sent = { type: 'send', channel: 'fax', on: day(-3) };

  test.each([{ type: 'receipt' }, { type: 'agree' }, OBJECTION, { type: 'ask-extra-time' }, { type: 'dispute' }])(
    'is that of their own letter in $type',
    async (act) => {
      const reference = await office.file('RUS', { ...sent, letter: '07-12/345' });
      const { subject, text } = await letterOf(reference, act);
      expect(subject).toContain(`request 07-12/345 (our file ${reference})`);
      expect(text).toContain('Your letter: 07-12/345 of 28 February 2025');
      expect(text.replace(new RegExp(`our file:? ${reference}`, 'gi'), '')).not.toContain(reference);
    },
  );

  test('is their installation’s, for the assignments that it was given for', async () => {
    const reference = await office.file(
      'LVA',
      { type: 'send', channel: 'fax', assignments: ['A'] },
      { type: 'send', channel: 'fax', assignments: ['B'] },
      { type: 'receipt', assignments: ['A'], letter: 'R-1' },
      { type: 'ask-extra-time', assignments: ['A'], letter: 'R-2' },
    );
    const link = { theirHash: 'a', theirReference: 'LVA-2025-0007', theirNumber: 2, reference, number: 3 };
    await db().exchangedAct.create({ data: link });
    const ofA = await letterOf(reference, { type: 'withdraw', assignments: ['A'] });
    expect(ofA.subject).toBe(`Withdrawal: request ${reference} (LVA-2025-0007 in your record)`);
    expect(ofA.text).toContain('Your last letter: R-2 of 28 February 2025');
    expect((await letterOf(reference, { type: 'withdraw', assignments: ['B'] })).text).not.toMatch(/0007|R-2/);
  });

  test.each([
    ['4.1-9/88', 'coordination 4.1-9/88 (our file', 'our request 4.1-9/88 of 28 February 2025, to which'],
    [undefined, 'coordination of 28 February 2025 (our file', 'our request of 28 February 2025, to which'],
  ])('is that of the paper, %s, in a paper file’s reminder', async (letter, subject, sentence) => {
    moveClockTo(noon(80));
    const acts = [
      { ...sent, letter },
      { type: 'receipt', on: day(0) },
    ];
    const { reference } = await enterPaperFile(office.officer, { requestingParty: 'LVA', stations: [base('A')], acts });
    const reminder = await letterOf(reference, { type: 'remind', channel: 'email' });
    expect(reminder.subject).toContain(subject);
    expect(reminder.text.replace(/\s+/g, ' ')).toContain(sentence);
  });
});

describe('a confirmation of an earlier receipt', () => {
  const theirs = (type, offset, more) => ({ type, on: day(offset), letter: type, channel: 'fax', ...more });
  const received = [theirs('send', -3), { type: 'receipt', on: day(0) }];

  test.each([
    ['a request', [theirs('send', -3)], 'receipt', 0, 'on 3 March 2025. The period for our answer ends on 12 May 2025'],
    [
      'a request whose covering fax came later',
      [theirs('send', -3, { channel: 'email' }), theirs('cover-fax', 2)],
      'receipt',
      0,
      'on 3 March 2025. The period for our answer ends on 14 May 2025',
    ],
    [
      'a receipt already on record',
      received,
      'receipt',
      0,
      'on 3 March 2025. The period for our answer ends on 12 May',
    ],
    [
      'proposals',
      [...received, { ...OBJECTION, on: day(5) }, theirs('propose', 9, { calculations: 'See' })],
      'receipt',
      10,
      'your proposals of 12 March 2025 on request send on 13 March 2025',
    ],
    ['a reminder', [...received, theirs('remind', 72)], 'reminder-receipt', 74, 'for an answer is 30 May 2025'],
  ])('is dated today and mailed, for %s', async (_, before, type, offset, words) => {
    moveClockTo(noon(80));
    const reference = await office.file('RUS', ...before);
    expect(await letterOf(reference, { type, on: day(offset) })).toBeUndefined();
    const { number } = await office.enter(reference, { type, on: day(offset), confirmToday: true });
    await office.work(80);
    const mails = office.mailsTo(RUSSIA);
    expect(mails).toHaveLength(1);
    const { text } = (await readRequest({ reference })).chain.at(-1).letters[0];
    expect(text).toContain('Date: 22 May 2025');
    expect(text.replace(/\s+/g, ' ')).toContain(words);
    const { content } = await getExchangeFile(office.officer, reference, number);
    expect(readExchangeFile(content).act).toMatchObject({ type, on: day(offset) });
  });

  test('is refused for what is not our own receipt', async () => {
    const reference = await office.received();
    for (const type of ['receipt', 'withdraw'])
      await expect(office.enter(reference, { type, confirmToday: true })).rejects.toThrow('act-confirms-no-receipt');
  });
});

describe('with both Parties hosted', () => {
  const terminal = { ...base('T'), kind: 'terminal', frequency_mhz: 847, eirp_dbm: 23, serving_station: 'A' };

  async function sendTwoOf(stations, checkedWith) {
    vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
    const [latvian, russian] = [await addActor('LVA', 'admin'), await addActor('RUS', 'officer')];
    const { reference } = await createRequest(latvian, { requestingParty: 'LVA', stations, checkedWith });
    await recordAct(latvian, reference, {
      type: 'send',
      channel: 'fax',
      assignments: stations.slice(0, 2).map(({ id }) => id),
    });
    return { latvian, russian, reference };
  }

  test('an objection learns nothing of stations that were not sent', async () => {
    const { russian, reference } = await sendTwoOf([base('A'), terminal, base('held', 0.01)], [base('beside', 0.02)]);
    const preview = (station) => previewAct(russian, reference, { ...OBJECTION, stations: [station] });
    for (const id of ['held', 'beside', 'no-such']) {
      const { results } = await preview({ id: 'T', serving_station: id });
      expect(results[0].warnings).toContainEqual({ code: 'serving-not-found', values: { id } });
    }
    const { results } = await preview({ id: 'A', eirp_dbm: 40 });
    expect(finding(results[0], 'density').value).toBe(1);
  });

  test('a drafted answer counts the rest of the request, as far as its Party knows it', async () => {
    const stations = [base('A'), base('B', 0.01), base('held', 0.02)];
    const { latvian, russian, reference } = await sendTwoOf(stations, [base('beside', 0.03)]);
    const countFor = async (actor) => {
      const { studies } = await draftAnswer(actor, reference, { basis: 'article-2', assignments: ['A'] });
      return finding(studies[0], 'density').value;
    };
    expect([await countFor(russian), await countFor(latvian)]).toEqual([2, 4]);
  });
});
