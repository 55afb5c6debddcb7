import { adviseOn, adviseOnAll } from '../../checks/advise';
import { sitingFor } from '../../checks/advise-siting';
import { readOwnStations } from '../../platform/read-stations';
import { EVERYBODY, row, stationOf } from './table';

const loud = () => readOwnStations([stationOf('LVA', { eirp_dbm: 70 })], 'LVA');
const bounds = { south: 56, west: 27, north: 57.5, east: 28.3 };

/** The stations and secrets of the other subjects serve as neighbours. */
export function prepare() {}

export const rows = [
  row(adviseOn, 'beside requested stations', (user) => adviseOn(user, loud()[0]), EVERYBODY),
  row(adviseOnAll, 'beside requested stations', (user) => adviseOnAll(user, loud()), EVERYBODY),
  row(sitingFor, 'over the strips', (user) => sitingFor(user, loud()[0], bounds, { columns: 4, rows: 4 }), EVERYBODY),
];
