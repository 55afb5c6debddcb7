import { wordsFor } from '@/lib/i18n/words';
import { exportChronology, listChronology } from '../../cases/chronology/list-chronology';
import { endAbsence, listAbsences, nameDeputy } from '../../cases/people/absences';
import { deskChanges } from '../../cases/people/changes';
import { handOver, listHeldCases } from '../../cases/people/hand-over';
import { LVA_OFFICERS, LVA_STAFF, OFFICERS, row, STAFF } from './table';

const world = {};
const period = (year) => ({ from: `${year}-01-01`, to: `${year}-01-02` });
const colleagueOf = ({ party, role }) => world.users[`${party} ${role === 'admin' ? 'officer' : 'admin'}`].id;

// The other subjects bring the cases, and the marked texts in them.
export async function prepare(users) {
  world.users = users;
  const officer = users['LVA officer'];
  world.absence = (await nameDeputy(officer, { deputyId: colleagueOf(officer), ...period(2098) })).id;
}

export const rows = [
  row(handOver, "nobody's", (user) => handOver(user, { from: 'nobody', to: user.id }), OFFICERS),
  row(listHeldCases, "nobody's", (user) => listHeldCases(user, { from: 'nobody', pageSize: 200 }), OFFICERS),
  row(deskChanges, 'own', deskChanges, OFFICERS),
  row(listAbsences, 'all', listAbsences, STAFF),
  row(nameDeputy, 'own', (user) => nameDeputy(user, { deputyId: colleagueOf(user), ...period(2099) }), OFFICERS),
  row(endAbsence, "an officer's", (user) => endAbsence(user, world.absence), LVA_OFFICERS, LVA_STAFF),
  row(listChronology, 'all', (user) => listChronology(user, { pageSize: 200 }, wordsFor()), STAFF),
  row(
    exportChronology,
    'all',
    async (user) => Buffer.from((await exportChronology(user, { format: 'csv' }, wordsFor())).content),
    STAFF,
  ),
];
