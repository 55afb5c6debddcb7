import type { Station } from '@/lib/compliance/station';
import type { Candidate } from '../reading';

/** LV-1, LV-2 and so on, each at a place of its own. */
export function candidate(number: number, changes: Partial<Station> = {}, reference = 'LVA-2026-0001'): Candidate {
  const station: Station = {
    id: `LV-${number}`,
    name: `Site ${number}`,
    party: 'LVA',
    kind: 'base',
    latitudeDeg: (56_201 + (number % 100) * 10) / 1000,
    longitudeDeg: (27_001 + Math.floor(number / 100) * 10) / 1000,
    frequencyMhz: 796,
    bandwidthMhz: 10,
    eirpDbm: 60,
    antennaHeightM: 40,
    ...changes,
  };
  return { reference, id: station.id, station };
}
