import { describe, expect, test, vi } from 'vitest';
import { day } from '@/lib/procedures/request/testing/files';
import { hashAct, linkAfter } from '@/lib/record/chain';
import { db } from '../../database/client';
import { openOffice, RUSSIA } from '../../jobs/testing/office';
import { getMail, lettersOfCase } from '../../mail/outbox';
import { writeAnew } from '../letters/write-anew';
import { describeNotice, recentNotices } from '../notices/list-notices';
import { wordsFor } from '@/lib/i18n/words';
import { getRequest } from '../requests/get-request';
import { readRequest } from '../requests/stored-request';
import { correctAnswers, getAnswers, previewAnswers, recordAnswers } from '.';

const office = openOffice();

const scan = { name: 'scan.pdf', contentType: 'application/pdf', base64: 'c2Nhbg==' };
const GROUNDS = { calculations: '70 dB at Goliševa', counterProposal: 'Turn it east' };
const agree = (reference, id, more) => ({ reference, id, outcome: 'agree', ...more });
const object = (reference, id, more = GROUNDS) => ({ reference, id, outcome: 'object', ...more });
const theirs = (answers, more) => recordAnswers(office.officer, { party: 'RUS', letter: 'R-9', answers, ...more });
const ours = (answers, more) => recordAnswers(office.officer, { party: 'LVA', answers, ...more });
const correct = (id, change) => correctAnswers(office.officer, id, { reason: 'A slip', ...change });
const stateOf = async (reference) => (await getRequest(office.officer, reference)).state;
const statuses = async (reference) => (await stateOf(reference)).assignments.map(({ status }) => status);
const refusal = (call) =>
  call.then(
    () => 'recorded',
    ({ kind, problems, stack }) => (problems ? `${kind} ${problems[0].code} ${problems[0].field}` : stack),
  );
const two = async (party) => [await office.received(party), await office.received(party)];
const OPEN = 'awaiting-response';

describe('their letter', () => {
  test('gives each row its own outcome, keeps the scan once a request, and is told once', async () => {
    const [one, other] = await two('LVA');
    const answers = [
      agree(one, 'A', { limits: { eirp_dbm: 50 }, theirId: '17' }),
      object(one, 'B', { station: { eirp_dbm: 45 } }),
      agree(other, 'B', { conditions: 'Tilt 4°' }),
    ];
    const { counts, flags, letter } = await previewAnswers(office.officer, { party: 'RUS', letter: 'R-9', answers });
    expect(counts).toEqual({ agreed: 2, withLimits: 1, withConditions: 1, refused: 1, unanswered: 1 });
    expect([flags, letter]).toMatchObject([[{ reference: one, id: 'B', code: 'lacks-calculations' }], undefined]);
    const told = await db().notice.count();
    const { id } = await theirs(answers, { attachments: [scan], arrivedOn: day(0) });

    expect([await statuses(one), await statuses(other)]).toEqual([
      ['agreed', 'objected'],
      [OPEN, 'agreed'],
    ]);
    expect((await stateOf(one)).assignments[0]).toMatchObject({ theirId: '17', outcome: { station: { eirpDbm: 50 } } });
    for (const reference of [one, other])
      expect((await readRequest({ reference })).chain.flatMap(({ attachments }) => attachments)).toHaveLength(1);
    expect(await getAnswers(office.officer, id)).toMatchObject({ letter: 'R-9', arrivedOn: day(0), answers });
    expect(await db().notice.count()).toBe(told + 1);
    expect(describeNotice(wordsFor(), (await recentNotices(office.officer))[0])).toContain('agreed: 2; refused: 1');
  });

  test('is refused whole, by the row at fault', async () => {
    const [one, other] = await two('LVA');
    const draft = await office.file('LVA');
    const russian = await office.received('RUS');
    const acts = await db().act.count();
    for (const [row, expected] of [
      [agree('LVA-2025-0999', 'A'), 'not-found not-found answers.1.reference'],
      [agree(other, 'Z'), 'invalid act-unknown-assignment answers.1.id'],
      [object(one, 'A'), 'invalid particular-twice answers.1.id'],
      [agree(other, 'A', { limits: { eirp_dbm: 1000 } }), 'invalid too-high answers.1.limits.eirp_dbm'],
      [agree(other, 'A', { limit: { eirp_dbm: 50 } }), 'invalid unknown-field answers.1'],
      [object(other, 'A', { limits: { eirp_dbm: 50 } }), 'invalid particular-stray answers.1.limits'],
      [object(other, 'A', { station: { eirp_dbm: 'much' } }), /^invalid .* answers.1.station$/],
      [agree(draft, 'A'), 'conflict act-not-sent answers.1.outcome'],
    ])
      expect(await refusal(theirs([agree(one, 'A'), row]))).toMatch(expected);
    expect(await refusal(theirs([agree(one, 'A'), agree(russian, 'A')]))).toBe(
      'invalid answer-own-request answers.1.reference',
    );
    expect(await refusal(theirs([agree(one, 'A')], { arrivedOn: day(-1) }))).toBe('invalid answer-arrival arrivedOn');
    vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
    office.officer = { ...office.officer, hostedParties: ['LVA', 'RUS'] };
    expect(await refusal(theirs([agree(one, 'Z')]))).toMatch('forbidden act-of-other-party');
    expect(await db().act.count()).toBe(acts);
  });

  test('is recorded with an irregular row, which is flagged', async () => {
    const reference = await office.received('LVA');
    await office.enter(reference, { type: 'withdraw', assignments: ['B'] });
    await theirs([agree(reference, 'A'), agree(reference, 'B')]);
    expect(await statuses(reference)).toEqual(['agreed', 'withdrawn']);
    expect((await stateOf(reference)).acts.at(-1).flags).toMatchObject([{ kind: 'irregular', assignments: ['B'] }]);
  });

  test('is corrected as one, all or nothing', async () => {
    const [one, other] = await two('LVA');
    const { id } = await theirs([agree(one, 'A'), object(one, 'B'), agree(other, 'A')]);
    const acts = await db().act.count();
    expect(await refusal(correct(id, { on: day(-10) }))).toMatch(/^conflict/);
    expect(await refusal(correct(id, { answers: (await getAnswers(office.officer, id)).answers }))).toMatch(
      'needs-change',
    );
    expect(await db().act.count()).toBe(acts);

    const answers = [object(one, 'A'), agree(one, 'B', { limits: { eirp_dbm: 40 } }), object(other, 'B')];
    await correct(id, { answers, letter: 'R-10', on: day(-1), arrivedOn: day(0) });
    expect([await statuses(one), await statuses(other)]).toEqual([
      ['objected', 'agreed'],
      [OPEN, 'objected'],
    ]);
    const standing = { letter: 'R-10', on: day(-1), arrivedOn: day(0), answers, voided: false };
    expect(await getAnswers(office.officer, id)).toMatchObject(standing);

    await correct(id, { voids: true });
    expect([...(await statuses(one)), ...(await statuses(other))]).toEqual([OPEN, OPEN, OPEN, OPEN]);
    expect(await getAnswers(office.officer, id)).toMatchObject({ voided: true, answers: [] });
  });

  test('entered twice at once counts once', async () => {
    const [one, other] = await two('LVA');
    const rows = [agree(one, 'A'), agree(other, 'A')];
    const results = await Promise.all([refusal(theirs(rows)), refusal(theirs(rows.toReversed()))]);
    expect(results.sort()).toEqual(['conflict file-changed undefined', 'recorded']);
  });
});

describe('our letter', () => {
  const answersOf = (mails) =>
    mails.filter(({ recipients, subject }) => recipients.includes(RUSSIA) && /^Answer/.test(subject));
  const mixed = (one, other) => [agree(one, 'A', { limits: { eirp_dbm: 50 } }), object(one, 'B'), agree(other, 'A')];

  test('is one mail with a result table and the hash of each request, and shows on each', async () => {
    const [one, other] = await two('RUS');
    await ours(mixed(one, other), { letter: 'L-1', attachments: [scan] });
    const [mail, ...more] = answersOf(await office.work(0));
    expect(more).toEqual([]);
    expect(mail.text).toMatch(/Agreed with conditions.*at most 50.*Not agreed.*Turn it east.*70 dB at Goliševa/s);
    for (const reference of [one, other]) {
      const request = await readRequest({ reference });
      const { chain } = request;
      expect(chain.map(({ hash }) => hash)).toEqual(
        chain.map((entry, at) => hashAct(linkAfter(request, chain[at - 1]), entry)),
      );
      expect(mail.text).toContain(chain.at(-1).hash);
      expect(chain.at(-1).letters[0].files).toHaveLength(4);
      const [shown] = await lettersOfCase(office.officer, request.id);
      expect(shown).toMatchObject({ subject: mail.subject, actNumber: chain.length, state: 'accepted' });
    }
  });

  test('is refused for a row that the procedure forbids, or a refusal without grounds', async () => {
    const reference = await office.received('RUS');
    expect(await refusal(ours([object(reference, 'A', {})]))).toBe(
      'invalid act-needs-calculations answers.0.calculations',
    );
    await ours([agree(reference, 'B')]);
    expect(await refusal(ours([agree(reference, 'A'), agree(reference, 'B')]))).toBe(
      'conflict act-already-agreed answers.1.outcome',
    );
    expect(await statuses(reference)).toEqual([OPEN, 'agreed']);
  });

  test('is stopped by a correction on any of its requests, and written anew whole', async () => {
    const [one, other] = await two('RUS');
    const { id } = await ours(mixed(one, other));
    await office.enter(other, {
      type: 'correct',
      corrects: 3,
      reason: 'A slip',
      replacement: { conditions: 'Tilt 9°' },
    });
    expect(answersOf(await office.work(0))).toEqual([]);
    const stopped = await db().mail.findFirstOrThrow({ where: { inLetter: id } });
    expect(stopped.stop).toMatchObject({ code: 'corrected', owed: [`A (${one})`, `B (${one})`, `A (${other})`] });

    await writeAnew(office.officer, stopped.id);
    const [mail, ...more] = answersOf(await office.work(0));
    expect(more).toEqual([]);
    expect(mail.text).toMatch(/at most 50.*Turn it east.*Tilt 9°/s);
    expect((await getMail(office.officer, stopped.id)).stop.owed).toEqual([]);
  });

  test('does not leave once it is taken back, or lacks a row', async () => {
    const [one, other] = await two('RUS');
    const { id } = await ours([agree(one, 'A')]);
    const stop = async () => (await db().mail.findFirstOrThrow({ where: { inLetter: id } })).stop;
    await correct(id, { answers: [agree(one, 'A'), agree(other, 'B')] });
    expect(await stop()).toMatchObject({ code: 'corrected', owed: [`A (${one})`, `B (${other})`] });
    await correct(id, { voids: true });
    expect(await stop()).toMatchObject({ code: 'voided', owed: [] });
    expect(answersOf(await office.work(0))).toEqual([]);
  });
});
