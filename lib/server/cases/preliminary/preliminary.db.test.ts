import { beforeEach, expect, test, vi } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { day } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { decideApplication } from '../applications/decide';
import { submitApplication } from '../applications/submit';
import { db } from '../../database/client';
import { addActor, OFFICER, openOffice, RUSSIA } from '../../jobs/testing/office';
import { getPreliminary } from './access';
import { answerPreliminary } from './answer';
import { getPreliminaryRecord } from './files';
import { proposePreliminary } from './propose';

const office = openOffice();
let alfa;
beforeEach(async () => {
  alfa = await addActor('LVA', 'operator', 'Alfa');
});

const proposal = { counterpartOperator: 'Gamma', stations: [stationOf('LVA')], terms: 'Tilt 4°' };
const outcome = (promise) =>
  promise.then(
    () => 'done',
    (error) => error.kind ?? error,
  );
const russian = (type, more = {}) => ({ type, party: 'RUS', letter: 'R-1', ...more });
const entries = () => db().registerEntry.findMany({ where: { fallenAway: false } });
const recipients = (mails) => mails.flatMap((mail) => mail.recipients).sort();

test('only both approvals of one version enter the register, and a withdrawal takes that back', async () => {
  const { reference } = await proposePreliminary(alfa, proposal);
  const steps = [
    [office.officer, russian('accept'), 'awaiting-approval'],
    [office.officer, { type: 'approve' }, 'awaiting-approval'],
    [office.officer, russian('change', { stations: [{ id: 'A', eirp_dbm: 55 }] }), 'proposed'],
    [alfa, { type: 'accept' }, 'awaiting-approval'],
    [office.officer, russian('approve'), 'awaiting-approval'],
    [office.officer, { type: 'approve' }, 'approved'],
  ];
  for (const [user, answer, status] of steps) {
    expect(await entries()).toEqual([]);
    await answerPreliminary(user, reference, answer);
    expect((await getPreliminary(alfa, reference)).state.status).toBe(status);
  }
  expect(await entries()).toMatchObject([
    { basis: 'preliminary', reference, operator: 'Alfa', conditions: 'Tilt 4°', station: { eirpDbm: 55 } },
  ]);
  const { acts, state } = await getPreliminary(alfa, reference);
  expect(state.voided).toEqual([3]);
  expect(acts.filter((act) => act.hasLetter).map((act) => act.number)).toEqual([1, 3, 5, 7]);
  expect(Buffer.from((await getPreliminaryRecord(alfa, reference, wordsFor())).content).toString('latin1', 0, 4)).toBe(
    '%PDF',
  );
  await answerPreliminary(alfa, reference, { type: 'withdraw' });
  expect(await entries()).toEqual([]);
  await expect(db().act.deleteMany()).rejects.toThrow(/append-only/);
});

test('refusals come in the order absent, forbidden, invalid, conflict', async () => {
  const { reference } = await proposePreliminary(alfa, proposal);
  const cases = [
    [await addActor('LVA', 'operator', 'Beta'), { type: 'nonsense' }, 'not-found'],
    [alfa, { type: 'accept', on: 'soon' }, 'forbidden'],
    [alfa, russian('accept'), 'forbidden'],
    [alfa, { type: 'approve' }, 'forbidden'],
    [office.officer, { type: 'withdraw' }, 'forbidden'],
    [office.officer, russian('withdraw'), 'forbidden'],
    [office.officer, { type: 'approve', party: 'RUS' }, 'invalid'],
    [office.officer, russian('accept', { on: day(5) }), 'invalid'],
    [office.officer, russian('accept', { terms: 'Other' }), 'invalid'],
    [office.officer, { type: 'approve', conditions: 'Night only' }, 'invalid'],
    [office.officer, { type: 'approve', assignments: ['A'] }, 'invalid'],
    [alfa, { type: 'change', stations: Array(5001).fill({}) }, 'too-large'],
    [alfa, { type: 'change' }, 'invalid'],
    [alfa, { type: 'change', without: ['A'] }, 'invalid'],
    [office.officer, russian('accept', { on: day(-9) }), 'conflict'],
    [office.officer, russian('accept', { version: 2 }), 'conflict'],
    [office.officer, { type: 'approve' }, 'conflict'],
    [office.officer, russian('decline'), 'done'],
    [office.officer, russian('accept'), 'conflict'],
  ];
  for (const [user, answer, expected] of cases)
    expect(await outcome(answerPreliminary(user, reference, answer)), JSON.stringify(answer)).toBe(expected);
});

test("an officer records the other side's proposal, and never that of a hosted operator", async () => {
  const record = (input) => proposePreliminary(office.officer, input);
  const theirs = { proposingOperator: 'Gamma', counterpartOperator: 'Alfa', stations: [stationOf('RUS')] };
  expect(await outcome(record({ ...proposal, proposingOperator: 'Alfa' }))).toBe('forbidden');
  expect(await outcome(record({ ...theirs, counterpartOperator: 'Nobody' }))).toBe('invalid');
  await record(theirs);
  expect(recipients(await office.work(-3))).toEqual([alfa.email]);
});

test('each step mails who is next, and silence is chased weekly and approves nothing', async () => {
  const { reference } = await proposePreliminary(alfa, proposal);
  expect(recipients(await office.work(-3))).toEqual([RUSSIA]);
  await answerPreliminary(office.officer, reference, russian('accept'));
  expect(recipients(await office.work(-3))).toEqual([alfa.email, OFFICER]);
  expect(await office.work(3)).toEqual([]);
  expect(recipients(await office.work(5))).toEqual([OFFICER]);
  expect(await office.work(6)).toEqual([]);
  expect(recipients(await office.work(400))).toEqual([OFFICER]);
  expect((await getPreliminary(alfa, reference)).state).toMatchObject({ status: 'awaiting-approval', approvals: [] });
});

test('two approvals at the same moment both count', async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  const hostedParties = ['LVA', 'RUS'];
  const [gamma, russianOfficer] = [await addActor('RUS', 'operator', 'Gamma'), await addActor('RUS', 'officer')];
  const { reference } = await proposePreliminary({ ...alfa, hostedParties }, proposal);
  await answerPreliminary(gamma, reference, { type: 'accept' });
  await Promise.all(
    [{ ...office.officer, hostedParties }, russianOfficer].map((user) =>
      answerPreliminary(user, reference, { type: 'approve' }),
    ),
  );
  expect(await entries()).toHaveLength(1);
});

test("an offer's check names none of the proposer's other stations", async () => {
  const inland = (id, latitude) => stationOf('LVA', { id, latitude, longitude: 27.04662, eirp_dbm: 50 });
  const application = await submitApplication(alfa, { stations: [inland('Secret', 57.42162)] });
  await decideApplication(office.officer, application.reference, { clear: ['Secret'] });
  const { reference } = await proposePreliminary(alfa, { ...proposal, stations: [inland('New', 57.43)] });
  const told = JSON.stringify(await getPreliminary(office.officer, reference));
  expect(told).toContain('crowds-exempt');
  expect(told).not.toContain('Secret');
});

test('a proposal with conditions under another name is refused', async () => {
  await expect(proposePreliminary(alfa, { ...proposal, conditions: 'Night only' })).rejects.toThrow('unknown-field');
});

test('a letter counts only for the version that it answers, and can take an approval back', async () => {
  const { reference } = await proposePreliminary(alfa, proposal);
  const record = (step) => answerPreliminary(office.officer, reference, step);
  await answerPreliminary(alfa, reference, { type: 'change', stations: [{ id: 'A', eirp_dbm: 62 }] });
  await expect(record(russian('accept', { version: 1 }))).rejects.toThrow('preliminary-letter-outdated');
  for (const type of ['accept', 'approve', 'reject']) await record(russian(type, { version: 2 }));
  await expect(record({ type: 'approve' })).rejects.toThrow('preliminary-closed');
  expect(await entries()).toEqual([]);
});

test('a withdrawal that crossed the last approval is recorded with its own day', async () => {
  const theirs = { proposingOperator: 'Gamma', counterpartOperator: 'Alfa', stations: [stationOf('RUS')] };
  const { reference } = await proposePreliminary(office.officer, { ...theirs, letter: 'R-1', on: day(-20) });
  await answerPreliminary(alfa, reference, { type: 'accept' });
  for (const step of [russian('approve'), { type: 'approve' }])
    await answerPreliminary(office.officer, reference, step);
  expect(await entries()).toHaveLength(1);
  await answerPreliminary(office.officer, reference, russian('withdraw', { on: day(-10) }));
  expect(await entries()).toEqual([]);
});

test('the operator across the border cannot ask after other stations by a change', async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  const gamma = await addActor('RUS', 'operator', 'Gamma');
  const { reference } = await proposePreliminary(alfa, proposal);
  for (const station of [{ id: 'A', replaces: 'X' }, stationOf('LVA', { id: 'X', in_use_on: '2015-01-01' })])
    await expect(answerPreliminary(gamma, reference, { type: 'change', stations: [station] })).rejects.toThrow(
      'preliminary-unnamed-station',
    );
});
