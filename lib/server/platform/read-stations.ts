import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import { readStationRecords, type StationDefaults } from '@/lib/formats';
import { Refusal, type Problem } from '@/lib/i18n/problem';

const MOST_PROBLEMS = 50;

/** One Party's stations for something that is filed: all of them, or a refusal that names each faulty one. */
export function readOwnStations(records: unknown[], party: Party, defaults: StationDefaults = {}): Station[] {
  const { stations, rejected } = readStationRecords(records, { ...defaults, party });
  const problems = rejected.flatMap(({ row, id, others = [], ...first }) =>
    [first, ...others].map((problem): Problem => ({
      ...problem,
      field: ['stations', row - 1, problem.field].filter((part) => part !== undefined).join('.'),
      about: id ?? String(row),
    })),
  );
  for (const { id } of stations.filter((station) => station.party !== party))
    problems.push({ code: 'station-of-other-party', field: 'stations', about: id, values: { party: { party } } });
  const [first, ...rest] = problems.slice(0, MOST_PROBLEMS);
  if (first) throw new Refusal('invalid', first, ...rest);
  return stations;
}
