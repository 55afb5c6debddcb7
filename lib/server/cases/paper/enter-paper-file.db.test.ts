import { expect, test, vi } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo } from '../../platform/clock';
import { db } from '../../database/client';
import { addActor, openOffice, RUSSIA } from '../../jobs/testing/office';
import { recentNotices } from '../notices/list-notices';
import { getRequest } from '../requests/get-request';
import { enterPaperFile, previewPaperFile } from './enter-paper-file';

const office = openOffice();
const radio = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40 };
const stations = ['A', 'B'].map((id) => ({ id, operator: 'Alfa', latitude: 56.4, longitude: 28.05, ...radio }));
const paper = (...acts) => ({ requestingParty: 'LVA', stations, acts });
const send = { type: 'send', channel: 'fax', on: day(-3) };
const receipt = { type: 'receipt', on: day(0) };
const remind = { type: 'remind', channel: 'email', on: day(71) };
const scan = { attachments: [{ name: 'scan.txt', base64: 'c2Nhbg==' }] };

test.each([
  ['sent by e-mail today', 0, [{ ...send, channel: 'email', on: day(0) }], 'awaiting-receipt'],
  ['overdue since today', 71, [receipt, send], 'reminder-due'],
  [
    'overdue, with an answer of today',
    // Day 91 is a Monday, which brings every operator its weekly digest.
    89,
    [send, receipt, { type: 'agree', on: day(89), letter: '2', assignments: ['B'] }],
    'reminder-due',
  ],
  ['reminded today', 71, [send, receipt, remind], 'awaiting-reminder-receipt'],
  ['long deemed agreed', 200, [{ type: 'reminder-receipt', on: day(72) }, remind, receipt, send], 'deemed-agreed'],
])('a file %s is stored as reviewed, and nobody is written to', async (_name, today, acts, status) => {
  await addActor('LVA', 'operator', 'Alfa');
  moveClockTo(noon(today));
  const preview = await previewPaperFile(office.officer, paper(...acts));
  const { reference } = await enterPaperFile(office.officer, paper(...acts));
  expect([...(await office.work(today)), ...(await office.work(today + 1))]).toEqual([]);
  expect(await db().mail.count()).toBe(0);
  const { state, chain } = await getRequest(office.officer, reference, { on: day(today) });
  expect(state.assignments[0].status).toBe(status);
  expect(state.assignments).toEqual(preview.assignments);
  expect(chain.map(({ act, letters }) => [act.on, letters])).toEqual(acts.map(({ on }) => [on, []]).sort());
});

test('a file entered within its ten weeks gets its reminder on the day', async () => {
  moveClockTo(noon(30));
  await enterPaperFile(office.officer, paper(send, receipt));
  await office.work(71);
  expect(office.mailsTo(RUSSIA)).toHaveLength(1);
});

test.each([
  [{ type: 'receipt' }, 'invalid', 'acts.0.on'],
  [{ type: 'agree', on: day(5) }, 'invalid', 'acts.0.letter'],
  [{ type: 'correct', on: day(5) }, 'invalid', 'acts.0.type'],
  [{ ...remind, on: day(5) }, 'conflict', expect.stringMatching(/^acts\.0\./)],
])('a fault in %j names its row, and nothing is stored', async (act, kind, field) => {
  moveClockTo(noon(30));
  await expect(enterPaperFile(office.officer, paper(act, send, receipt))).rejects.toMatchObject({
    kind,
    problems: [{ field }],
  });
  expect(await db().request.count()).toBe(0);
});

test('with both Parties hosted, past acts need scans and nobody answers for the other', async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  moveClockTo(noon(30));
  const [ours, theirs] = [await addActor('LVA', 'admin'), await addActor('RUS', 'officer')];
  const proven = [send, receipt].map((act) => ({ ...act, ...scan }));
  const forbidden = { kind: 'forbidden' };
  await expect(enterPaperFile(ours, paper(send))).rejects.toMatchObject({
    problems: [{ field: 'acts.0.attachments' }],
  });
  await expect(enterPaperFile(ours, paper(...proven, { type: 'agree', on: day(5), ...scan }))).rejects.toMatchObject(
    forbidden,
  );
  await expect(enterPaperFile(theirs, paper(...proven))).rejects.toMatchObject(forbidden);
  await expect(enterPaperFile(await addActor('LVA', 'viewer'), paper(...proven))).rejects.toMatchObject(forbidden);
  await enterPaperFile(ours, paper(...proven));
  expect(await office.work(30)).toEqual([]);
  expect(await recentNotices(theirs)).toHaveLength(2);
});
