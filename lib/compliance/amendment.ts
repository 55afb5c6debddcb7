import { z } from 'zod';
import { differences } from './differences';
import { stationSchema } from './schemas';
import type { Station } from './station';

/** A station that was changed on the check page: by the advice, or by typing a figure that it lacked. */
export interface Amendment {
  by: 'advice' | 'typed';
  before: Station;
  after: Station;
}

export const amendmentSchema: z.ZodType<Amendment> = z.object({
  by: z.enum(['advice', 'typed']),
  before: stationSchema,
  after: stationSchema,
});

/** A radius stated for a whole file is not the station's own. */
export function ownFigures(station: Station): Station {
  return station.serviceRadiusAssumed
    ? { ...station, serviceRadiusKm: undefined, serviceRadiusAssumed: undefined }
    : station;
}

/** Each amendment holds for as long as its station is the one that it was made to. The ids of the others are `dropped`. */
export function amend(
  given: readonly Station[],
  amendments: readonly Amendment[],
): { stations: Station[]; amendments: Amendment[]; dropped: string[] } {
  const stations = [...given];
  const indexes = new Map(amendments.length > 0 ? given.map(({ id }, index) => [id, index]) : []);
  const [held, dropped] = [[] as Amendment[], new Set<string>()];
  for (const { by, before, after } of amendments) {
    const index = indexes.get(before.id) ?? -1;
    const present = stations[index];
    if (!present || after.id !== before.id || differences(ownFigures(present), ownFigures(before)).length > 0) {
      dropped.add(before.id);
      continue;
    }
    held.push({ by, before: present, after });
    stations[index] = after;
  }
  return { stations, amendments: held, dropped: [...dropped] };
}

/** The stations as their file has them. */
export function unamended(stations: readonly Station[], amendments: readonly Amendment[]): Station[] {
  const firsts = new Map(amendments.toReversed().map(({ before }) => [before.id, before]));
  return stations.map((station) => firsts.get(station.id) ?? station);
}
