import { RADIO_CHARACTERISTICS } from './differences';
import { LIMIT_NAMES, LIMITED, type LimitName, type Limits } from './limits';
import type { Note } from './result';
import type { Station } from './station';

const FIGURES: readonly string[] = Object.values(LIMITED);
const FIXED = RADIO_CHARACTERISTICS.filter((name) => !FIGURES.includes(name));
/** Only so that the rounding of a logarithm decides nothing. */
const ROUNDING_DB = 1e-9;

const isEqual = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Whether two stations differ in nothing but what a consent can limit. */
export function differsInFiguresAlone(station: Station, agreed: Station): boolean {
  return FIXED.every((name) => station[name] === agreed[name]);
}

/** Why a consent does not cover a station. Empty where it does. `agreed` is the lower of asked and allowed. */
export function departuresFrom(station: Station, agreed: Station, limits: Limits = {}): Note[] {
  const notes = LIMIT_NAMES.flatMap((name) => departureIn(name, station, agreed, limits[name]) ?? []);
  const servers = [station.servingStation, agreed.servingStation];
  if (!differsInFiguresAlone(station, agreed) || (!servers.includes(undefined) && servers[0] !== servers[1]))
    notes.push({ code: 'consent-other' });
  const denserDb = station.bandwidthMhz! < agreed.bandwidthMhz! ? densityDb(station) - densityDb(agreed) : 0;
  if (denserDb > ROUNDING_DB) notes.push({ code: 'consent-denser', values: { denserDb } });
  return notes;
}

const densityDb = ({ eirpDbm = NaN, bandwidthMhz = NaN }: Station): number => eirpDbm - 10 * Math.log10(bandwidthMhz);

function departureIn(name: LimitName, station: Station, agreed: Station, limit?: number): Note | undefined {
  const [given, held] = [station[LIMITED[name]], agreed[LIMITED[name]]];
  if (limit !== undefined) {
    // Nothing shows that a figure which is not given keeps to its limit.
    if (given === undefined) return { code: 'consent-figure-missing', values: { name, limit } };
    const value = Math.max(...[given].flat());
    if (value > limit) return { code: 'consent-above-limit', values: { name, value, limit } };
    if (held === undefined) return undefined;
  }
  // A service area is no part of the emission: a smaller one, or one that either side omits, asks for nothing new.
  const isArea = name === 'service_radius_km';
  if (given === undefined || held === undefined)
    return isArea || given === held ? undefined : { code: 'consent-one-sided', values: { name } };
  if (isEqual(given, held)) return undefined;
  const pairs = byAzimuth(given, held);
  const above = pairs.find(({ value, agreed: most }) => value > most);
  if (above) return { code: 'consent-above-agreed', values: { name, ...above } };
  const below = pairs.find(({ value, agreed: most }) => value < most);
  if (!below || isArea || limit !== undefined) return undefined;
  return { code: 'consent-no-limit', values: { name, ...below } };
}

/** One height stands for all directions. */
function byAzimuth(given: number | number[], held: number | number[]): { value: number; agreed: number }[] {
  const [values, agreed] = [[given].flat(), [held].flat()];
  return Array.from({ length: Math.max(values.length, agreed.length) }, (_, step) => ({
    value: values[step] ?? values[0]!,
    agreed: agreed[step] ?? agreed[0]!,
  }));
}
