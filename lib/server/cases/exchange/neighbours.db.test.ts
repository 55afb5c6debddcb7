import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { digestOf } from '@/lib/record/chain';
import { isRefusal } from '@/lib/i18n/problem';
import { isReceipt, partyOf } from '@/lib/procedures/request';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { commandOf, tries } from '@/lib/procedures/request/testing/histories';
import { moveClockTo } from '../../platform/clock';
import { db } from '../../database/client';
import { getRequest } from '../requests/get-request';
import { refreshStaleProjections } from '../requests/projection';
import { recordAct } from '../requests/record-act';
import { openNeighbours } from './testing/neighbours';

const { inside, newCase } = openNeighbours();
beforeEach(() => moveClockTo(noon(0)));

const SEND = { type: 'send', channel: 'fax' };
const OBJECT = { type: 'object', calculations: '70 dB', counterProposal: 'Less' };
const at = (eirp_dbm) => ({ stations: [{ id: 'A', eirp_dbm }] });
const viewOf = ({ references }, party) => inside(party, (officer) => getRequest(officer, references[party]));

/** Statuses, dates and figures, on the page and in the register, which must be the same on both sides. */
async function agreedView(file) {
  const [latvian, russian] = [await shownIn(file, 'LVA'), await shownIn(file, 'RUS')];
  expect(latvian).toEqual(russian);
  return latvian;
}

async function shownIn(file, party) {
  const { state } = await viewOf(file, party);
  await refreshStaleProjections();
  const entries = await db().registerEntry.findMany({
    where: { reference: file.references[party], fallenAway: false },
  });
  return state.assignments.map(({ id, status, dueOn, answerBy, station, outcome }) => {
    const entry = entries.find((each) => each.station.id === id);
    if (outcome) expect(entry).toMatchObject({ station: outcome.station, conditions: outcome.conditions ?? null });
    else expect(entry?.basis ?? 'pending').toBe('pending');
    return { status, dueOn, answerBy, station, on: outcome?.on, conditions: outcome?.conditions };
  });
}

async function caseWith(...acts) {
  const file = await newCase();
  for (const [party, input] of [['RUS', SEND], ...acts]) await (await file.make(party, input)).deliver();
  return file;
}

test('proposals that cross a consent leave it at its figures, on both sides', async () => {
  const file = await caseWith(['LVA', OBJECT]);
  moveClockTo(noon(3));
  const proposals = await file.make('RUS', { type: 'propose', channel: 'fax', ...at(66) });
  moveClockTo(noon(10));
  await (await file.make('LVA', { type: 'agree' })).deliver();
  await proposals.deliver();
  expect((await agreedView(file))[0]).toMatchObject({ status: 'agreed', station: { eirpDbm: 60 } });
  for (const party of ['LVA', 'RUS']) {
    const { flags } = (await viewOf(file, party)).state.acts.find(({ type }) => type === 'propose');
    expect(flags).toMatchObject([{ code: 'crossed-by-consent' }]);
  }
});

/** As the release wrote it. */
function withoutEntry(content) {
  const envelope = JSON.parse(content);
  delete envelope.content.entry;
  return JSON.stringify({ ...envelope, sha256: digestOf(envelope.content) });
}

test.each([
  ['as written now', (content) => content],
  ['of an older installation', withoutEntry],
])('two files of one day, %s, may be recorded out of order', async (_, written) => {
  const file = await caseWith(['LVA', { type: 'receipt' }]);
  const first = await file.make('LVA', { type: 'ask-extra-time', until: day(120) });
  const second = await file.make('LVA', { type: 'ask-extra-time', until: day(100) });
  for (const { deliver, content } of [second, first]) await deliver(written(content));
  expect((await agreedView(file))[0].dueOn).toBe(day(100));
});

test('proof of receipt has a file, which makes no letter where it is recorded', async () => {
  const file = await caseWith(['RUS', { type: 'receipt' }]);
  moveClockTo(noon(72));
  const reminder = await file.make('RUS', { type: 'remind', channel: 'fax' });
  const proof = await file.make('RUS', { type: 'reminder-receipt' });
  expect([reminder, proof].map(({ content }) => JSON.parse(content).version)).toEqual([1, 2]);
  for (const { deliver } of [proof, reminder]) await deliver();
  moveClockTo(noon(87));
  expect((await agreedView(file))[0]).toMatchObject({ status: 'deemed-agreed', on: day(87) });
  const { chain, exchangeable } = await viewOf(file, 'LVA');
  expect([chain.flatMap(({ letters }) => letters), exchangeable]).toEqual([[], []]);
});

test('assignments that are sent later join their request on the other side', async () => {
  const file = await newCase();
  const first = await (await file.make('RUS', { ...SEND, assignments: ['A'] })).deliver();
  const later = await (await file.make('RUS', { ...SEND, assignments: ['B'] })).deliver();
  expect(later).toEqual({ reference: first.reference, number: 2, added: true });
  await (await file.make('LVA', { type: 'agree' })).deliver();
  expect((await agreedView(file)).map(({ status }) => status)).toEqual(['agreed', 'agreed']);
});

test('a correction waits for the file that it corrects, and names it', async () => {
  const file = await caseWith();
  const receipt = await file.make('LVA', { type: 'receipt' });
  const correction = await file.make('LVA', { type: 'correct', corrects: receipt.number, reason: 'Slip', voids: true });
  await expect(correction.deliver()).rejects.toMatchObject({
    kind: 'conflict',
    problems: [{ code: 'exchange-corrects-unknown', values: { name: `${file.references.LVA}-2.borderband.json` } }],
  });
});

test('a correction that is held back until consent is deemed is refused', async () => {
  const file = await caseWith(['LVA', OBJECT]);
  moveClockTo(noon(2));
  const proposals = await file.make('RUS', { type: 'propose', channel: 'fax', on: day(1), ...at(55) });
  await proposals.deliver();
  await (await file.make('LVA', { type: 'receipt' })).deliver();
  const correction = await file.make('RUS', {
    type: 'correct',
    corrects: proposals.number,
    reason: 'Slip',
    replacement: at(66),
  });
  moveClockTo(noon(73));
  for (const input of [{ type: 'remind', channel: 'fax' }, { type: 'reminder-receipt' }])
    await (await file.make('RUS', input)).deliver();
  moveClockTo(noon(90));
  await expect(correction.deliver()).rejects.toMatchObject({
    kind: 'conflict',
    problems: [{ code: 'exchange-changes-consent' }],
  });
});

test('a letter that was typed in comes before the file that follows it that day', async () => {
  const file = await caseWith(['LVA', OBJECT]);
  await file.make('RUS', { type: 'propose', channel: 'fax', ...at(55) });
  const proof = await file.make('RUS', { type: 'receipt' });
  const typed = { type: 'propose', channel: 'fax', letter: '7', ...at(55) };
  await inside('LVA', (officer) => recordAct(officer, file.references.LVA, typed));
  await proof.deliver();
  expect((await agreedView(file))[0]).toMatchObject({ status: 'awaiting-response', dueOn: day(70) });
});

const unlessRefused = (error) => {
  if (!isRefusal(error)) throw error;
};

test('in any history and order of files, both sides agree, and the register holds what each letter of consent states', async () => {
  const steps = fc.array(fc.tuple(tries, fc.array(fc.nat(9), { maxLength: 2 })), { minLength: 12, maxLength: 14 });
  let letters = 0;
  await fc.assert(
    fc.asyncProperty(steps, async (all) => {
      let today = 0;
      moveClockTo(noon(today));
      const file = await caseWith(['LVA', OBJECT]);
      const post = [];
      const own = { LVA: [], RUS: [] };
      for (const [each, picks] of all) {
        if (each.wait > 0) moveClockTo(noon((today += each.wait)));
        for (const pick of picks)
          await post
            .at(-1 - (pick % post.length))
            ?.deliver()
            .catch(unlessRefused);
        const party = (!isReceipt(each.type) && partyOf(each.type, 'RUS')) || (each.pick % 2 ? 'LVA' : 'RUS');
        const command = commandOf(each, today, own[party], (power) => at(power).stations[0]);
        const made = await file.make(party, command).catch(unlessRefused);
        if (!made) continue;
        own[party].push(made.number);
        post.push(made);
      }
      // It crosses whatever is still in the post.
      const last = await file.make('LVA', { type: 'agree' }).catch(unlessRefused);
      if (last) post.push(last);
      for (const { deliver } of post.toReversed()) await deliver().catch(unlessRefused);
      for (const { deliver } of post) await deliver();
      const [{ station }] = await agreedView(file);
      for (const party of ['LVA', 'RUS']) {
        const { state, chain } = await viewOf(file, party);
        const { act, letters: [letter] = [] } = chain[state.assignments[0].outcome?.act - 1] ?? {};
        if (!letter || !act.assignments.includes('A')) continue;
        letters += 1;
        expect(Number(/E\.i\.r\.p\. \(dBm\): (\d+)/.exec(letter.text)[1])).toBe(station.eirpDbm);
      }
    }),
    { seed: 2019, numRuns: 8, endOnFailure: true },
  );
  expect(letters).toBeGreaterThan(1);
}, 240_000);
