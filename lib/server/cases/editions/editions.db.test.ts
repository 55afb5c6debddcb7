import { unzipSync, zipSync } from 'fflate';
import { beforeEach, expect, test } from 'vitest';
import { recordDocument } from '@/emails/preliminary/record';
import { readEdition } from '@/lib/cli/check-edition';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { pdfPages } from '@/lib/documents/pdf/testing/read-pdf';
import { wordsFor } from '@/lib/i18n/words';
import { act, day, noon } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { recordEntry } from '../../arrangement/entries';
import { runCheck } from '../../checks/run-check';
import { db } from '../../database/client';
import { getEdition, listEditions, revisionsWithoutEdition } from '../../editions/read';
import { addActor, openOffice, OFFICER, RUSSIA } from '../../jobs/testing/office';
import { moveClockTo } from '../../platform/clock';
import { readOwnStations } from '../../platform/read-stations';
import { importEntries } from '../../register/import-entries';
import { getApplication } from '../applications/read';
import { submitApplication } from '../applications/submit';
import { getDossier } from '../dossier';
import { fileReport } from '../interference/file-report';
import { readReport } from '../interference/stored-report';
import { reportOf } from '../interference/testing/reports';
import { getPreliminary } from '../preliminary/access';
import { proposePreliminary } from '../preliminary/propose';
import { createRequest } from '../requests/create-request';
import { draftAnswer } from '../requests/draft-answer';
import { listRequests } from '../requests/list-requests';
import { readRequest } from '../requests/stored-request';
import { enterEdition } from './enter';
import { previewEdition } from './preview';

const office = openOffice();
let admin;
beforeEach(async () => void (admin = await addActor('LVA', 'admin')));

const from = (offset, changes = {}) => ({ inForceFrom: day(offset), letter: `E${offset}`, ...changes });
const enter = async (offset, changes?) => (await enterEdition(admin, from(offset, changes))).id;
const rowOf = (reference) => listRequests(admin, { q: reference }).then(({ items }) => items[0]);
/** Exempt by the text of 2019, and not under `STRICT`. */
const far = (id = 'F', latitude = 56.4) => stationOf('LVA', { id, latitude, longitude: 27, eirp_dbm: 50 });
const STRICT = { figures: { eirp5Mhz: 40 } };

test('what is left out stays, and the whole edition is what the check command takes', async () => {
  await enter(-20, { figures: { leastDistance: 8 }, finalPeriodWeeks: 3 });
  const id = await enter(10, { figures: { unagreedField1Mhz: 16, unagreedField5Mhz: 23 } });
  const edition = await getEdition(office.officer, id);
  expect(edition).toMatchObject({
    ...{ letter: 'E10', responsePeriodWeeks: 10, finalPeriodWeeks: 3 },
    figures: { leastDistance: { value: 8 }, unagreedField1Mhz: { value: 16, agreed: true } },
  });
  expect(readEdition(Buffer.from(JSON.stringify(edition)))).toEqual(edition);
  expect((await listEditions(admin)).map(({ standing }) => standing)).toEqual(['coming', 'in-force', 'past']);
  expect(await db().auditEvent.count({ where: { code: 'edition-entered' } })).toBe(2);
  await office.work(-3);
  expect(office.mailsTo(OFFICER)[0].text).toContain('The edition E-20 was entered');
});

test.each([
  [{ figures: { leastDistanse: 8 } }, 'unknown-field', 'figures'],
  [{ responseWeeks: 8 }, 'unknown-field', undefined],
  [{ figures: { leastDistance: -1 } }, 'too-low', 'figures.leastDistance'],
  [{ figures: { leastDistance: '8' } }, 'wrong-type', 'figures.leastDistance'],
  [{ figures: { southOuterEdge: 20 } }, 'figures-out-of-order', 'figures.southOuterEdge'],
  [{ finalPeriodWeeks: 0 }, 'too-low', 'finalPeriodWeeks'],
  [{ inForceFrom: '2019-10-16' }, 'entry-before-signing', 'inForceFrom'],
  [{ letter: ' ' }, 'required', 'letter'],
])('%j is refused with its cause', async (changes, code, field) => {
  await expect(enter(0, changes)).rejects.toMatchObject({ kind: 'invalid', problems: [{ code, field }] });
  expect(await db().edition.count()).toBe(0);
});

test('checks, applications and offers under 3.3 use the edition of their day', async () => {
  const id = await enter(0, STRICT);
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const { reference } = await submitApplication(alfa, { stations: [far()] });
  const judged = async () => {
    const offer = await proposePreliminary(alfa, { counterpartOperator: 'Gamma', stations: [far()], terms: 'T' });
    return [
      (await runCheck(alfa, readOwnStations([far()], 'LVA')))[0],
      (await getApplication(alfa, reference)).stations[0].result,
      (await getPreliminary(alfa, offer.reference)).acts[0].results[0],
    ].map(({ verdict, edition }) => [verdict, edition?.id]);
  };
  expect(await judged()).toEqual(Array(3).fill(['exempt', undefined]));
  moveClockTo(noon(0));
  expect(await judged()).toEqual(Array(3).fill(['coordination-required', id]));
  const offer = await proposePreliminary(alfa, { counterpartOperator: 'Gamma', stations: [far()], terms: 'T' });
  const record = recordDocument(wordsFor(), await getPreliminary(admin, offer.reference), day(0));
  expect(JSON.stringify(record.annexes)).toContain('in force from 3 March 2025 (E0)');
});

test('each assignment is checked and studied by the edition of its day of sending, in every round', async () => {
  const id = await enter(0, STRICT);
  moveClockTo(noon(30));
  const stations = [far('A'), far('B', 56.8)];
  const { reference } = await createRequest(office.officer, { requestingParty: 'LVA', stations });
  const changed = stations.map((station) => ({ ...station, eirp_dbm: 49 }));
  for (const each of [
    act('send', -1, { assignments: ['A'] }),
    act('send', 0, { assignments: ['B'] }),
    ...['A', 'B'].flatMap((id) => [act('receipt', 2, { assignments: [id] }), act('object', 10, { assignments: [id] })]),
    act('propose', 20, { stations: changed }),
  ])
    await office.enter(reference, each);
  const results = (await readRequest({ reference })).chain.flatMap(({ check }) => check?.results ?? []);
  const expected = [
    ['A', 'exempt', undefined],
    ['B', 'coordination-required', id],
  ];
  expect(results.map((each) => [each.id, each.verdict, each.edition?.id])).toEqual([...expected, ...expected]);
  const { studies } = await draftAnswer(office.officer, reference, { basis: 'article-2' });
  expect(studies.map(({ outcome }) => outcome)).toEqual(['meets', 'exceeds']);
});

test('the preview names what would be judged otherwise, and register entries keep their status', async () => {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  await importEntries(admin, {
    stations: [
      { ...far('R'), basis: '1.7', reference: 'L-1' },
      { ...far('Q', 56.2), eirp_dbm: 30, basis: '1.7', reference: 'L-1' },
    ],
  });
  await submitApplication(alfa, { stations: [far('P', 56.6)] });
  await proposePreliminary(alfa, { counterpartOperator: 'Gamma', stations: [far('O', 56.8)], terms: 'T' });
  for (const [id, sentOn, latitude] of [
    ['draft', 0, 57],
    ['old', -20, 57.15],
    ['new', -5, 57.3],
  ]) {
    const { reference } = await createRequest(admin, { requestingParty: 'LVA', stations: [far(id, latitude)] });
    if (sentOn) await office.enter(reference, act('send', sentOn));
  }
  const partly = await createRequest(admin, { requestingParty: 'LVA', stations: [far('S', 56), far('held', 55.9)] });
  await office.enter(partly.reference, act('send', -20, { assignments: ['S'] }));
  const entries = await db().registerEntry.findMany({ orderBy: { key: 'asc' } });
  const { rejudged } = await previewEdition(admin, from(-10, STRICT));
  expect(rejudged.map(({ kind, station }) => `${kind} ${station.id}`)).toEqual([
    ...['register R', 'application P', 'preliminary O', 'request new', 'request draft', 'request held'],
  ]);
  expect(await db().edition.count()).toBe(0);
  await enter(-10, STRICT);
  expect(await db().registerEntry.findMany({ orderBy: { key: 'asc' } })).toEqual(entries);
});

test('a late edition moves the dates that it showed, undoes no consent, and the dossiers verify', async () => {
  moveClockTo(noon(95));
  const reminded = (on) => [act('send', -3), act('receipt', 0), act('remind', 72), act('reminder-receipt', on)];
  const [deemed, running] = [await office.file('LVA', ...reminded(74)), await office.file('LVA', ...reminded(85))];
  const earlier = await office.file('LVA', act('send', -30), act('receipt', 40));
  const changes = from(-10, { finalPeriodWeeks: 4 });
  const stale = await previewEdition(admin, changes);
  await office.enter(running, act('agree', 90, { assignments: ['B'] }));
  await expect(enterEdition(admin, changes, stale.digest)).rejects.toThrow('edition-review-stale');

  const { moves, digest } = await previewEdition(admin, changes);
  expect(moves).toMatchObject([
    { reference: running, id: 'A', before: { dates: { finalDay: day(99) } }, after: { dates: { finalDay: day(113) } } },
  ]);
  await enterEdition(admin, changes, digest);
  expect(await Promise.all([deemed, running, earlier].map(rowOf))).toMatchObject([
    { status: 'deemed-agreed' },
    { status: 'final-period', dueOn: day(113) },
    { dueOn: day(110) },
  ]);
  await office.work(105);
  const entries = await db().registerEntry.findMany({ where: { reference: running }, orderBy: { stationId: 'asc' } });
  expect(entries.map(({ basis }) => basis)).toEqual(['pending', 'agreed']);

  const dossierOf = async (reference) => (await getDossier(admin, reference, wordsFor())).content;
  expect(verifyDossier(await dossierOf(deemed))).toMatchObject({ findings: [], manifest: { version: 1 } });
  const zip = await dossierOf(running);
  expect(verifyDossier(zip)).toMatchObject({ findings: [], standings: [{ dueOn: day(113) }, { status: 'agreed' }] });
  expect(JSON.stringify(await pdfPages(unzipSync(zip)['summary.pdf']))).toContain(
    '(E-10): 10 weeks to answer, and 4 weeks',
  );
  const files = unzipSync(zip);
  const manifest = String(Buffer.from(files['manifest.json'])).replace(
    '"finalPeriodWeeks": 4',
    '"finalPeriodWeeks": 2',
  );
  const { findings } = verifyDossier(zipSync({ ...files, 'manifest.json': Buffer.from(manifest) }));
  expect(findings.map(({ code }) => code)).toEqual(['dossier-file-changed', 'dossier-other-status']);
});

test('a letter names its edition and periods, and the reminder goes out by them', async () => {
  await enter(-10, { responsePeriodWeeks: 4 });
  const reference = await office.received();
  await office.work(28);
  expect(office.mailsTo(RUSSIA)).toEqual([]);
  await office.work(29);
  expect(office.mailsTo(RUSSIA).map(({ text }) => text)).toEqual([expect.stringContaining('(E-10)')]);
  expect((await rowOf(reference)).status).toBe('awaiting-reminder-receipt');
});

test('a waiting letter that states the old periods is stopped', async () => {
  await office.file('LVA', { type: 'send', channel: 'email', letter: '1' });
  await enter(-10, { responsePeriodWeeks: 4 });
  await office.work(-3);
  expect(office.mailsTo(RUSSIA)).toEqual([]);
  expect(await db().mail.count({ where: { kind: 'letter', awaitsOfficer: true } })).toBe(1);
});

test('an interference report is assessed by the edition of its day', async () => {
  const id = await enter(-5, { figures: { baseField5Mhz: 50 } });
  const editionOfReport = async (on) => {
    const { reference } = await fileReport(admin, reportOf({ reportingParty: 'RUS', on, letter: on }));
    return (await readReport({ reference })).chain[0].act.report.assessment.edition?.id;
  };
  expect([await editionOfReport(day(-6)), await editionOfReport(day(-5))]).toEqual([undefined, id]);
});

test('a recorded revision waits for its edition', async () => {
  await recordEntry(admin, { kind: 'revised', datedOn: day(-10), reference: 'R-1', item: '5.3', note: 'Eight weeks' });
  expect(await revisionsWithoutEdition()).toMatchObject([{ reference: 'R-1' }]);
  await enter(-10, { responsePeriodWeeks: 8 });
  expect(await revisionsWithoutEdition()).toEqual([]);
});
