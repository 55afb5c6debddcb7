import { LOCAL_RADIUS_KM, RADIANS_PER_DEGREE } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import type { Problem } from '@/lib/i18n/problem';
import { quote } from '../cells';
import { isAlike, type Candidates } from './candidates';
import type { Candidate, Match } from './reading';
import type { Figure, Signs } from './signs';

/** Covers whole seconds of arc, and Pulkovo 1942 taken for WGS84. */
const SAME_PLACE_KM = 0.2;
/** A position in whole minutes, or with two decimals, does not contradict a number. */
const ROUNDED_PLACE_KM = 1.1;
const IDS_NAMED = 5;
/** What rounding explains. */
const TOLERANCE: Record<Figure, number> = {
  frequencyMhz: 0.005,
  azimuthDeg: 0.5,
  bandwidthMhz: 0.005,
  eirpDbm: 0.1,
  antennaHeightM: 0.5,
  effectiveHeightM: 0.5,
  beamwidthDeg: 0.5,
  serviceRadiusKm: 0.05,
  tiltDeg: 0.5,
};

export interface Matched {
  /** Every assignment that the row may be about. It is about one only if there is a `by`. */
  fits: Candidate[];
  by?: Match['by'];
  doubt?: Problem;
}

function apartKm(one: Point, other: Point): number {
  const east = (one.longitudeDeg - other.longitudeDeg) * Math.cos(one.latitudeDeg * RADIANS_PER_DEGREE);
  return Math.hypot(one.latitudeDeg - other.latitudeDeg, east) * RADIANS_PER_DEGREE * LOCAL_RADIUS_KM;
}

const isRounded = ({ latitudeDeg, longitudeDeg }: Point): boolean =>
  [60, 100].some((parts) =>
    [latitudeDeg, longitudeDeg].every((deg) => Math.abs(deg * parts - Math.round(deg * parts)) < 1e-6),
  );

/** The cell whose figure is not the one that was asked for. */
export function differing(
  { figures }: Signs,
  { station }: Candidate,
  names = Object.keys(TOLERANCE) as Figure[],
): string | undefined {
  for (const name of names) {
    const [given, asked] = [figures[name], station[name]];
    if (!given || typeof asked !== 'number') continue;
    const apart = Math.abs(given.value - asked);
    if ((name === 'azimuthDeg' ? Math.min(apart, Math.abs(360 - apart)) : apart) > TOLERANCE[name]) return given.text;
  }
  return undefined;
}

function contradicting(signs: Signs, candidate: Candidate, known: Candidates): string | undefined {
  const { ourId, theirId, reference, name, place } = signs;
  const namesOthers = (named: Candidate[]): boolean => named.length > 0 && !named.includes(candidate);
  if (reference && !isAlike(reference, candidate.reference)) return reference;
  if (ourId && !/^[-–—]$/.test(ourId) && !known.withId(ourId).includes(candidate)) return ourId;
  if (theirId && (candidate.theirId ? !isAlike(theirId, candidate.theirId) : namesOthers(known.withTheirId(theirId))))
    return theirId;
  if (place && apartKm(place, candidate.station) > (isRounded(place) ? ROUNDED_PLACE_KM : SAME_PLACE_KM))
    return place.text;
  // A name that nobody has may be a translation.
  if (name && candidate.station.name && namesOthers(known.named(name))) return name;
  return differing(signs, candidate, ['frequencyMhz', 'azimuthDeg']);
}

function atPlace(signs: Signs, known: Candidates): Candidate[] {
  const { place, name, figures } = signs;
  const there = place
    ? known.around(place).filter(({ station }) => apartKm(place, station) <= SAME_PLACE_KM)
    : known.named(name ?? '');
  return there.filter(
    (each) =>
      !figures.frequencyMhz === (each.station.frequencyMhz === undefined) &&
      differing(signs, each, ['frequencyMhz']) === undefined,
  );
}

/** The strongest sign finds the assignment, and no other sign may speak against it. */
export function matchRow(signs: Signs, known: Candidates): Matched {
  let [by, pointed]: [Match['by'], Candidate[]] = ['id', known.withId(signs.ourId ?? '')];
  if (pointed.length === 0) [by, pointed] = ['theirId', known.withTheirId(signs.theirId ?? '')];
  if (pointed.length === 0) [by, pointed] = ['place', atPlace(signs, known)];
  const [first] = pointed;
  if (!first) return { fits: [], doubt: { code: 'answer-table-no-station' } };
  const fits = pointed.filter((each) => contradicting(signs, each, known) === undefined);
  if (fits.length === 1) return { fits, by };
  if (fits.length === 0) {
    const values = { id: quote(first.id), text: quote(contradicting(signs, first, known)) };
    const isOfOtherRequest = signs.reference && !pointed.some(({ reference }) => isAlike(reference, signs.reference!));
    return { fits: isOfOtherRequest ? [] : pointed, doubt: { code: 'answer-table-contradiction', values } };
  }
  const ids = fits.slice(0, IDS_NAMED).map(({ id, reference }) => `${quote(id)} (${reference})`);
  return {
    fits,
    doubt: { code: 'answer-table-several', values: { ids: ids.join(', ') + (fits.length > IDS_NAMED ? '…' : '') } },
  };
}
