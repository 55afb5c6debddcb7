import { unzipSync, zipSync } from 'fflate';
import { beforeEach, describe, expect, test } from 'vitest';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { wordsFor } from '@/lib/i18n/words';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { historyOf } from '@/lib/record/history';
import { stationOf } from '../access/testing/table';
import { decideApplication } from './applications/decide';
import { getApplication } from './applications/read';
import { submitApplication } from './applications/submit';
import { moveClockTo } from '../platform/clock';
import { db } from '../database/client';
import { fileReport } from './interference/file-report';
import { recordReportStep } from './interference/record-step';
import { getReport } from './interference/stored-report';
import { reportOf } from './interference/testing/reports';
import { addActor, openOffice, RUSSIA } from '../jobs/testing/office';
import { getPreliminary } from './preliminary/access';
import { answerPreliminary } from './preliminary/answer';
import { proposePreliminary } from './preliminary/propose';
import { addNote, getDesk, setResponsible } from './desk';
import { getDossier } from './dossier';
import { getCaseFile } from './files';
import { correctCase, getCase } from './kinds';

const office = openOffice();
let alfa;
beforeEach(async () => {
  moveClockTo(noon(20));
  alfa = await addActor('LVA', 'operator', 'Alfa');
});

const SCAN = [{ name: 'scan.txt', base64: 'c2Nhbg==' }];
const correct = (reference, corrects, change, user = office.officer) =>
  correctCase(user, reference, { corrects, reason: 'Misread', ...change });
const entries = () => db().registerEntry.findMany({ where: { fallenAway: false } });
const russian = (type, offset, more) => ({ type, party: 'RUS', letter: 'R-1', on: day(offset), ...more });
const inland = (id) => stationOf('LVA', { id, latitude: 57.42162, longitude: 27.04662, eirp_dbm: 50 });

async function preliminary(...steps) {
  const proposal = { counterpartOperator: 'Gamma', stations: [stationOf('LVA')], on: day(0) };
  const { reference } = await proposePreliminary(alfa, proposal);
  for (const step of steps) await answerPreliminary(office.officer, reference, step);
  return reference;
}
async function report(on = day(10)) {
  return (await fileReport(office.officer, reportOf({ reportingParty: 'RUS', letter: 'R-1', on }))).reference;
}
async function application(decision) {
  const { reference } = await submitApplication(alfa, { stations: [inland('X'), stationOf('LVA')] });
  await decideApplication(office.officer, reference, decision);
  return reference;
}

// In each, entry 2 is the officer's.
describe.each([
  ['a request', () => office.received(), { letter: '9' }],
  ['a preliminary coordination', () => preliminary(russian('accept', 5, { attachments: SCAN })), { letter: '9' }],
  [
    'a report',
    async () => {
      const reference = await report();
      await recordReportStep(office.officer, reference, { type: 'answer', text: 'Lowered' });
      return reference;
    },
    { text: 'Tilted' },
  ],
  ['an application', () => application({ return: ['A'], comment: 'No' }), { comment: 'Not yet' }],
])('%s', (_, open, replacement) => {
  test('is corrected, also in a correction’s reason, and keeps what was first entered', async () => {
    const reference = await open();
    const before = (await getCase(office.officer, reference)).chain;
    await correct(reference, 2, { replacement });
    await correct(reference, 3, { replacement: { reason: 'Mistyped' } });
    await expect(correct(reference, 3, { replacement: { reason: '' } })).rejects.toThrow('correction-needs-reason');
    const { chain, correctable } = await getCase(office.officer, reference);
    expect(chain.slice(0, 2)).toEqual(before);
    const [, second, third] = historyOf(chain);
    expect(JSON.stringify(second.act)).toContain(`"${Object.values(replacement)[0]}"`);
    expect([second.act.reason, third.act.reason, third.kept.act.reason]).toEqual([undefined, 'Mistyped', 'Misread']);
    expect(correctable.get(3)).toContain('reason');
  });

  test.each(['en', 'lv', 'ru'])('has a dossier in %s that verifies, until an act is altered', async (locale) => {
    const reference = await open();
    await correct(reference, 2, { replacement, attachments: SCAN });
    const { content } = await getDossier(office.officer, reference, wordsFor(locale));
    expect(verifyDossier(content)).toMatchObject({ findings: [], notes: [], chain: { length: 3 } });
    const files = unzipSync(content);
    files['acts.json'] = Buffer.from(Buffer.from(files['acts.json']).toString().replace('Misread', 'Forged'));
    expect(verifyDossier(zipSync(files)).findings).toContainEqual({
      code: 'dossier-act-changed',
      values: { number: 3 },
    });
  });

  test('has notes with attachments, and a responsible officer', async () => {
    const reference = await open();
    await addNote(office.officer, reference, { text: 'Phoned', attachments: SCAN });
    await setResponsible(office.officer, reference, { userId: office.officer.id });
    const { notes, responsible } = await getDesk(office.officer, reference);
    expect([responsible.id, notes[0].text]).toEqual([office.officer.id, 'Phoned']);
    expect(String((await getCaseFile(office.officer, reference, notes[0].attachments[0].sha256)).content)).toBe('scan');
  });
});

test('an operator’s dossier verifies without what is for staff', async () => {
  for (const reference of [
    await preliminary(russian('accept', 5, { attachments: SCAN })),
    await application({ request: ['A'] }),
  ]) {
    const [own, staffs] = [
      await getDossier(alfa, reference, wordsFor()),
      await getDossier(office.officer, reference, wordsFor()),
    ];
    const [seen, whole] = [verifyDossier(own.content), verifyDossier(staffs.content)];
    expect(seen.findings).toEqual([]);
    expect(seen.manifest.acts).toEqual(whole.manifest.acts);
    expect(JSON.stringify(whole.chain)).toMatch(/scan\.txt|LVA-2025-0001/);
    expect(JSON.stringify([seen.chain, seen.manifest])).not.toMatch(/scan\.txt|LVA-2025-0001/);
  }
});

describe('a preliminary coordination', () => {
  const APPROVED = [russian('accept', 5), { type: 'approve', on: day(6) }, russian('approve', 8)];

  test('takes a corrected day into the register, and loses its entries with a void approval', async () => {
    const reference = await preliminary(...APPROVED);
    await correct(reference, 4, { replacement: { on: day(7) } });
    expect(await entries()).toMatchObject([{ basisOn: day(7) }]);
    await correct(reference, 4, { voids: true });
    expect([(await getPreliminary(alfa, reference)).state.status, await entries()]).toEqual(['awaiting-approval', []]);
    await answerPreliminary(office.officer, reference, russian('approve', 9));
    expect(await entries()).toMatchObject([{ basisOn: day(9) }]);
  });

  test.each([
    [2, { voids: true }, 'correction-strands-act'],
    [2, { replacement: { on: day(7) } }, 'correction-strands-act'],
    [4, { replacement: { on: day(4) } }, 'correction-breaks-rules'],
    [4, { replacement: { on: day(21) } }, 'act-in-future'],
    [4, { replacement: { letter: '' } }, 'preliminary-needs-letter'],
    [4, { replacement: { terms: 'Other' } }, 'unknown-field'],
  ])('refuses a correction of entry %i by %j', async (number, change, code) => {
    await expect(correct(await preliminary(...APPROVED), number, change)).rejects.toThrow(code);
  });

  test('never passes an acceptance to another version', async () => {
    const reference = await preliminary(
      russian('change', 1, { stations: [{ id: 'A', eirp_dbm: 50 }] }),
      russian('change', 2, { terms: 'Tilt' }),
    );
    await answerPreliminary(alfa, reference, { type: 'accept' });
    await expect(correct(reference, 3, { voids: true })).rejects.toThrow('correction-strands-act');
    await expect(correct(reference, 1, { voids: true }, alfa)).rejects.toThrow('correction-of-opening');
  });

  test('stops the waiting letter of a void approval', async () => {
    const reference = await preliminary(russian('accept', 5), { type: 'approve' });
    await correct(reference, 3, { voids: true });
    await office.work(20);
    expect(office.mailsTo(RUSSIA)).toEqual([]);
  });
});

test('a report’s wrong day, once corrected, no longer forces false days on later letters', async () => {
  const reference = await report(day(18));
  const close = () => recordReportStep(office.officer, reference, { type: 'close', letter: 'R-2', on: day(12) });
  await expect(close()).rejects.toThrow('interference-before-report');
  await correct(reference, 1, { replacement: { on: day(8) } });
  expect(await close()).toEqual({ number: 3 });
  await expect(correct(reference, 1, { replacement: { on: day(13) } })).rejects.toThrow('correction-strands-act');
  await correct(reference, 3, { voids: true });
  expect((await getReport(office.officer, reference)).status).toBe('open');
  expect(await db().interferenceReport.findMany()).toMatchObject([{ status: 'open', since: day(8) }]);
});

describe('a decision on an application', () => {
  test('that is voided takes the exemption back for good, and the operator is told', async () => {
    const reference = await application({ clear: ['X'] });
    await correct(reference, 2, { voids: true });
    expect(await entries()).toEqual([]);
    expect((await getApplication(alfa, reference)).stations.map(({ state }) => state)).toEqual([
      'submitted',
      'submitted',
    ]);
    await expect(correct(reference, 3, { voids: true })).rejects.toThrow('correction-breaks-rules');
    await office.work(20);
    expect(office.mailsTo(alfa.email).at(-1).subject).toBe(`An entry of ${reference} was corrected`);
  });

  test('stands while its stations are in a request', async () => {
    await expect(correct(await application({ request: ['A'] }), 2, { voids: true })).rejects.toThrow(
      'application-in-request',
    );
  });
});
