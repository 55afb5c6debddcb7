import type { Words } from '@/lib/i18n/words';
import { CHARACTERISTICS, differences, type Characteristic } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';

const UNITS: Partial<Record<Characteristic, 'deg' | 'mhz' | 'dbm' | 'db' | 'm' | 'km'>> = {
  latitudeDeg: 'deg',
  longitudeDeg: 'deg',
  frequencyMhz: 'mhz',
  bandwidthMhz: 'mhz',
  eirpDbm: 'dbm',
  antennaHeightM: 'm',
  effectiveHeightM: 'm',
  azimuthDeg: 'deg',
  beamwidthDeg: 'deg',
  frontToBackDb: 'db',
  tiltDeg: 'deg',
  serviceRadiusKm: 'km',
};

export interface CharacteristicWords {
  key: Characteristic;
  label: string;
  value: string;
}

export interface ComparisonWords {
  key: Characteristic;
  label: string;
  earlier: string;
  later: string;
  changed: boolean;
}

/** The characteristics that the station has, each with its unit. */
export function describeStation(station: Station, words: Words): CharacteristicWords[] {
  return CHARACTERISTICS.filter((key) => station[key] !== undefined).map((key) => ({
    key,
    label: words.t(`characteristic.label.${key}`),
    value: describeCharacteristic(station, key, words),
  }));
}

/** The characteristics that either version has, side by side. */
export function describeComparison(earlier: Station, later: Station, words: Words): ComparisonWords[] {
  const changed = differences(earlier, later);
  return CHARACTERISTICS.filter((key) => (earlier[key] ?? later[key]) !== undefined).map((key) => ({
    key,
    label: words.t(`characteristic.label.${key}`),
    earlier: describeCharacteristic(earlier, key, words),
    later: describeCharacteristic(later, key, words),
    changed: changed.includes(key),
  }));
}

export function describeCharacteristic(station: Station, key: Characteristic, words: Words): string {
  const value = characteristicValue(station, key, words);
  if (value === null) return words.t('characteristic.notGiven');
  if (Array.isArray(station[key])) return words.t('characteristic.byAzimuth', { values: value });
  if (key === 'serviceRadiusKm' && station.serviceRadiusAssumed)
    return words.t('characteristic.assumedRadius', { value });
  const unit = UNITS[key];
  return unit ? words.t(`characteristic.unit.${unit}`, { value }) : value;
}

/** The name with the unit, for a column of bare values. */
export function characteristicHeading(key: Characteristic, words: Words): string {
  const label = words.t(`characteristic.label.${key}`);
  const unit = UNITS[key];
  return unit ? words.t(`characteristic.heading.${unit}`, { label }) : label;
}

/** The bare value, or null where none is given. */
export function characteristicValue(station: Station, key: Characteristic, words: Words): string | null {
  const value = station[key];
  if (value === undefined) return null;
  if (Array.isArray(value)) return value.map((height) => exactly(height, words)).join('; ');
  if (typeof value === 'number') return exactly(value, words);
  if (key === 'kind') return words.t(`check.kind.${station.kind}`);
  if (key === 'party') return words.t(`party.${station.party}`);
  return key === 'inUseOn' ? words.day(value) : value;
}

/** With every digit that was given: consent is to these figures, and not to rounded ones. */
function exactly(value: number, words: Words): string {
  const [digits = '', exponent] = value.toExponential().split('e');
  const decimals = (digits.split('.')[1]?.length ?? 0) - Number(exponent);
  return decimals > 20 ? String(value) : words.number(value, Math.max(0, decimals));
}

const SITES_IN_TITLE = 3;

/** The first few sites, to name a set of stations in a list. */
export function titleOf(stations: readonly Station[]): string {
  const sites = [...new Set(stations.map(({ id, name }) => name ?? id))];
  return sites.slice(0, SITES_IN_TITLE).join(', ') + (sites.length > SITES_IN_TITLE ? ' …' : '');
}
