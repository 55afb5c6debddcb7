import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import { isRefusal, Refusal, type Problem } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { readOwnStations } from '../read-stations';
import type { ReportInput } from './input';

export async function suspectedStation(given: ReportInput, party: Party, actor: Actor): Promise<Station | undefined> {
  return given.station === undefined ? undefined : typedStation(given.station, party);
}

function typedStation(record: unknown, party: Party): Station | undefined {
  try {
    return readOwnStations([record], party)[0];
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const renamed = ({ code, values, field }: Problem): Problem => ({
      code,
      values,
      field: field?.replace(/^stations(\.0)?/, 'station'),
    });
    const [first, ...rest] = error.problems;
    throw new Refusal(error.kind, renamed(first), ...rest.map(renamed));
  }
}
