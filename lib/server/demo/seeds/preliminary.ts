import { answerPreliminary } from '../../cases/preliminary/answer';
import { proposePreliminary } from '../../cases/preliminary/propose';
import { actorOf, OPERATORS, USERS, type DemoUser } from '../cast';
import type { Scene } from '../scene';
import type { StationRecord } from './stations';

const { dzintarsPlanner, ezeriPlanner, velikayaPlanner, latvianOfficer, russianOfficer } = USERS;

function site(id: string, name: string, latitude: number, longitude: number, frequencyMhz: number): StationRecord {
  const radio = { frequency_mhz: frequencyMhz, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 52 };
  return { id, name, kind: 'base', latitude, longitude, ...radio, service_radius_km: 5 };
}

function story(
  daysAgo: number,
  proposer: DemoUser,
  proposal: object,
  ...steps: [daysAgo: number, DemoUser, object][]
): Scene[] {
  let reference = '';
  return [
    { daysAgo, play: async () => ({ reference } = await proposePreliminary(await actorOf(proposer), proposal)) },
    ...steps.map(([day, user, answer]) => ({
      daysAgo: day,
      play: async () => answerPreliminary(await actorOf(user), reference, answer),
    })),
  ];
}

/** One case that is approved, one that waits for both Parties, and one for each operator. */
export function seedPreliminary(): Scene[] {
  const counterpartOperator = OPERATORS.velikaya;
  const terms = 'Cell identities 0 to 251 on the Latvian side, 252 to 503 on the Russian side.';
  return [
    ...story(
      30,
      dzintarsPlanner,
      { counterpartOperator, terms, stations: [site('DZ-2201', 'Mērdzene', 56.685, 27.745, 796)] },
      [
        20,
        velikayaPlanner,
        {
          type: 'change',
          stations: [{ id: 'DZ-2201', eirp_dbm: 57 }],
          reason: 'Three decibels less would protect our cell at Гавры.',
        },
      ],
      [20, dzintarsPlanner, { type: 'accept' }],
      [12, latvianOfficer, { type: 'approve' }],
      [5, russianOfficer, { type: 'approve' }],
    ),
    ...story(
      12,
      ezeriPlanner,
      { counterpartOperator, terms, stations: [site('EZ-0801', 'Viļaka', 57.18, 27.67, 806)] },
      [5, velikayaPlanner, { type: 'accept' }],
    ),
    ...story(5, dzintarsPlanner, {
      counterpartOperator,
      terms,
      stations: [site('DZ-2202', 'Zilupe', 56.385, 28.12, 796)],
    }),
    ...story(5, velikayaPlanner, {
      counterpartOperator: OPERATORS.dzintars,
      terms,
      stations: [site('VT-6301', 'Пыталово', 57.065, 27.915, 801)],
    }),
    ...story(5, ezeriPlanner, { counterpartOperator, terms, stations: [site('EZ-0802', 'Istra', 56.25, 27.97, 806)] }, [
      5,
      velikayaPlanner,
      { type: 'change', stations: [{ id: 'EZ-0802', antenna_height_m: 40 }] },
    ]),
  ];
}
