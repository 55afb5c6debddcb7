import type { Station } from '@/lib/compliance/station';
import { toRecord, type StationRecord } from './columns';

/** Stations as operations take them. A radius that was stated for a whole file goes apart, so that it stays an assumption. */
export function recordsOf(stations: readonly Station[]): { stations: StationRecord[]; serviceRadiusKm?: number } {
  const serviceRadiusKm = stations.find(({ serviceRadiusAssumed }) => serviceRadiusAssumed)?.serviceRadiusKm;
  const isAssumed = (station: Station): boolean =>
    station.serviceRadiusAssumed === true && station.serviceRadiusKm === serviceRadiusKm;
  // The radius would also be given to a base station that has none.
  const lacksRadius = stations.some(({ kind, serviceRadiusKm }) => kind === 'base' && serviceRadiusKm === undefined);
  if (lacksRadius) return { stations: stations.map(toRecord) };
  return {
    stations: stations.map((station) =>
      toRecord(isAssumed(station) ? { ...station, serviceRadiusKm: undefined } : station),
    ),
    serviceRadiusKm,
  };
}
