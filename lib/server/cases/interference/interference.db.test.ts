import { expect, test, vi } from 'vitest';
import { stationOf } from '../../access/testing/table';
import { now } from '../../platform/clock';
import { db } from '../../database/client';
import { addActor, OFFICER, openOffice, RUSSIA } from '../../jobs/testing/office';
import { fileReport } from './file-report';
import { listTasks } from '../tasks/list-tasks';
import { recordReportStep } from './record-step';
import { getReport } from './stored-report';
import { point, reportOf } from './testing/reports';

const office = openOffice();
const toDo = async () => (await listTasks(office.officer)).items;
const refusal = (work) =>
  work.then(
    () => 'done',
    ({ kind, problems }) => `${kind} ${problems[0].code} ${problems[0].field}`,
  );

test('our report is mailed with its PDF, and the answer is recorded from a letter', async () => {
  const attachments = [{ name: 'trace.txt', base64: 'c2Nhbg==' }];
  const { reference } = await fileReport(office.officer, reportOf({ attachments, station: stationOf('RUS') }));
  await office.work(now());
  const [mail] = office.mailsTo(RUSSIA);
  expect(mail.attachments.map(({ filename }) => filename)).toEqual([
    `${reference}-1-report.pdf`,
    `${reference}-1.borderband.json`,
    'trace.txt',
  ]);
  expect(mail.text).toContain('61.50 and 61.50 dB(µV/m) in 1 MHz');
  const enter = (step) => refusal(recordReportStep(office.officer, reference, { text: 'x', ...step }));
  expect(await enter({ type: 'persists' })).toMatch('conflict interference-unanswered');
  expect(await enter({ type: 'answer' })).toBe('invalid required letter');
  expect(await enter({ type: 'answer', letter: '7' })).toBe('done');
  expect(await toDo()).toMatchObject([{ code: 'review-remedy' }]);
  expect(await enter({ type: 'close', version: 1 })).toMatch('conflict interference-changed');
  const closes = await Promise.all([enter({ type: 'close' }), enter({ type: 'close' })]);
  expect(closes.sort()).toEqual(['conflict interference-closed undefined', 'done']);
  await expect(db().act.deleteMany()).rejects.toThrow('append-only');
});

test('a report that falls short cannot be sent, but is recorded when received, and waits without end', async () => {
  const short = reportOf({ points: [point(56.4)] });
  expect(await refusal(fileReport(office.officer, short))).toBe('invalid measurements-too-few-points points');
  const { reference } = await fileReport(office.officer, { ...short, reportingParty: 'RUS', letter: '5' });
  await office.work(400);
  expect((await getReport(office.officer, reference)).report.assessment.shortfall).toBe('too-few-points');
  // The notice of the report, and the digest that recalls it.
  expect([office.mailsTo(RUSSIA).length, office.mailsTo(OFFICER).length]).toEqual([0, 2]);
  expect(await toDo()).toMatchObject([{ reference, code: 'end-interference' }]);
  await recordReportStep(office.officer, reference, { type: 'answer', text: 'Switched off' });
  expect(await toDo()).toEqual([]);
  await recordReportStep(office.officer, reference, { type: 'persists', text: 'Still there', letter: '6' });
  expect(await toDo()).toMatchObject([{ reference, code: 'end-interference' }]);
});

test('a letter that is entered late or out of turn is kept, and does not override a later one', async () => {
  const station = { ...stationOf('RUS'), party: 'LVA' };
  const received = reportOf({ reportingParty: 'RUS', letter: '5', on: '2024-03-01', station });
  const { reference } = await fileReport(office.officer, received);
  const enter = (type, on) => recordReportStep(office.officer, reference, { type, on, text: 'x', letter: on });
  await enter('persists', '2024-03-10');
  expect(await toDo()).toMatchObject([{ code: 'end-interference', since: '2024-03-01' }]);
  await enter('close', '2024-03-05');
  expect(await toDo()).toMatchObject([{ code: 'end-interference', since: '2024-03-10' }]);

  const { reference: own } = await fileReport(office.officer, reportOf());
  await recordReportStep(office.officer, own, { type: 'close' });
  await recordReportStep(office.officer, own, { type: 'answer', text: 'x', letter: '7' });
  expect(await getReport(office.officer, own)).toMatchObject({ status: 'closed', events: { length: 3 } });
});

test('bad input is refused at its field', async () => {
  for (const [values, expected] of [
    [{ points: [point(56.4), point(56.41, { readings: '51,52,53' })] }, 'reading-ambiguous points.1.readings'],
    [{ points: [point(56.4, { readings: [-80] })] }, 'reading-out-of-range points.0.readings'],
    [{ points: [point(28.19, { longitude: 56.4 })] }, 'point-swapped points.0.latitude'],
    [{ points: [point(56.4, { measuredAt: '2026-02-30T10:00' })] }, 'not-a-utc-time points.0.measuredAt'],
    [{ station: stationOf('RUS', { eirp_dbm: 'much' }) }, 'station-not-a-number station.eirp_dbm'],
  ])
    expect(await refusal(fileReport(office.officer, reportOf(values)))).toBe(`invalid ${expected}`);
});

test('a station is taken from the register only where the reporting Party may see it', async () => {
  const request = await office.received('LVA');
  await office.enter(request, { type: 'agree', letter: '2' });
  await db().registerEntry.updateMany({ where: { stationId: 'B' }, data: { shared: false } });
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  const russian = await addActor('RUS', 'officer');
  const { reference } = await fileReport(russian, reportOf({ registerEntry: 'A' }));
  expect((await getReport(russian, reference)).report.station.name).toBe('Zilupe');
  expect(await refusal(fileReport(russian, reportOf({ registerEntry: 'B' })))).toBe(
    'invalid suspected-unknown registerEntry',
  );
});
