import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import { toRecord } from '@/lib/formats';
import type { Actor } from '../../accounts/actor';
import { peek } from '../../platform/input';
import { readOwnStations } from '../../platform/read-stations';

const MARKS_OF_A_WHOLE_STATION = ['kind', 'latitude', 'longitude', 'frequency_mhz'];

/** A whole record replaces the characteristics of its id. One that gives only some values changes only those. */
export function changedStations(actor: Actor, party: Party, current: Station[], records: unknown[]): Station[] {
  const byId = new Map(current.map((station) => [station.id, station]));
  const completed = records.map((record) => {
    const id = peek(record, 'id');
    const earlier = typeof id === 'object' ? undefined : byId.get(String(id).trim());
    const isWhole = MARKS_OF_A_WHOLE_STATION.every((column) => peek(record, column) !== undefined);
    if (!earlier) return record;
    const kept = toRecord(earlier);
    const { name, operator, replaces } = kept;
    return { ...(isWhole ? { name, operator, replaces } : kept), ...(record as object) };
  });
  const stations = readOwnStations(completed, party, { acceptOutsideTerritory: !actor.hostedParties.includes(party) });
  return stations.map((station) => {
    const earlier = byId.get(station.id);
    const keepsAssumption = earlier?.serviceRadiusAssumed && earlier.serviceRadiusKm === station.serviceRadiusKm;
    return keepsAssumption ? { ...station, serviceRadiusAssumed: true } : station;
  });
}
