import { beforeEach, expect, test } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { db, inTransaction } from '../../database/client';
import { catchUp } from '../../jobs/catch-up';
import { sweep } from '../../jobs/sweep';
import { addActor, OFFICER, openOffice } from '../../jobs/testing/office';
import { moveClockTo } from '../../platform/clock';
import { listEntries } from '../../register/list-entries';
import { decideApplication } from '../applications/decide';
import { submitApplication } from '../applications/submit';
import { renewCalendarAddress } from '../calendar/address';
import { calendarFeed } from '../calendar/feed';
import { setResponsible } from '../desk';
import { fileReport } from '../interference/file-report';
import { reportOf } from '../interference/testing/reports';
import { answerPreliminary } from '../preliminary/answer';
import { proposePreliminary } from '../preliminary/propose';
import { listOwnAssignments } from '../requests/follow-assignments';
import { getRequest } from '../requests/get-request';
import { listRequests } from '../requests/list-requests';
import { listSteps } from '../requests/list-steps';
import { gatherTasks, listTasks } from './list-tasks';

const office = openOffice();
let alfa;
beforeEach(async () => {
  moveClockTo(noon(0));
  alfa = await addActor('LVA', 'operator', 'Alfa');
});

const subscribe = async (actor) => /([^/]+)\.ics$/.exec(await renewCalendarAddress(actor))[1];
const feedOf = async (secret) => (await calendarFeed(secret)).replaceAll('\r\n ', '').replace(/DTSTAMP.*/g, '');
const codes = async (actor, query) => (await listTasks(actor, query)).items.map(({ code }) => code);
const readOnly = (read) =>
  inTransaction(async (tx) => {
    await tx.$executeRaw`SET TRANSACTION READ ONLY`;
    return read();
  });

async function oneOfEach(answer = { type: 'accept' }) {
  const stations = [stationOf('LVA')];
  const { reference: application } = await submitApplication(alfa, { stations });
  const { reference: preliminary } = await proposePreliminary(alfa, { counterpartOperator: 'Gamma', stations });
  await answerPreliminary(office.officer, preliminary, { party: 'RUS', letter: 'R-1', ...answer });
  const { reference: report } = await fileReport(office.officer, reportOf({ reportingParty: 'RUS', letter: 'R-2' }));
  return { application, preliminary, report, request: await office.received('RUS') };
}

test('with no worker, a connection that cannot write reads on each day what the worker would store', async () => {
  const [incoming, outgoing] = [(await oneOfEach()).request, await office.received()];
  moveClockTo(noon(71));
  await office.enter(incoming, { type: 'remind', channel: 'fax', letter: '3' });
  await office.enter(incoming, { type: 'reminder-receipt' });
  await office.received('RUS');
  const secrets = [await subscribe(office.officer), await subscribe(alfa)];
  const read = async () => ({
    requests: await listRequests(office.officer, { sort: 'due' }),
    deemed: await listRequests(office.officer, { status: 'deemed-agreed' }),
    steps: [await listSteps(office.officer), await listSteps(office.officer, { kind: 'wait' })],
    tasks: [await gatherTasks(office.officer), await gatherTasks(alfa)],
    feeds: [await feedOf(secrets[0]), await feedOf(secrets[1])],
    own: await listOwnAssignments(alfa),
    entries: (await listEntries(office.officer)).total,
  });
  // Taken back each time, so that every day is read from the rows of day 71.
  const afterWorker = () =>
    inTransaction(async () => {
      await catchUp();
      throw await read();
    }).catch((answer) => answer);

  const deemed = [];
  for (const offset of [71, 78, 85, 86, 127, 134, 142, 400]) {
    moveClockTo(noon(offset));
    const seen = await readOnly(read);
    expect(seen, `day ${offset}`).toEqual(await afterWorker());
    deemed.push(seen.deemed.total);
  }
  expect(deemed).toEqual([0, 0, 0, 1, 1, 1, 1, 1]);
  await readOnly(() => getRequest(office.officer, outgoing));
});

test('one list holds all four kinds, the most urgent first, by page and by responsible officer', async () => {
  const { application, preliminary } = await oneOfEach();
  const all = ['end-interference', 'answer', 'decide-application', 'decide-approval'];
  expect(await codes(office.officer)).toEqual(all);
  const second = await listTasks(office.officer, { page: 2, pageSize: 2 });
  expect(second).toMatchObject({ total: 4, items: [{ reference: application }, { reference: preliminary }] });

  const admin = await addActor('LVA', 'admin');
  await setResponsible(admin, preliminary, { userId: admin.id });
  expect((await listTasks(admin, { whose: 'mine' })).items).toMatchObject([{ responsible: admin.name }]);

  // As after an upgrade.
  await db().task.deleteMany({ where: { since: { not: null } } });
  await db().case.updateMany({ data: { lacksTasks: true } });
  await catchUp();
  expect(await codes(admin)).toEqual(all);
  await decideApplication(admin, application, { return: ['A'], comment: 'No' });
  await answerPreliminary(admin, preliminary, { type: 'approve' });
  expect(await codes(admin)).toEqual(all.slice(0, 2));
  expect(await codes(admin, { kind: 'wait' })).toEqual(['await-approval']);
});

test('staff see the counts of mixed outcomes, and an operator only its own assignments', async () => {
  const reference = await office.received();
  await office.enter(reference, { type: 'object', letter: '2', assignments: ['B'] });
  expect((await listTasks(office.officer)).items[0].outcomes).toEqual([
    { status: 'awaiting-response', count: 1 },
    { status: 'objected', count: 1 },
  ]);
  expect((await listSteps(office.officer)).items[0]).not.toHaveProperty('outcomes');
  const { items } = await gatherTasks(alfa);
  expect(items).toMatchObject([{ title: 'Zilupe', count: 1, dueOn: day(70), path: '/', responsible: null }]);
  expect(JSON.stringify(items) + (await feedOf(await subscribe(alfa)))).not.toMatch(/Pasiene|objected/);
  expect((await gatherTasks(await addActor('LVA', 'operator', 'Beta'))).total).toBe(0);
});

test('one digest and one feed cover all kinds, and an operator has its own', async () => {
  const { preliminary, ...ours } = await oneOfEach({ type: 'change', stations: [{ id: 'A', eirp_dbm: 55 }] });
  await office.work(0);
  moveClockTo(noon(56));
  await Promise.all([sweep(), sweep()]);
  const mails = await office.work(56);
  const textsTo = (address) => mails.filter(({ recipients }) => recipients.includes(address)).map(({ text }) => text);
  const named = (text) => [preliminary, ...Object.values(ours)].filter((each) => new RegExp(`/${each}`).test(text));
  expect(textsTo(OFFICER).map(named)).toEqual([Object.values(ours)]);
  expect(textsTo(alfa.email).map(named)).toEqual([[preliminary]]);
  expect(named(await feedOf(await subscribe(office.officer)))).toEqual(Object.values(ours));
  expect(named(await feedOf(await subscribe(alfa)))).toEqual([preliminary]);
  expect(await office.work(57)).toEqual([]);
});
