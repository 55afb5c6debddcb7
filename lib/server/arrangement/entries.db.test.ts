import { expect, test } from 'vitest';
import { addDays, startOfDayIn } from '@/lib/arrangement/day';
import { earliestCancellation } from '@/lib/arrangement/record';
import { readStationRecords } from '@/lib/formats';
import { stationOf } from '../access/testing/table';
import { runCheck } from '../checks/run-check';
import { moveClockTo, todayIn } from '../platform/clock';
import { openOffice } from '../jobs/testing/office';
import { enterPaperFile } from '../cases/paper/enter-paper-file';
import { createRequest } from '../cases/requests/create-request';
import { recordEntry, voidEntry } from './entries';
import { standing } from './standing';

const office = openOffice();
const record = (kind, more = {}) =>
  recordEntry(office.officer, { kind, datedOn: todayIn('LVA'), reference: 'N-1', ...more });

test.for([
  ['2026-03-02', '2027-03-02'],
  ['2027-06-01', '2028-06-01'],
  ['2028-02-29', '2029-03-01'],
])('a notice of %s cancels from %s', ([notice, day]) => {
  expect(earliestCancellation(notice)).toBe(day);
});

test('after one Party’s year of notice nothing new opens, and the past can still be entered', async () => {
  const end = earliestCancellation(todayIn('LVA'));
  const before = addDays(end, -1);
  await expect(record('cancellation-notice', { effectiveOn: before })).rejects.toThrow('notice-under-a-year');
  await record('cancellation-notice', { party: 'RUS' });
  moveClockTo(startOfDayIn('LVA', before));
  const draft = await office.file('LVA');

  moveClockTo(startOfDayIn('LVA', end));
  await expect(office.file('LVA')).rejects.toThrow('arrangement-cancelled');
  await expect(office.enter(draft, { type: 'send', channel: 'fax' })).rejects.toThrow('arrangement-cancelled');
  await office.enter(draft, { type: 'send', channel: 'fax', on: before });
  await office.enter(draft, { type: 'receipt' });
  await createRequest(office.officer, { requestingParty: 'LVA', stations: [stationOf('LVA')], sentOn: before });
  await office.file('RUS', { type: 'send', channel: 'fax', letter: '1' });
  const sentOn = (on) =>
    enterPaperFile(office.officer, {
      requestingParty: 'LVA',
      stations: [stationOf('LVA')],
      acts: [{ type: 'send', channel: 'fax', on }],
    });
  await sentOn(before);
  await expect(sentOn(end)).rejects.toThrow('arrangement-cancelled');
});

test('a mutual cancellation holds at once, until it is voided', async () => {
  const id = await record('cancellation-agreed');
  await expect(office.file('LVA')).rejects.toThrow('arrangement-cancelled');
  await expect(voidEntry(office.officer, id, {})).rejects.toThrow('required');
  await voidEntry(office.officer, id, { reason: 'The wrong file' });
  await expect(voidEntry(office.officer, id, { reason: 'Again' })).rejects.toThrow('entry-void');
  expect(await office.file('LVA')).toMatch(/^LVA-/);
});

test('a decision holds for its own Party’s stations, and a notice for those across the border', async () => {
  await record('eirp-distance', { distanceKm: 30 });
  await record('television-left');
  const far = [stationOf('RUS', { id: 'R', longitude: 30 }), stationOf('LVA', { id: 'L', longitude: 26.5 })];
  const results = await runCheck(office.officer, readStationRecords(far, {}).stations);
  expect(
    results.map(({ findings, warnings }) => [
      findings.find(({ rule }) => rule === 'eirp').result,
      warnings.some(({ code }) => code === 'television'),
    ]),
  ).toEqual([
    ['fail', false],
    ['informative', true],
  ]);
});

test('a confirmation closes the call for a revision', async () => {
  await record('revision-due', { item: '5.5' });
  expect((await standing()).revisionDue).toMatchObject({ reference: 'N-1' });
  await record('confirmed', { item: '5.5' });
  expect((await standing()).revisionDue).toBeUndefined();
});

test('impossible entries are refused with their cause', async () => {
  await expect(record('entry-into-force', { datedOn: '2019-10-16' })).rejects.toThrow('entry-before-signing');
  await expect(record('entry-into-force', { datedOn: '2999-01-01' })).rejects.toThrow('entry-in-future');
  await expect(record('eirp-distance')).rejects.toThrow('required');
  await record('entry-into-force');
  await expect(record('entry-into-force')).rejects.toThrow('entry-exists');
});
