import { expect, test } from 'vitest';
import { pdfPages } from '@/lib/documents/pdf/testing/read-pdf';
import { reportTables } from '@/lib/documents/statistics/tables';
import { readStationFile } from '@/lib/formats';
import { openTable } from '@/lib/formats/table';
import { wordsFor } from '@/lib/i18n/words';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { openOffice } from '../../jobs/testing/office';
import { moveClockTo } from '../../platform/clock';
import { exportRequests } from '../exports/export-requests';
import { listRequests } from '../requests/list-requests';
import { exportStatistics, getStatistics } from './statistics';

const office = openOffice();
const words = wordsFor();
const send = (on, more = {}) => ({ type: 'send', channel: 'fax', on, letter: `out ${on}`, ...more });
const given = (counts) => Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));

test('a year holds what was sent in it, by today’s status, and each figure finds exactly its cases', async () => {
  moveClockTo(noon(120));
  const { officer, file } = office;
  await file('LVA');
  await file('LVA', send(day(1)), { type: 'correct', corrects: 1, voids: true, reason: 'Never sent' });
  await file('LVA', send(day(2)), { type: 'correct', corrects: 1, replacement: { on: '2024-12-31' }, reason: 'Slip' });
  const heldBack = await file('LVA', send(day(-3), { assignments: ['A'] }));
  const mixed = await file(
    'LVA',
    send(day(-3)),
    { type: 'receipt', on: day(0) },
    { type: 'agree', on: day(28), letter: 'in 1', assignments: ['A'] },
    { type: 'object', on: day(71), letter: 'in 2', assignments: ['B'] },
  );
  const silent = await file(
    'RUS',
    send(day(-3)),
    { type: 'receipt', on: day(0) },
    { type: 'remind', on: day(71), channel: 'fax', letter: 'in 3' },
    { type: 'reminder-receipt', on: day(72) },
  );

  const year = await getStatistics(officer, { year: '2025' });
  expect(year).toMatchObject({ requests: { sent: 2, received: 1 }, consentsBySilence: { sent: 0, received: 2 } });
  expect(given(year.assignments.sent)).toEqual({ 'awaiting-receipt': 1, agreed: 1, objected: 1 });
  expect(year.daysToAnswer.sent).toMatchObject({ count: 2, medianDays: 49.5, bands: { '0-28': 1, '71+': 1 } });
  expect(year.daysToAnswer.received.medianDays).toBeNull();
  expect((await getStatistics(officer, { year: '2024' })).requests).toEqual({ sent: 1, received: 0 });
  expect((await getStatistics(officer, { from: day(-2) })).requests).toEqual({ sent: 0, received: 0 });
  expect((await getStatistics({ ...officer, party: 'RUS' }, { to: day(-3) })).requests).toEqual({
    sent: 1,
    received: 3,
  });

  const found = async (filter) =>
    (await listRequests(officer, { ...filter, sort: 'reference' })).items.map((row) => row.reference);
  const [overview, , answers, operators] = reportTables(year, words);
  expect(await Promise.all(overview.rows[0].figures.map(({ filter }) => found(filter)))).toEqual([
    [heldBack, mixed],
    [silent],
  ]);
  expect(await found(answers.rows[3].figures[0].filter)).toEqual([mixed]);
  expect(await found(operators.rows.find(({ label }) => label === 'Beta').figures[0].filter)).toEqual([mixed]);
  expect(await found({ sentFrom: '2025-01-01', operator: 'Beta', status: 'agreed' })).toEqual([]);

  const pdf = await exportStatistics(officer, { format: 'pdf' }, words);
  expect(JSON.stringify(await pdfPages(pdf.content))).toContain('49.5');
  const book = await exportStatistics(officer, {}, words);
  expect(JSON.stringify((await openTable(book.content, book.name, { asWritten: true })).rows)).toContain(silent);
  const csv = await exportRequests(officer, { format: 'csv', answeredIn: 'any' }, words);
  expect(Buffer.from(csv.content).toString()).toContain(
    [day(-3), day(0), day(28), `out ${day(-3)}`, 'in 1'].join('","'),
  );
  for (const locale of ['en', 'lv', 'ru']) {
    const { name, content } = await exportRequests(officer, { answeredIn: 'any' }, wordsFor(locale));
    const read = await readStationFile(content, name);
    expect([read.rejected, read.stations.map(({ id, inUseOn }) => inUseOn ?? id)]).toEqual([[], ['A', 'B']]);
  }
});

test.each([
  [{ year: '26' }, 'report-not-a-year'],
  [{ year: '2025', to: '2025-02-01' }, 'report-year-or-days'],
  [{ from: '2025-02-02', to: '2025-02-01' }, 'report-period-reversed'],
])('%j is refused', async (query, code) => {
  await expect(getStatistics(office.officer, query)).rejects.toMatchObject({ kind: 'invalid', problems: [{ code }] });
});
