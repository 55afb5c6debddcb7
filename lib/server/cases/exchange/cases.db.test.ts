import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { otherParty } from '@/lib/arrangement/party';
import { writeCaseFile } from '@/lib/formats/exchange-file/case-file';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { stationOf } from '../../access/testing/table';
import { db } from '../../database/client';
import { readBlob } from '../../files/blobs';
import { addActor } from '../../jobs/testing/office';
import { getMail, stoppedLetters } from '../../mail/outbox';
import { fileReport } from '../interference/file-report';
import { recordReportStep } from '../interference/record-step';
import { getReport } from '../interference/stored-report';
import { reportOf } from '../interference/testing/reports';
import { correctCase, getCase } from '../kinds';
import { entriesOfLetter } from '../letters/same-letter';
import { writeAnew } from '../letters/write-anew';
import { getPreliminary } from '../preliminary/access';
import { answerPreliminary } from '../preliminary/answer';
import { proposePreliminary } from '../preliminary/propose';
import { createRequest } from '../requests/create-request';
import { recordAct } from '../requests/record-act';
import { getCaseExchangeFile } from './download';
import { previewExchangeFile, recordExchangeFile } from './incoming';
import { openNeighbours } from './testing/neighbours';

const { inside } = openNeighbours();
const operators = {};
beforeAll(async () => {
  operators.LVA = await inside('LVA', () => addActor('LVA', 'operator', 'Alfa'));
  operators.RUS = await inside('RUS', () => addActor('RUS', 'operator', 'Gamma'));
});

const upload = (party, content, more = {}) =>
  inside(party, async (officer) => {
    const input = { base64: Buffer.from(content).toString('base64'), ...more };
    return recordExchangeFile(officer, { ...input, reviewed: (await previewExchangeFile(officer, input)).reviewed });
  });
const contentOf = (bytes) => JSON.parse(Buffer.from(bytes).toString()).content;
const forged = (bytes, act) => {
  const content = contentOf(bytes);
  return writeCaseFile({ ...content, act: { ...content.act, ...act } }).content;
};

/** A case that Latvia opens. Each act gives its letter's file, or the one to download where it has no letter. */
function newCase() {
  const references = {};
  async function make(party, work) {
    const content = await inside(party, async (officer) => {
      const made = await work(officer, references[party]);
      references[party] ??= made.reference;
      const { act, letters } = (await getCase(officer, references[party])).chain.at(-1);
      if (act.type === 'correct') return (await getCaseExchangeFile(officer, references[party], act.number)).content;
      return readBlob(letters[0].files.find(({ name }) => name.endsWith('.borderband.json')).sha256);
    });
    const to = otherParty(party);
    async function deliver(more) {
      const recorded = await upload(to, content, more);
      references[to] ??= recorded.reference;
      return recorded;
    }
    return { content, deliver };
  }
  const both = async (read) => [
    await inside('LVA', (officer) => read(officer, references.LVA)),
    await inside('RUS', (officer) => read(officer, references.RUS)),
  ];
  const correct = (party, corrects, change) =>
    make(party, (officer, reference) => correctCase(officer, reference, { corrects, reason: 'Slip', ...change }));
  return { references, make, both, correct };
}

async function preliminary(more = {}) {
  const { make, both, ...rest } = newCase();
  const stations = [stationOf('LVA', { id: 'A', name: 'Kārsava' }), stationOf('LVA', { id: 'B' })];
  const proposal = await make('LVA', () =>
    proposePreliminary(operators.LVA, { counterpartOperator: 'Gamma', stations, terms: 'By day', ...more }),
  );
  const step = (party, type, values) =>
    make(party, (officer, reference) =>
      answerPreliminary(['approve', 'reject'].includes(type) ? officer : operators[party], reference, {
        type,
        ...values,
      }),
    );
  async function agreedState() {
    const [here, there] = await both(async (officer, reference) => {
      const { status, approvals, offer } = (await getPreliminary(officer, reference)).state;
      return { status, approvals, offer };
    });
    expect(there).toEqual(here);
    return here;
  }
  return { ...rest, both, proposal, step, agreedState };
}

async function report(more = {}) {
  const { make, ...rest } = newCase();
  const opening = await make('LVA', (officer) => fileReport(officer, reportOf({ station: stationOf('RUS'), ...more })));
  const step = (party, type) =>
    make(party, (officer, reference) => recordReportStep(officer, reference, { type, text: type }));
  return { ...rest, opening, step };
}

test('a preliminary coordination is changed, accepted and approved by files, and enters both registers', async () => {
  const { proposal, step, agreedState, both } = await preliminary();
  const first = await proposal.deliver();
  expect(await proposal.deliver()).toEqual({ ...first, added: false });
  await (
    await step('RUS', 'change', { stations: [{ id: 'A', eirp_dbm: 41 }], without: ['B'], withoutTerms: true })
  ).deliver();
  const [accept, approve] = [await step('LVA', 'accept'), await step('LVA', 'approve')];
  expect(await refusalOf(approve.deliver())).toBe('conflict exchange-out-of-order');
  await accept.deliver();
  await approve.deliver();
  expect(await agreedState()).toMatchObject({ status: 'awaiting-approval', approvals: ['LVA'] });
  await (await step('RUS', 'approve')).deliver();
  const { status, offer } = await agreedState();
  expect([status, offer.terms, offer.stations.map(({ id }) => id)]).toEqual(['approved', undefined, ['A']]);
  expect(await both(() => db().registerEntry.count({ where: { basis: 'preliminary' } }))).toEqual([1, 1]);
});

test('an acceptance never passes to a later version, even one with the same figures', async () => {
  const { proposal, step } = await preliminary();
  await proposal.deliver();
  const accept = await step('RUS', 'accept');
  for (const terms of ['By night', 'By day']) {
    await step('LVA', 'change', { terms });
    expect(await refusalOf(accept.deliver())).toBe('conflict exchange-other-version');
  }
});

test('of two changes that cross, the later stands on both sides', async () => {
  const { proposal, step, agreedState } = await preliminary();
  await proposal.deliver();
  const changes = [await step('LVA', 'change', { terms: 'Ours' }), await step('RUS', 'change', { terms: 'Theirs' })];
  const [earlier, later] =
    contentOf(changes[0].content).turn <= contentOf(changes[1].content).turn ? changes : changes.toReversed();
  await later.deliver();
  expect(await refusalOf(earlier.deliver())).toBe('conflict exchange-overtaken');
  expect((await agreedState()).offer.terms).toBe(contentOf(later.content).offer.terms);
});

test('a file cannot act for the Party that takes it in', async () => {
  const { proposal, step, references, both } = await preliminary();
  await proposal.deliver();
  const { content } = await step('RUS', 'accept');
  expect(await refusalOf(upload('LVA', forged(content, { type: 'approve', party: 'LVA' })))).toBe(
    'invalid exchange-damaged',
  );
  expect(await refusalOf(upload('LVA', forged(content, { type: 'withdraw' })))).toBe(
    'forbidden preliminary-not-proposer',
  );
  const voiding = forged(content, { type: 'correct', corrects: 1, voids: true, reason: 'No' });
  expect(await refusalOf(upload('LVA', voiding))).toBe('conflict exchange-corrects-unknown');
  expect(await refusalOf(upload('RUS', content))).toBe('forbidden exchange-of-hosted');
  expect(await refusalOf(inside('RUS', (officer) => getCaseExchangeFile(officer, references.RUS, 1)))).toBe(
    'not-found not-found',
  );
  expect(await both(async (officer, reference) => (await getCase(officer, reference)).chain.length)).toEqual([1, 2]);

  const interference = await report();
  await interference.opening.deliver();
  const answer = await interference.step('RUS', 'answer');
  expect(await refusalOf(upload('LVA', forged(answer.content, { type: 'close' })))).toBe('invalid exchange-damaged');
});

test('a misspelt operator is named by the officer, and a wrong reference is refused', async () => {
  const { proposal } = await preliminary({ counterpartOperator: 'Gama' });
  expect(await refusalOf(proposal.deliver())).toBe('invalid preliminary-unknown-operator');
  expect(await refusalOf(proposal.deliver({ reference: 'PC-NONE' }))).toBe('invalid exchange-needs-case');
  expect(await proposal.deliver({ counterpartOperator: 'Gamma' })).toMatchObject({ added: true });
});

test("a report's files and corrections leave the same record in whatever order they come", async () => {
  for (const order of fc.sample(fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }), { seed: 3, numRuns: 3 })) {
    const { opening, step, correct, both } = await report();
    const files = [opening, await step('LVA', 'close'), await step('LVA', 'persists')];
    for (const text of ['Worse', 'Much worse']) files.push(await correct('LVA', 3, { replacement: { text } }));
    const waiting = order.map((index) => files[index]);
    for (let tries = 0; waiting.length > 0 && tries < 15; tries++) {
      const file = waiting.shift();
      await file.deliver().catch((error) => {
        expect(error.problems[0].code).toMatch(/^exchange-(out-of-order|corrects-unknown)$/);
        waiting.push(file);
      });
    }
    await (await step('RUS', 'answer')).deliver();
    const [here, there] = await both(async (officer, reference) => {
      const { status, events, report } = await getReport(officer, reference);
      const { items, station, assessment } = report;
      return {
        status,
        items,
        station,
        points: assessment.points,
        events: events.map(({ type, party, on, text }) => [type, party, on, text]),
      };
    });
    expect(there).toEqual(here);
    expect([here.status, here.events[2][3]]).toEqual(['answered', 'Much worse']);
  }
});

test('a report that was typed in is linked, and a letter written anew carries its corrected act', async () => {
  const { opening, correct } = await report({ letter: 'L-70' });
  const typed = await inside('RUS', (officer) =>
    fileReport(officer, reportOf({ reportingParty: 'LVA', letter: 'l - 70' })),
  );
  expect(await opening.deliver()).toEqual({ ...typed, number: 1, added: false });
  await correct('LVA', 1, { replacement: { letter: 'L-71' } });
  const content = await inside('LVA', async (officer) => {
    const { id } = (await stoppedLetters(officer)).find(
      ({ reference }) => reference === contentOf(opening.content).senderReference,
    );
    const { enclosures } = await getMail(officer, (await writeAnew(officer, id)).id);
    return readBlob(enclosures[1].sha256);
  });
  expect(contentOf(content)).toMatchObject({ hash: contentOf(opening.content).hash, act: { letter: 'L-71' } });
});

test("a letter's number is found across kinds of case, as corrected, for its Party and its readers alone", () =>
  inside('LVA', async (officer) => {
    const letter = 'Исх–90';
    const { reference: request } = await createRequest(officer, {
      requestingParty: 'RUS',
      stations: [stationOf('RUS')],
    });
    await recordAct(officer, request, { type: 'send', channel: 'fax', letter });
    const { reference } = await fileReport(officer, reportOf({ reportingParty: 'RUS', letter: 'R-9' }));
    const found = async (user = officer, party = 'RUS') =>
      (await entriesOfLetter(user, { party, letter: 'исх - 90' })).map((each) => each.reference).sort();
    expect(await found()).toEqual([request]);
    await correctCase(officer, reference, { corrects: 1, reason: 'Slip', replacement: { letter } });
    expect(await found()).toEqual([request, reference].sort());
    expect(await found(officer, 'LVA')).toEqual([]);
    expect(await found(operators.LVA)).toEqual([]);
    await correctCase(officer, reference, { corrects: 2, reason: 'Slip', voids: true });
    expect(await found()).toEqual([request]);
  }));
