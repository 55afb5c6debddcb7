import type { Station } from './station';

/** What decides how a station radiates, and from where. */
export const RADIO_CHARACTERISTICS = [
  'party',
  'kind',
  'latitudeDeg',
  'longitudeDeg',
  'frequencyMhz',
  'bandwidthMhz',
  'eirpDbm',
  'antennaHeightM',
  'effectiveHeightM',
  'azimuthDeg',
  'beamwidthDeg',
  'frontToBackDb',
  'tiltDeg',
  'pattern',
] as const;

/** All that a Party is asked to consent to, in the order shown. */
export const CHARACTERISTICS = [
  'name',
  'operator',
  ...RADIO_CHARACTERISTICS,
  'serviceRadiusKm',
  'servingStation',
  'inUseOn',
  'replaces',
] as const satisfies readonly (keyof Station)[];
export type Characteristic = (typeof CHARACTERISTICS)[number];

/** The characteristics that differ, however slightly. One that is given on only one side differs too. */
export function differences(earlier: Station, later: Station): Characteristic[] {
  return CHARACTERISTICS.filter(
    (key) => earlier[key] !== later[key] && JSON.stringify(earlier[key]) !== JSON.stringify(later[key]),
  );
}

/** Whether two records ask for the same. Another name or licensee is no change to the assignment (4.3, 4.5). */
export function isSameAssignment(one: Station, other: Station): boolean {
  return one === other || differences(one, other).every((key) => ['name', 'operator', 'replaces'].includes(key));
}
