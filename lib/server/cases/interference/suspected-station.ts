import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import type { StationDefaults } from '@/lib/formats';
import { isRefusal, Refusal, type Problem } from '@/lib/i18n/problem';
import { readOwnStations } from '../../platform/read-stations';
import { entriesVisibleTo, type Reader } from '../../register/access';
import { registerNow } from '../../register/coming';
import { entryOf } from '../../register/entry';
import type { ReportInput } from './input';

export async function suspectedStation(given: ReportInput, party: Party, reader: Reader): Promise<Station | undefined> {
  const { station, registerEntry } = given;
  // A report about our own station was received, and is taken as it came.
  const acceptOutsideTerritory = party === reader.party;
  if (registerEntry === undefined)
    return station === undefined ? undefined : typedStation(station, party, { acceptOutsideTerritory });
  const field = 'registerEntry';
  if (station !== undefined) throw new Refusal('invalid', { code: 'suspected-twice', field });
  const { where, find } = await registerNow();
  const named = {
    OR: [
      { id: registerEntry },
      where({ stationId: registerEntry, fallenAway: false, supersededById: null, basis: { not: 'pending' } }),
    ],
  };
  // An entry that the reader may not see is refused in the same words as one that does not exist.
  const [row, namesake] = await find({ party }, { AND: [entriesVisibleTo(reader), named] });
  if (!row) throw new Refusal('invalid', { code: 'suspected-unknown', field, values: { party: { party } } });
  if (namesake) throw new Refusal('invalid', { code: 'suspected-ambiguous', field });
  return entryOf(row).station;
}

function typedStation(record: unknown, party: Party, defaults: StationDefaults): Station | undefined {
  try {
    return readOwnStations([record], party, defaults)[0];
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
