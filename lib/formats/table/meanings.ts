import type { MessageKey } from '@/lib/i18n/words';

export const POWER_UNITS = ['dBm', 'dBW', 'W', 'kW', 'mW'] as const;
export const GAIN_UNITS = ['dBi', 'dBd'] as const;
const FREQUENCY = ['MHz', 'kHz', 'GHz', 'Hz'] as const;
const HEIGHT = ['m', 'km', 'ft'] as const;
const COORDINATE = ['deg', 'min', 'sec', 'm'] as const;

/** What a column can hold, with its units. The first is taken where none is stated, except for a power or a gain. */
export const MEANING_UNITS = {
  id: [],
  name: [],
  operator: [],
  party: [],
  kind: [],
  latitude: COORDINATE,
  longitude: COORDINATE,
  coordinates: ['deg'],
  x: ['m', 'deg'],
  y: ['m', 'deg'],
  datum: [],
  frequency: FREQUENCY,
  bandwidth: FREQUENCY,
  lower_edge: FREQUENCY,
  upper_edge: FREQUENCY,
  band_edges: FREQUENCY,
  downlink: FREQUENCY,
  uplink: FREQUENCY,
  eirp: POWER_UNITS,
  erp: POWER_UNITS,
  transmitter_power: POWER_UNITS,
  power: POWER_UNITS,
  power_unit: [],
  transmitter_count: [],
  gain: GAIN_UNITS,
  loss: ['dB'],
  antenna_height: HEIGHT,
  effective_height: HEIGHT,
  azimuth: ['deg'],
  beamwidth: ['deg'],
  front_to_back: ['dB'],
  service_radius: ['km', 'm'],
  serving_station: [],
  in_use_on: [],
  replaces: [],
  tilt: ['deg'],
  pattern: [],
} as const;

export type Meaning = keyof typeof MEANING_UNITS;
export type Unit = (typeof MEANING_UNITS)[Meaning][number];
export const MEANINGS = Object.keys(MEANING_UNITS) as Meaning[];

export const unitsOf = (meaning: Meaning): readonly Unit[] => MEANING_UNITS[meaning];
export const isPower = (meaning: Meaning): boolean => unitsOf(meaning) === POWER_UNITS;
export const POWER_MEANINGS = MEANINGS.filter(isPower);
/** A quantity other than the position. */
export const isFigure = (meaning: Meaning): boolean =>
  unitsOf(meaning).length > 0 && !['latitude', 'longitude', 'coordinates', 'x', 'y'].includes(meaning);
export const meaningLabel = (meaning: Meaning): MessageKey => `reading.meaning.${meaning}`;
export const unitLabel = (unit: Unit): MessageKey => `reading.unit.${unit}`;
