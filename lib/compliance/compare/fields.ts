import { CHARACTERISTICS, type Characteristic } from '../differences';
import type { Station } from '../station';
import * as figures from './figures';
import { compareNames, numberKey, type Agreement } from './names';

export interface FieldComparison {
  differing: Characteristic[];
  /** Neither equal nor different, so a report must name them. */
  notCompared: Characteristic[];
}

/** What is known of the two lists as wholes. */
export interface Lists {
  /** What one of the lists gives for no station at all. */
  lacking: ReadonlySet<Characteristic>;
  /** Whether two terminals have one base station, which the lists may number differently. */
  compareServing?: (ours: Station, theirs: Station) => Agreement;
}

const FIGURES: Partial<Record<Characteristic, (one: number, other: number) => boolean>> = {
  latitudeDeg: figures.sameCoordinate,
  longitudeDeg: figures.sameCoordinate,
  frequencyMhz: figures.sameFrequency,
  bandwidthMhz: figures.sameBandwidth,
  eirpDbm: figures.samePower,
  antennaHeightM: figures.sameHeight,
  effectiveHeightM: figures.sameHeight,
  azimuthDeg: figures.sameAzimuth,
  beamwidthDeg: figures.sameToATenth,
  frontToBackDb: figures.sameToATenth,
  tiltDeg: figures.sameToATenth,
  serviceRadiusKm: figures.sameRadius,
};

/** Without these, two records are not shown to be the same assignment, even if a whole list leaves them out. */
const ESSENTIAL = new Set<Characteristic>(['frequencyMhz', 'bandwidthMhz', 'eirpDbm', 'antennaHeightM', 'azimuthDeg']);
const LABELS = new Set<Characteristic>(['name', 'operator', 'replaces']);

export function lackingIn(...lists: (readonly Station[])[]): Set<Characteristic> {
  return new Set(
    CHARACTERISTICS.filter((key) => lists.some((list) => list.every((station) => station[key] === undefined))),
  );
}

export function compareFields(ours: Station, theirs: Station, lists: Lists): FieldComparison {
  const comparison: FieldComparison = { differing: [], notCompared: [] };
  for (const key of CHARACTERISTICS) {
    const agreement = compareField(key, ours, theirs, lists);
    if (agreement !== 'same') comparison[agreement === 'differs' ? 'differing' : 'notCompared'].push(key);
  }
  return comparison;
}

function compareField(key: Characteristic, ours: Station, theirs: Station, lists: Lists): Agreement {
  const one = ours[key];
  const other = theirs[key];
  if (one === other && (key !== 'servingStation' || one === undefined)) return 'same';
  // A radius stated for a whole file is not the station's own figure.
  if (key === 'serviceRadiusKm' && (ours.serviceRadiusAssumed || theirs.serviceRadiusAssumed)) return 'unknown';
  if (one === undefined || other === undefined)
    return LABELS.has(key) || (lists.lacking.has(key) && !ESSENTIAL.has(key)) ? 'unknown' : 'differs';
  if (typeof one !== 'string' && typeof other !== 'string')
    return everyDirection(one, other, FIGURES[key]!) ? 'same' : 'differs';
  if (key === 'servingStation') return lists.compareServing?.(ours, theirs) ?? 'same';
  if (key === 'name' || key === 'operator') return compareNames(String(one), String(other));
  if (numberKey(String(one)) === numberKey(String(other))) return 'same';
  // Each Party may have its own number for the entry that is replaced.
  return key === 'replaces' ? 'unknown' : 'differs';
}

function everyDirection(
  one: number | number[],
  other: number | number[],
  isSame: (one: number, other: number) => boolean,
): boolean {
  if (Array.isArray(one)) return one.every((value, at) => isSame(value, Array.isArray(other) ? other[at]! : other));
  return Array.isArray(other) ? other.every((value) => isSame(one, value)) : isSame(one, other);
}
