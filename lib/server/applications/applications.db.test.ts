import { expect, test } from 'vitest';
import { stationOf } from '../access/testing/table';
import { findActor } from '../accounts/actor';
import { createUser } from '../accounts/users';
import { recordEntry } from '../arrangement/entries';
import { runCheck } from '../checks/run-check';
import { todayIn } from '../clock';
import { db } from '../database/client';
import { addActor, openOffice } from '../jobs/testing/office';
import { getEntry } from '../register/get-entry';
import { listEntries } from '../register/list-entries';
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
  const { request } = await decideApplication(office.officer, reference, { request: ['A', 'B'] });
  expect((await getApplication(user, reference)).stations[0]).toMatchObject({ state: 'requested', request: undefined });
  await changeDraft(office.officer, request, { remove: ['B'] });
  expect(await statesOf(reference)).toEqual(['requested', 'submitted']);
  await discardDraft(office.officer, request);
  expect(await statesOf(reference)).toEqual(['submitted', 'submitted']);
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
