import { forgetLayout, recallLayouts, rememberLayout } from '../../layouts/remembered-layouts';
import { EVERYBODY, LVA_STAFF, row } from './table';

export const secrets = { 'HEADING-OF-OFFICE': LVA_STAFF, 'HEADING-OF-ALFA': ['Alfa'] };

const under = (heading) => ({ headings: JSON.stringify([heading]), layout: { columns: [{ meaning: 'eirp' }] } });

export async function prepare(users) {
  await rememberLayout(users['LVA officer'], under('HEADING-OF-OFFICE'));
  await rememberLayout(users.Alfa, under('HEADING-OF-ALFA'));
}

export const rows = [
  row(recallLayouts, 'all', recallLayouts, EVERYBODY),
  row(rememberLayout, 'new', (user) => rememberLayout(user, under('New')), EVERYBODY),
  row(forgetLayout, 'their own', (user) => forgetLayout(user, under('New')), EVERYBODY),
];
