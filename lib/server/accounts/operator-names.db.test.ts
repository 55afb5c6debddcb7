import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { stationOf } from '../access/testing/table';
import { db } from '../database/client';
import { addActor, openOffice } from '../jobs/testing/office';
import { proposePreliminary } from '../cases/preliminary/propose';
import { importEntries } from '../register/import-entries';
import { listEntries } from '../register/list-entries';
import { createRequest } from '../cases/requests/create-request';
import { listOwnAssignments } from '../cases/requests/follow-assignments';
import { listRequests } from '../cases/requests/list-requests';
import { findActor } from './actor';
import { addOperator, renameOperator } from './operators';
import { createUser } from './users';

const office = openOffice();
const stationsOf = (...operators) =>
  operators.map((operator, index) => stationOf('LVA', { id: `S${index}`, operator }));

async function enter(...operators) {
  const stations = stationsOf(...operators);
  await importEntries(office.officer, { basis: 'in-use-before', stations });
  const { reference } = await createRequest(office.officer, { requestingParty: 'LVA', stations });
  await office.enter(reference, { type: 'send', channel: 'fax' });
}
const seenBy = async (actor) =>
  [await listEntries(actor), await listOwnAssignments(actor)].map(({ items }) =>
    items.map(({ station }) => station.id).join(),
  );

test('an operator sees its stations in every spelling, and no competitor’s', async () => {
  const user = { email: 'e@lva.example', name: 'E', party: 'LVA', role: 'operator', operator: 'Ēzers' };
  const actor = await findActor({ id: await createUser(db(), user) });
  await enter('Ēzers', 'ĒZERS', 'ē zers', 'Ezers', 'Ēzers 2', undefined);
  expect(await seenBy(actor)).toEqual(['S0,S1,S2', 'S0,S1,S2']);
  expect((await listRequests(office.officer, { operator: 'ĒZERS 2' })).total).toBe(1);
  expect((await listEntries(office.officer, { operator: 'ĒZERS 2' })).total).toBe(1);
});

test('two operators already on file under like names keep their stations apart', async () => {
  const { id } = await addActor('LVA', 'operator', 'Tele2');
  await db().operator.create({ data: { party: 'LVA', name: 'Tele 2' } });
  await enter('Tele2', 'Tele 2', 'TELE2');
  expect(await seenBy(await findActor({ id }))).toEqual(['S0', 'S0']);
  const stations = [stationOf('LVA', { id: 'S1', operator: 'Tele2', eirp_dbm: 1 })];
  expect(await importEntries(office.officer, { basis: 'in-use-before', stations })).toMatchObject({ changed: 0 });
});

test('no second spelling becomes an operator, and no renaming takes over one', async () => {
  const [admin, alfa] = [await addActor('LVA', 'admin'), await addActor('LVA', 'operator', 'Alfa')];
  expect(await refusalOf(addOperator(admin, { name: 'AL FA' }))).toBe('conflict operator-exists');
  await enter('BETA');
  expect(await refusalOf(renameOperator(admin, alfa.operator.id, { name: 'Beta' }))).toBe(
    'conflict operator-name-in-use',
  );
  for (const counterpartOperator of ['Гамма', 'ГАММА'])
    await proposePreliminary(alfa, { counterpartOperator, proposingOperator: 'ALFA', stations: stationsOf('alfa') });
  expect(await db().operator.findMany({ where: { party: 'RUS' } })).toMatchObject([{ name: 'Гамма' }]);
});
