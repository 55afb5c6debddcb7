import { visibleApplication } from '../../cases/applications/access';
import { decideApplication } from '../../cases/applications/decide';
import { getApplication, listApplications } from '../../cases/applications/read';
import { submitApplication, withdrawApplication } from '../../cases/applications/submit';
import { listOwnAssignments } from '../../cases/requests/follow-assignments';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, row, stationOf } from './table';

const INVOLVED = [...LVA_STAFF, 'Alfa'];
const OPERATORS = ['Alfa', 'Beta', 'Gamma'];

export const secrets = { 'secret-application': INVOLVED };

let reference;

export async function prepare(users) {
  const stations = [stationOf('LVA', { name: 'secret-application', operator: 'Beta' })];
  ({ reference } = await submitApplication(users.Alfa, { stations }));
}

export const rows = [
  row(
    submitApplication,
    'own stations',
    (user) => submitApplication(user, { stations: [stationOf(user.party)] }),
    OPERATORS,
  ),
  row(listApplications, 'all', listApplications, EVERYBODY),
  row(listApplications, 'a search', (user) => listApplications(user, { q: 'secret' }), EVERYBODY),
  row(getApplication, "Alfa's", (user) => getApplication(user, reference), INVOLVED, INVOLVED),
  row(visibleApplication, "Alfa's", (user) => visibleApplication(user, reference), INVOLVED, INVOLVED),
  row(
    decideApplication,
    "Alfa's",
    (user) => decideApplication(user, reference, { request: ['A'] }),
    LVA_OFFICERS,
    INVOLVED,
  ),
  row(withdrawApplication, "Alfa's", (user) => withdrawApplication(user, reference), ['Alfa'], INVOLVED),
  row(listOwnAssignments, 'in a shared request', listOwnAssignments, OPERATORS),
];
