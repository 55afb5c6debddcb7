import { wordsFor } from '@/lib/i18n/words';
import { decideApplication } from '../../cases/applications/decide';
import { submitApplication } from '../../cases/applications/submit';
import { actorOf, officerOf, USERS } from '../cast';
import type { Scene } from '../scene';
import type { StationRecord } from './stations';

function base(id: string, name: string, latitude: number, longitude: number, frequencyMhz: number): StationRecord {
  const radio = { frequency_mhz: frequencyMhz, bandwidth_mhz: 10, eirp_dbm: 55, antenna_height_m: 45 };
  return { id, name, kind: 'base', latitude, longitude, ...radio };
}

/** One application that was decided, and one that waits for Latvia's officer. */
export function seedApplications(): Scene[] {
  const radius = { service_radius_km: 5 };
  let reference = '';
  async function apply(user: typeof USERS.ezeriPlanner, stations: StationRecord[]): Promise<void> {
    ({ reference } = await submitApplication(await actorOf(user), { stations }));
  }
  const decision = { clear: ['EZ-0801'], return: ['EZ-0802'], comment: wordsFor().t('application.demoComment') };
  return [
    {
      daysAgo: 20,
      play: () =>
        apply(USERS.ezeriPlanner, [
          { ...base('EZ-0801', 'Viļāni', 56.552, 26.925, 806), ...radius },
          base('EZ-0802', 'Nautrēni', 56.72, 27.42, 806),
        ]),
    },
    { daysAgo: 9, play: async () => decideApplication(await officerOf('LVA'), reference, decision) },
    {
      daysAgo: 3,
      play: () =>
        apply(USERS.dzintarsPlanner, [
          { ...base('DZ-2201', 'Krāslava', 55.895, 27.168, 796), ...radius },
          { ...base('DZ-2202', 'Šķaune', 56.15, 28.0, 796), ...radius },
        ]),
    },
  ];
}
