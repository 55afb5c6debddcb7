import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { day } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { openOffice } from '../../jobs/testing/office';
import { importEntries } from '../../register/import-entries';
import { fileReport } from './file-report';
import { recordReportStep } from './record-step';
import { point, reportOf } from './testing/reports';

const office = openOffice();

test('a report is refused for what is wrong in it', async () => {
  const namesakes = ['Gamma', 'Delta'].map((operator) => stationOf('RUS', { operator }));
  for (const station of namesakes) await importEntries(office.officer, { basis: 'in-use-before', stations: [station] });
  const second = (...given) => ({ points: [point(56.4), point(...given)] });
  for (const [values, expected] of [
    [second(56.41, { heightM: 3 }), 'invalid measurements-too-few-at-height'],
    [second(56.4002), 'invalid measurements-too-close'],
    [second(56.41, { readings: '61 strong' }), 'invalid reading-not-a-number'],
    [second(56.41, { measuredAt: `${day(0)}T09:30` }), 'invalid measured-in-future'],
    [{ points: Array(31).fill(point(56.4)) }, 'invalid too-many'],
    [{ frequencyMhz: 0.806 }, 'invalid too-low'],
    [{ on: '2025-02-30' }, 'invalid not-a-day'],
    [{ on: day(0) }, 'invalid interference-in-future'],
    [{ on: day(-4) }, 'invalid interference-dated-today'],
    [{ reportingParty: 'RUS', letter: 'R-1', points: [], items: {} }, 'invalid report-empty'],
    [{ station: namesakes[0], registerEntry: 'A' }, 'invalid suspected-twice'],
    [{ registerEntry: 'A' }, 'invalid suspected-ambiguous'],
  ])
    expect(await refusalOf(fileReport(office.officer, reportOf(values)))).toBe(expected);
});

test('a step on a report is refused out of its turn', async () => {
  const { officer } = office;
  const { reference } = await fileReport(officer, reportOf());
  const answer = { type: 'answer', text: 'Switched off', letter: 'R-1' };
  for (const [actor, step, expected] of [
    [{ ...officer, hostedParties: ['LVA', 'RUS'] }, answer, 'forbidden interference-other-side'],
    [officer, { ...answer, on: day(-4) }, 'invalid interference-before-report'],
    [officer, { type: 'persists', text: 'Still there' }, 'conflict interference-unanswered'],
    [officer, { ...answer, version: 1 }, 'done'],
    [officer, { type: 'close', version: 1 }, 'conflict interference-changed'],
  ])
    expect(await refusalOf(recordReportStep(actor, reference, step))).toBe(expected);
});
