import { expect, test } from 'vitest';
import { stationOf } from '../../access/testing/table';
import { findActor } from '../../accounts/actor';
import { createUser } from '../../accounts/users';
import { recordEntry } from '../../arrangement/entries';
import { runCheck } from '../../checks/run-check';
import { todayIn } from '../../platform/clock';
import { db } from '../../database/client';
import { addActor, openOffice } from '../../jobs/testing/office';
import { getPreliminary } from '../preliminary/access';
import { answerPreliminary } from '../preliminary/answer';
import { proposePreliminary } from '../preliminary/propose';
import { warningsOfCase } from '../preliminary/warnings';
import { getEntry } from '../../register/get-entry';
import { listEntries } from '../../register/list-entries';
import { changeDraft, discardDraft } from '../requests/edit-draft';
import { listOwnAssignments } from '../requests/follow-assignments';
import { decideApplication } from './decide';
import { getApplication } from './read';
import { submitApplication, withdrawApplication } from './submit';

const office = openOffice();
// About 20 km from the border, where the limit is one base station in 100 km².
const inland = (id, latitude = 57.42162) => stationOf('LVA', { id, latitude, longitude: 27.04662, eirp_dbm: 50 });
const statesOf = async (reference) =>
  (await getApplication(office.officer, reference)).stations.map(({ state }) => state);

async function apply(operator, stations) {
  const user = await addActor('LVA', 'operator', operator);
  return { user, ...(await submitApplication(user, { stations })) };
}

test('only an exempt station can be cleared, and a refused decision stores nothing', async () => {
  const { reference } = await apply('Alfa', [
    inland('X'),
    stationOf('LVA'),
    { ...inland('Y', 57.2), service_radius_km: null },
  ]);
  for (const id of ['A', 'Y'])
    await expect(decideApplication(office.officer, reference, { clear: ['X', id] })).rejects.toThrow(
      'application-not-exempt',
    );
  await expect(decideApplication(office.officer, reference, { return: ['Y'] })).rejects.toThrow(
    'application-needs-comment',
  );
  await expect(decideApplication(office.officer, reference, { clear: ['X'], request: ['X'] })).rejects.toThrow(
    'application-stray-station',
  );
  expect(await statesOf(reference)).toEqual(['submitted', 'submitted', 'submitted']);
});

test('of two competing stations cleared at once, the second breaks the density limit', async () => {
  const applications = [await apply('Alfa', [inland('X')]), await apply('Beta', [inland('X', 57.43)])];
  const decided = await Promise.allSettled(
    applications.map(({ reference }) => decideApplication(office.officer, reference, { clear: ['X'] })),
  );
  expect(decided.map(({ reason }) => reason?.message ?? 'cleared').sort()).toEqual([
    'application-not-exempt',
    'cleared',
  ]);
});

test('returning one of two neighbours lets the other be cleared, and the operator is told', async () => {
  const { reference, user } = await apply('Alfa', [inland('X'), inland('Y', 57.43)]);
  await decideApplication(office.officer, reference, { clear: ['X'], return: ['Y'], comment: 'Too near X.' });
  expect(await statesOf(reference)).toEqual(['cleared', 'returned']);
  await office.work(0);
  expect(office.mailsTo(user.email).map(({ text }) => text)).toEqual([expect.stringContaining('Too near X.')]);
  await expect(withdrawApplication(user, reference)).rejects.toThrow('application-all-decided');
});

test('stations that leave their draft wait for a decision again', async () => {
  const { reference, user } = await apply('Alfa', [stationOf('LVA'), stationOf('LVA', { id: 'B' })]);
  const { request } = await decideApplication(office.officer, reference, { request: ['A', 'B'], comment: 'Too near.' });
  expect((await getApplication(user, reference)).stations[0]).toMatchObject({ state: 'requested', request: undefined });
  await changeDraft(office.officer, request, { remove: ['B'] });
  expect(await statesOf(reference)).toEqual(['requested', 'submitted']);
  await discardDraft(office.officer, request);
  expect(await statesOf(reference)).toEqual(['submitted', 'submitted']);

  const file = { request, decidedBy: office.officer.name, undoneBy: office.officer.name };
  const kept = { comment: null, undone: [{ comment: 'Too near.', decidedOn: todayIn('LVA'), file }] };
  expect((await getApplication(office.officer, reference)).stations).toMatchObject([kept, kept]);
  const told = await getApplication(user, reference);
  expect(told.stations[0].undone).toHaveLength(1);
  expect(JSON.stringify(told)).not.toContain(request);
  await office.work(0);
  const ids = office.mailsTo(user.email).flatMap(({ text }) => /was\s+asked:\s+(\w)/.exec(text)?.[1] ?? []);
  expect(ids.sort()).toEqual(['A', 'B']);
});

test('each station has its own comment, and a single one is for the returned stations', async () => {
  const { reference, user } = await apply('Alfa', [
    inland('X'),
    ...['A', 'B', 'C'].map((id) => stationOf('LVA', { id })),
  ]);
  const decide = (more) => decideApplication(office.officer, reference, { clear: ['X'], return: ['A', 'B'], ...more });
  await expect(decide({ comments: { A: 'Tilt it.', B: ' ' } })).rejects.toThrow('application-needs-comment');
  await expect(decide({ comment: 'No.', comments: { C: 'Soon.' } })).rejects.toThrow('application-comment-undecided');
  await expect(decide({ comment: 'No.', comments: { A: '1', B: '2' } })).rejects.toThrow('application-comment-unused');
  await decide({ comment: 'Lower the power.', comments: { A: 'Tilt it.' } });
  const { stations } = await getApplication(user, reference);
  expect(stations.map(({ comment }) => comment)).toEqual([null, 'Tilt it.', 'Lower the power.', null]);
  await office.work(0);
  expect(office.mailsTo(user.email)[0].text).toMatch(/you: A\.\W+Tilt it\.\W+Returned to you: B\.\W+Lower the power/);
});

const crowding = async (user, reference) => {
  const { verdict, warnings } = (await getApplication(user, reference)).stations[0].result;
  return [verdict, warnings.find(({ code }) => code === 'crowds-waiting')?.values.references];
};

test('a station that waits in another application warns the officer, and never a competitor', async () => {
  const alfa = await apply('Alfa', [inland('X')]);
  expect(await crowding(office.officer, alfa.reference)).toEqual(['exempt', undefined]);
  const alone = await getApplication(alfa.user, alfa.reference);
  const beta = await apply('Beta', [inland('X', 57.43)]);
  expect(await crowding(office.officer, alfa.reference)).toEqual(['exempt', beta.reference]);
  expect(await getApplication(alfa.user, alfa.reference)).toEqual(alone);

  const { request } = await decideApplication(office.officer, beta.reference, { request: ['X'] });
  expect(await getApplication(alfa.user, alfa.reference)).toEqual(alone);
  const { warnings } = await decideApplication(office.officer, alfa.reference, { clear: ['X'] });
  expect(warnings).toMatchObject([
    { id: 'X', note: { values: { count: 2, limit: 1, references: expect.stringContaining(request) } } },
  ]);
});

test('a station in preliminary coordination warns and is warned of, in its present version, while the case is open', async () => {
  const alfa = await apply('Alfa', [inland('X')]);
  const beta = await addActor('LVA', 'operator', 'Beta');
  const { reference } = await proposePreliminary(beta, {
    counterpartOperator: 'Gamma',
    stations: [inland('Y', 57.43)],
  });
  expect(await crowding(office.officer, alfa.reference)).toEqual(['exempt', reference]);
  expect(await crowding(alfa.user, alfa.reference)).toEqual(['exempt', undefined]);
  const found = await getPreliminary(beta, reference);
  expect((await warningsOfCase(office.officer, found)).crowded).toMatchObject([
    { id: 'Y', note: { values: { references: alfa.reference } } },
  ]);
  expect(JSON.stringify([found, await warningsOfCase(beta, found)])).not.toContain('crowds-waiting');

  const own = await submitApplication(beta, { stations: [inland('Z', 57.425)] });
  expect(await crowding(beta, own.reference)).toEqual(['exempt', reference]);
  await withdrawApplication(beta, own.reference);
  for (const [frequency_mhz, expected] of [
    [796, undefined],
    [806, reference],
  ]) {
    await answerPreliminary(beta, reference, { type: 'change', stations: [{ id: 'Y', frequency_mhz }] });
    expect(await crowding(office.officer, alfa.reference)).toEqual(['exempt', expected]);
  }
  await answerPreliminary(beta, reference, { type: 'withdraw' });
  expect(await crowding(office.officer, alfa.reference)).toEqual(['exempt', undefined]);
});

test('conditions that were written for a competitor too are left to the administration to pass on', async () => {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const agree = { type: 'agree', letter: '2', conditions: 'Pasiene must tilt down.' };
  await office.enter(await office.received(), agree);
  await office.enter(await office.received(), { ...agree, assignments: ['A'], conditions: 'Zilupe must tilt down.' });
  const { items } = await listOwnAssignments(alfa);
  const entries = await Promise.all((await listEntries(alfa)).items.map(({ id }) => getEntry(alfa, id)));
  const checked = await runCheck(alfa, [items[0].station]);
  expect(entries).toHaveLength(2);
  expect(JSON.stringify([items, entries, checked, await listEntries(alfa)])).not.toContain('Pasiene');
  expect(items.map(({ outcome, conditionsWithheld }) => outcome.conditions ?? conditionsWithheld).sort()).toEqual([
    'Zilupe must tilt down.',
    true,
  ]);
});

test('after a cancellation no station is cleared', async () => {
  const { reference } = await apply('Alfa', [inland('X')]);
  await recordEntry(office.officer, { kind: 'cancellation-agreed', datedOn: todayIn('LVA'), reference: 'N-1' });
  await expect(decideApplication(office.officer, reference, { clear: ['X'] })).rejects.toThrow('arrangement-cancelled');
});

test('a user whose operator is typed in another case joins that operator', async () => {
  const { reference } = await apply('Alfa', [inland('X')]);
  const user = { email: 'second@lva.example', name: 'Second', party: 'LVA', role: 'operator', operator: 'ĀLFA' };
  const colleague = await findActor({ id: await createUser(db(), user) });
  expect(colleague.operator.name).toBe('Alfa');
  expect((await getApplication(colleague, reference)).stations).toHaveLength(1);
});

test('a station that is applied for again is cleared only as a change', async () => {
  const far = stationOf('LVA', { latitude: 56.95, longitude: 24.1, eirp_dbm: 50 });
  const { user, reference } = await apply('Alfa', [far]);
  await decideApplication(office.officer, reference, { clear: ['A'] });
  const clear = async (station) =>
    decideApplication(office.officer, (await submitApplication(user, { stations: [station] })).reference, {
      clear: ['A'],
    });
  await expect(clear(far)).rejects.toThrow('application-in-register');
  await clear({ ...far, eirp_dbm: 49, replaces: 'A' });
  expect((await listEntries(user)).items).toHaveLength(2);
});

test('a terminal is not cleared on a base station whose request was withdrawn', async () => {
  const terminal = { ...inland('T'), kind: 'terminal', frequency_mhz: 847, eirp_dbm: 23, serving_station: 'B' };
  const { reference } = await apply('Alfa', [inland('B'), terminal]);
  const verdict = async () => (await getApplication(office.officer, reference)).stations[1].result.verdict;
  const { request } = await decideApplication(office.officer, reference, { request: ['B'] });
  await office.enter(request, { type: 'send', channel: 'fax' });
  expect(await verdict()).toBe('exempt');
  await office.enter(request, { type: 'withdraw' });
  expect(await verdict()).toBe('incomplete');
});
