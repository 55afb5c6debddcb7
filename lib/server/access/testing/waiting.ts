import { submitApplication } from '../../cases/applications/submit';
import { runCheck } from '../../checks/run-check';
import { warnOfWaiting } from '../../checks/waiting';
import { getPreliminary } from '../../cases/preliminary/access';
import { proposePreliminary } from '../../cases/preliminary/propose';
import { warningsOfCase } from '../../cases/preliminary/warnings';
import { db } from '../../database/client';
import { readOwnStations } from '../../platform/read-stations';
import { EVERYBODY, LVA_STAFF, row, STAFF, stationOf } from './table';

// Where the limit is one base station in 100 km².
const inland = (id, latitude) => stationOf('LVA', { id, latitude, longitude: 27.04662, eirp_dbm: 50 });
const neighbour = () => readOwnStations([inland('N', 57.425)], 'LVA');
const BETAS = [...STAFF, 'Beta', 'Gamma'];

export const secrets = { 'SECRET-WAITING': [...LVA_STAFF, 'Alfa'] };

let proposed;

export async function prepare(users) {
  const { reference } = await submitApplication(users.Alfa, { stations: [inland('X', 57.42162)] });
  // A warning names the case in which a station waits.
  await db().application.update({ where: { reference }, data: { reference: 'SECRET-WAITING' } });
  await db().case.update({ where: { reference }, data: { reference: 'SECRET-WAITING' } });
  const offer = { counterpartOperator: 'Gamma', stations: [inland('Y', 57.43)] };
  proposed = (await proposePreliminary(users.Beta, offer)).reference;
}

export const rows = [
  row(
    warnOfWaiting,
    "beside Alfa's plan",
    async (user) => [...(await warnOfWaiting(user, neighbour(), {}))],
    EVERYBODY,
  ),
  row(runCheck, "beside Alfa's plan", (user) => runCheck(user, neighbour()), EVERYBODY),
  row(
    warningsOfCase,
    "Beta's, beside Alfa's plan",
    async (user) => warningsOfCase(user, await getPreliminary(user, proposed)),
    BETAS,
    BETAS,
  ),
];
