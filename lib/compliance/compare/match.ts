import type { Station } from '../station';
import type { Steps } from '../steps';
import { compareFields, type Lists } from './fields';
import { turnDeg } from './figures';
import { areAlike, distanceM, onOneSite } from './places';

export interface Candidate {
  station: Station;
  /** Its number as the lists are searched by it; none for a row number. */
  key?: string;
  partner?: Candidate;
}

export type Groups = Iterable<[ours: Candidate[], theirs: Candidate[]]>;
export type Fits = (ours: Candidate, theirs: Candidate) => boolean;

interface Offer {
  ours: Candidate;
  theirs: Candidate;
  /** Compared from the left; the lowest is the best. */
  cost: number[];
  isExact: boolean;
}

/** In a larger crowd, a station is first set only beside this many that stand where it does in order of figures. */
const CROWD = 64;
const LONGEST_EXCHANGE = 50;

export const isFree = ({ partner }: Candidate): boolean => !partner;

const byText = (one: string, other: string): number => (one < other ? -1 : one > other ? 1 : 0);

/** An order that the order of rows has no part in. */
function byFigures({ station: one }: Candidate, { station: other }: Candidate): number {
  for (const key of ['frequencyMhz', 'azimuthDeg', 'eirpDbm', 'antennaHeightM', 'latitudeDeg', 'longitudeDeg'] as const)
    if (one[key] !== other[key]) return (one[key] ?? -1000) - (other[key] ?? -1000);
  return byText(one.id, other.id) || byText(one.operator ?? '', other.operator ?? '');
}

function byCost(one: Offer, other: Offer): number {
  for (let at = 0; at < one.cost.length; at++)
    if (one.cost[at] !== other.cost[at]) return one.cost[at]! - other.cost[at]!;
  return byFigures(one.ours, other.ours) || byFigures(one.theirs, other.theirs);
}

function offerOf(ours: Candidate, theirs: Candidate, lists: Lists): Offer {
  const [one, other] = [ours.station, theirs.station];
  const { differing, notCompared } = compareFields(one, other, lists);
  const turn = turnDeg(one.azimuthDeg ?? 0, other.azimuthDeg ?? 0);
  const cost = [
    areAlike(one, other) ? 0 : onOneSite(one, other) ? 1 : 2,
    differing.filter((key) => key === 'frequencyMhz' || key === 'azimuthDeg').length,
    differing.length,
    notCompared.length,
    ours.key !== undefined && one.id === other.id ? 0 : 1,
    distanceM(one, other) + turn + Math.abs((one.eirpDbm ?? 0) - (other.eirpDbm ?? 0)),
  ];
  return { ours, theirs, cost, isExact: differing.length === 0 };
}

/** Visits the pairs of each group that fit, and says whether a crowd kept some from being tried. */
export function* eachFit(
  groups: Groups,
  fits: Fits,
  visit: (ours: Candidate, theirs: Candidate) => void,
  width = CROWD,
): Steps<boolean> {
  let wasCrowded = false;
  for (const [ours, theirs] of groups) {
    const isCrowd = theirs.length > width;
    if (isCrowd) for (const side of [ours, theirs]) side.sort(byFigures);
    wasCrowded ||= isCrowd;
    for (let at = 0; at < ours.length; at++) {
      const from = isCrowd ? Math.max(0, Math.floor((at * theirs.length) / ours.length) - width / 2) : 0;
      for (const other of isCrowd ? theirs.slice(from, from + width) : theirs)
        if (fits(ours[at]!, other)) visit(ours[at]!, other);
      yield;
    }
  }
  return wasCrowded;
}

/** Gives partners, one to one and the best first. `groups` is asked anew for those who are still free. */
export function* match(groups: () => Groups, fits: Fits, lists: Lists): Steps<void> {
  for (let width = CROWD, isOpen = true; isOpen;) {
    const offers: Offer[] = [];
    isOpen = yield* eachFit(groups(), fits, (ours, theirs) => offers.push(offerOf(ours, theirs, lists)), width);
    if (offers.length === 0) width *= 4;
    offers.sort(byCost);
    yield;
    const exact = offers.filter(({ isExact }) => isExact);
    accept(exact);
    makeRoom(exact);
    accept(offers);
  }
}

function join({ ours, theirs }: Offer): void {
  ours.partner = theirs;
  theirs.partner = ours;
}

function accept(offers: readonly Offer[]): void {
  for (const offer of offers) if (isFree(offer.ours) && isFree(offer.theirs)) join(offer);
}

/**
 * Rounding can bring a mast nearer to its neighbour's twin than to its own. Where partners can be exchanged so that
 * one more station has its equal, they are.
 */
function makeRoom(exact: readonly Offer[]): void {
  const wanting = new Set(exact.map(({ ours }) => ours).filter(isFree));
  if (wanting.size === 0) return;
  const offersOf = new Map<Candidate, Offer[]>(exact.map(({ ours }) => [ours, []]));
  for (const offer of exact) offersOf.get(offer.ours)!.push(offer);
  const tried = new Set<Candidate>();
  const place = (ours: Candidate, depth: number): boolean =>
    depth < LONGEST_EXCHANGE &&
    offersOf.get(ours)!.some((offer) => {
      const { theirs } = offer;
      if (tried.has(theirs)) return false;
      tried.add(theirs);
      if (theirs.partner && !place(theirs.partner, depth + 1)) return false;
      join(offer);
      return true;
    });
  for (const ours of wanting) if (place(ours, 0)) tried.clear();
}
