import { expect, test } from 'vitest';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { wordsFor } from '@/lib/i18n/words';
import { day } from '@/lib/procedures/request/testing/files';
import { db } from '../../database/client';
import { addActor, openOffice } from '../../jobs/testing/office';
import { listEntries } from '../../register/list-entries';
import { getDossier } from '../dossier';
import { exportRequests } from '../exports/export-requests';
import { enterPaperFile } from '../paper/enter-paper-file';
import { getRequest } from '../requests/get-request';
import { listRequests } from '../requests/list-requests';
import { getStatistics } from '../statistics/statistics';
import { importPast, previewPast } from './import-past';
import { listPastImports, undoPastImport } from './undo';

const office = openOffice();
const words = wordsFor();
const HEAD = 'Lietas Nr.;Virziens;Nosūtīts;Saņemts;Atbildes datums;Vēstule;Atbildes vēstule;Rezultāts;Nosacījumi;id';
function sheet(rows, head = HEAD) {
  const text = [
    `${head};operator;kind;latitude;longitude;frequency_mhz;bandwidth_mhz;eirp_dbm;antenna_height_m`,
    ...rows.map((row) => `${row};Alfa;base;56.4;${row.includes(';in;') ? 28.4 : 28.05};806;10;60;40`),
  ].join('\n');
  return { file: { name: 'old.csv', base64: Buffer.from(text).toString('base64') } };
}
const ROWS = [
  '17/2021;out;01.03.2021;05.03.2021;04.04.2021;L-1;R-1;Согласовано;e.i.r.p. at most 50 dBm;A',
  '17/2021;out;01.03.2021;05.03.2021;14.04.2021;L-1;R-2;Не согласовано;;B',
  '17/2021;in;;;;;;saskaņots;;C',
  'K-3-9;out;01.06.2021;;;;;deemed agreed;;D',
  `1;out;${day(-20)};${day(-18)};;L-9;;;;E`,
];
const listed = async (query = {}) =>
  (await listRequests(office.officer, { ...query, sort: 'reference' })).items.map(({ reference }) => reference);

test('old cases keep their numbers and years, invent no day, mail nobody, and are added once', async () => {
  const { officer } = office;
  await addActor('LVA', 'operator', 'Alfa');
  await office.work(-3);
  const preview = await previewPast(officer, sheet(ROWS));
  expect([preview.rejected, preview.ignoredColumns, await listed()]).toEqual([[], [], []]);
  await importPast(officer, sheet(ROWS));
  expect(await listed()).toEqual(['LVA-2021-0001', 'LVA-2021-0017', 'LVA-2025-0001', 'RUS-2021-0017']);
  for (const { reference, state } of preview.cases)
    expect((await getRequest(officer, reference)).state.assignments).toEqual(state.assignments);
  expect(preview.cases.map(({ resultOnly, state }) => [resultOnly, state.assignments[0].status])).toEqual([
    [false, 'agreed'],
    [true, 'agreed'],
    [true, 'deemed-agreed'],
    [false, 'awaiting-response'],
  ]);
  expect(preview.cases[0].state.assignments[0].station.eirpDbm).toBe(50);
  expect(await listed({ q: 'K-3-9' })).toEqual(['LVA-2021-0001']);

  expect(await getStatistics(officer, { year: '2021' })).toMatchObject({
    requests: { sent: 2, received: 1 },
    daysToAnswer: { sent: { count: 2, medianDays: 35 }, received: { count: 0 } },
    consentsBySilence: { sent: 1, received: 0 },
  });
  expect(await getStatistics(officer, { from: '2021-01-01', to: '2021-06-30' })).toMatchObject({
    requests: { received: 0 },
    undatedLeftOut: 1,
  });
  const csv = await exportRequests(officer, { format: 'csv' }, words);
  expect(Buffer.from(csv.content).toString() + JSON.stringify(await listEntries(officer, {}))).not.toContain(
    '2021-01-01',
  );

  const again = await importPast(officer, sheet([...ROWS.slice(0, 3), ROWS[3].replace('deemed agreed', 'refused')]));
  expect([again.added, again.cases.map(({ effect }) => effect)]).toEqual([0, ['present', 'present', 'differs']]);
  expect(await office.file('LVA')).toBe('LVA-2025-0002');
  await db().request.updateMany({ data: { sweepAt: new Date(0) } });
  for (const when of [0, 53, 54, 120]) await office.work(when);
  expect(await db().mail.count()).toBe(0);
});

test('no letter cites a stand-in for the day of the request', async () => {
  await importPast(office.officer, sheet(['3/2021;out;;;04.04.2021;;R-1;agreed;;A']));
  await expect(office.enter('LVA-2021-0003', { type: 'withdraw' })).rejects.toMatchObject({
    problems: [{ code: 'past-day-needed' }],
  });
  const replacement = { on: '2021-02-02', letter: 'L-1', channel: 'fax' };
  await office.enter('LVA-2021-0003', { type: 'correct', corrects: 1, reason: 'Found the letter', replacement });
  await office.enter('LVA-2021-0003', { type: 'withdraw' });
  expect((await db().mail.findFirstOrThrow({ where: { kind: 'letter' } })).text).toContain(words.day('2021-02-02'));
});

test('a paper file takes the year of its sending, and is not imported a second time', async () => {
  const stations = [{ id: 'A', kind: 'base', latitude: 56.4, longitude: 28.05 }];
  const acts = [{ type: 'send', channel: 'fax', on: '2021-03-01', letter: 'L-1' }];
  expect(await enterPaperFile(office.officer, { requestingParty: 'LVA', stations, acts })).toEqual({
    reference: 'LVA-2021-0001',
  });
  expect(await importPast(office.officer, sheet([ROWS[0]]))).toMatchObject({
    added: 0,
    cases: [{ reference: 'LVA-2021-0001' }],
  });
});

test('an import is undone but for what was worked on, and a mended sheet then takes its place', async () => {
  const { officer } = office;
  const { id } = await importPast(officer, sheet(ROWS));
  await office.enter('LVA-2025-0001', { type: 'agree', letter: 'R-9' });
  expect(await listPastImports(officer)).toMatchObject([{ id, fileName: 'old.csv', cases: 4 }]);
  expect(await undoPastImport(officer, id, { reason: 'Wrong file' })).toEqual({ undone: 3, kept: ['LVA-2025-0001'] });
  await expect(undoPastImport(officer, id, { reason: 'Again' })).rejects.toMatchObject({
    problems: [{ code: 'past-worked-on' }],
  });
  expect(await listed()).toEqual(['LVA-2025-0001']);
  expect((await listEntries(officer, {})).items.map(({ station }) => station.id)).toEqual(['E']);
  expect((await getStatistics(officer, { year: '2021' })).requests).toEqual({ sent: 0, received: 0 });
  expect(await db().letter.count({ where: { on: { lt: '2022' } } })).toBe(0);

  await expect(office.enter('LVA-2021-0017', { type: 'send', channel: 'fax' })).rejects.toMatchObject({
    problems: [{ code: 'past-undone' }],
  });
  expect(verifyDossier((await getDossier(officer, 'LVA-2021-0017', words)).content).findings).toEqual([]);

  const second = await importPast(officer, sheet([ROWS[0].replace(';A', ';Z'), ROWS[2], ROWS[3]]));
  const { state } = await getRequest(officer, 'LVA-2021-0017');
  expect(state.assignments.map(({ id, status }) => [id, status])).toEqual([['Z', 'agreed']]);
  for (const { reference } of second.cases)
    expect(verifyDossier((await getDossier(officer, reference, words)).content)).toMatchObject({
      findings: [],
      notes: [],
      standings: [{}],
    });
  expect(await undoPastImport(officer, second.id, { reason: 'Once more' })).toEqual({ undone: 3, kept: [] });
});

test.each([
  ['1/2021;out;;;;;;agreed?;;A', 'past-outcome-unclear'],
  ['1/2021;out;;;;;;deemed agreed?;;A', 'past-outcome-unclear'],
  ['1/2021;out;;;;;;agreed;withdrawn in 2022;A', 'past-consent-in-question'],
  ['1/2021;out;;;;;;deemed agreed;at most 50 dBm;A', 'past-consent-in-question'],
  ['1/2021;out;;;;;;agreed with conditions;;A', 'past-conditions-missing'],
  ['1/2021;out;01.03.2021;;04.04.2021;;;;;A', 'past-outcome-missing'],
  ['1/2021;out;03/04/2021;;;;;agreed;;A', 'past-day-unclear'],
  ['1/2021;out;05.03.2021;01.03.2021;;;;agreed;;A', 'past-days-order'],
  ['1/2021;sideways;;;;;;agreed;;A', 'past-direction-unclear'],
  [`1/2021;out;;;;${'x'.repeat(201)};;agreed;;A`, 'past-cell-unfit'],
  [';out;01.03.2021;;;;;agreed;;A', 'past-case-missing'],
  ['1;out;;;;;;agreed;;A', 'past-year-missing'],
])('%s is not understood', async (row, code) => {
  expect(await previewPast(office.officer, sheet([row]))).toMatchObject({
    cases: [],
    rejected: [{ row: 2, problems: [{ code }] }],
  });
});

test('a case is taken whole or not at all, and a sheet needs its columns', async () => {
  const codes = async (rows) =>
    (await previewPast(office.officer, sheet(rows))).rejected.map(({ problems }) => problems[0].code);
  expect(await codes([ROWS[0], ROWS[1].replace('Не согласовано', 'maybe')])).toEqual([
    'past-case-held',
    'past-outcome-unclear',
  ]);
  expect(await codes([ROWS[0], ROWS[0]])).toEqual(['past-station-twice', 'past-station-twice']);
  const refused = (actor, head) => expect(previewPast(actor, sheet(ROWS, head))).rejects;
  await refused(office.officer, HEAD.replace('Rezultāts', 'X')).toMatchObject({
    problems: [{ code: 'past-column-missing' }],
  });
  await refused(office.officer, HEAD.replace('Nosacījumi', 'Status')).toMatchObject({
    problems: [{ code: 'past-column-twice' }],
  });
  await refused({ ...office.officer, hostedParties: ['LVA', 'RUS'] }).toMatchObject({
    problems: [{ code: 'past-both-hosted' }],
  });
});
