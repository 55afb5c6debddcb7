import { importPast, previewPast } from '../../cases/past/import-past';
import { planPast } from '../../cases/past/plan';
import { listPastImports, undoPastImport } from '../../cases/past/undo';
import { OFFICERS, row } from './table';

export const secrets = {};

export async function prepare() {}

const text = 'case,direction,outcome,id,kind,latitude,longitude\n1/2021,incoming,refused,Old,base,56.4,28.2';
const input = { file: { name: 'old.csv', base64: Buffer.from(text).toString('base64') } };
const alone = (user) => ({ ...user, hostedParties: [user.party] });

async function importAndUndo(user) {
  const { id } = await importPast({ ...alone(user), role: 'officer', operator: null }, input);
  return undoPastImport(user, id, { reason: 'Wrong file' });
}

export const rows = [
  row(planPast, 'one Party hosted', (user) => planPast(alone(user), input), OFFICERS),
  row(previewPast, 'one Party hosted', (user) => previewPast(alone(user), input), OFFICERS),
  row(importPast, 'one Party hosted', (user) => importPast(alone(user), input), OFFICERS),
  row(importPast, 'both hosted', (user) => importPast(user, input), []),
  row(listPastImports, 'all', (user) => listPastImports(user), OFFICERS),
  row(undoPastImport, 'their own', importAndUndo, OFFICERS),
];
