import { importEntries } from '../../register/import-entries';
import { officerOf, OPERATORS } from '../cast';
import type { Seed } from '../scene';

const { dzintars, ezeri, velikaya } = OPERATORS;
const RADIO = { kind: 'base', bandwidth_mhz: 10, eirp_dbm: 56, antenna_height_m: 48, service_radius_km: 6 };
const IN_USE = { basis: 'in-use-before', in_use_on: '2017-06-12' };
const EARLIER = {
  basis: 'coordinated-earlier',
  in_use_on: '2015-04-20',
  reference: '2011 Agreement, list 4',
  conditions: 'No sector may point at the border.',
};

function site(id: string, name: string, operator: string, latitude: number, longitude: number, terms: object): object {
  return {
    id,
    name,
    operator,
    latitude,
    longitude,
    frequency_mhz: operator === dzintars ? 796 : 806,
    ...RADIO,
    ...terms,
  };
}

/** Invented stations that were there before the Arrangement (1.4, 1.7). */
const EXISTING = {
  LVA: [
    site('DZ-1102', 'Ludza', dzintars, 56.546, 27.719, IN_USE),
    site('DZ-1107', 'Balvi', dzintars, 57.131, 27.265, IN_USE),
    site('DZ-1131', 'Zilupe', dzintars, 56.386, 28.122, EARLIER),
    site('EZ-0211', 'Rēzekne', ezeri, 56.51, 27.333, IN_USE),
    site('EZ-0230', 'Alūksne', ezeri, 57.424, 27.047, IN_USE),
    site('EZ-0244', 'Viļaka', ezeri, 57.184, 27.672, EARLIER),
  ],
  RUS: [
    site('VT-5003', 'Себеж', velikaya, 56.285, 28.482, IN_USE),
    site('VT-5010', 'Пыталово', velikaya, 57.068, 27.915, EARLIER),
  ],
};

export const seedRegister: Seed = () =>
  (['LVA', 'RUS'] as const).map((party) => ({
    daysAgo: 30,
    play: async () => importEntries(await officerOf(party), { stations: EXISTING[party] }),
  }));
