import { readStationRecords } from '@/lib/formats';
import { picturesFor } from '../../checks/pictures';
import { EVERYBODY, row } from './table';

export const secrets = {};

export async function prepare() {}

const record = { id: 'P', party: 'LVA', kind: 'base', latitude: 56.51, longitude: 27.34 };
const emission = { frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 55, antenna_height_m: 40 };

export const rows = [
  row(
    picturesFor,
    'a typed station',
    (user) => picturesFor(user, readStationRecords([{ ...record, ...emission }]).stations[0]),
    EVERYBODY,
  ),
];
