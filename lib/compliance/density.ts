import { FIGURES } from '@/lib/arrangement/figures';
import { CircleFinder, type Disc, type Fullest } from '@/lib/geo/fullest-circle';
import { fromPlane, toPlane } from '@/lib/geo/local-plane';
import type { Point } from '@/lib/geo/point';
import { spanOf, type Span } from './emission';
import type { DensityCircle } from './result';
import { numberSites } from './sites';
import type { Station } from './station';

export type Strip = DensityCircle['strip'];

export interface Density {
  circle: DensityCircle;
  /** The count if every neighbour of unknown frequency or bandwidth shared the station's frequency. */
  atWorst: number;
}

interface Transmitter {
  station: Station;
  strip: Strip;
  disc: Disc;
  /** The register's transmitter that this one replaces, where leaving it out could change the count. */
  without?: Transmitter;
}

const RADIUS_KM = Math.sqrt(FIGURES.densityArea.value / Math.PI);
const ANY_FREQUENCY: Span = { fromMhz: 0, toMhz: Number.MAX_VALUE };

/** The inner and outer edge of the strips at a latitude. Exactly 56°22′ counts as south. */
export function stripEdgesKm(latitudeDeg: number): [inner: number, outer: number] {
  return latitudeDeg <= FIGURES.densityLatitude.value
    ? [FIGURES.southInnerEdge.value, FIGURES.southOuterEdge.value]
    : [FIGURES.northInnerEdge.value, FIGURES.northOuterEdge.value];
}

export function stripOf(latitudeDeg: number, distanceKm: number): Strip | undefined {
  const [innerKm, outerKm] = stripEdgesKm(latitudeDeg);
  if (distanceKm < FIGURES.densityFrom.value || distanceKm > outerKm) return undefined;
  return distanceKm <= innerKm ? 'inner' : 'outer';
}

export function isLatvianBase({ party, kind }: Station): boolean {
  return party === 'LVA' && kind === 'base';
}

/** Item 2.1: the density around each of `asked` that lies in a strip, among `all`, which includes them. */
export function densities(
  asked: ReadonlySet<Station>,
  all: readonly Station[],
  distanceKmOf: (station: Station) => number,
  replacedBy: (station: Station) => Station | undefined,
): Map<Station, Density> {
  const transmitters = locate(all.filter(isLatvianBase), distanceKmOf);
  for (const transmitter of transmitters.values()) {
    const replaced = asked.has(transmitter.station) ? replacedBy(transmitter.station) : undefined;
    const without = replaced && transmitters.get(replaced);
    if (without && without.disc !== transmitter.disc) transmitter.without = without;
  }

  const found = new Map<Station, Density>();
  const centres = new Map<Fullest, Point>();
  for (const strip of ['inner', 'outer'] as const) {
    const members = [...transmitters.values()]
      .filter((member) => member.strip === strip)
      .sort((a, b) => a.disc.site - b.disc.site);
    const certain = fullestCircles(members, asked, spanOf);
    const possible = members.every(({ station }) => hasEmission(station))
      ? certain
      : fullestCircles(members, asked, (station) => (hasEmission(station) ? spanOf(station) : ANY_FREQUENCY));
    for (const [station, fullest] of certain) {
      if (!centres.has(fullest)) centres.set(fullest, fromPlane(fullest));
      const { latitudeDeg, longitudeDeg } = centres.get(fullest)!;
      const circle = { latitudeDeg, longitudeDeg, radiusKm: RADIUS_KM, count: fullest.count, strip };
      found.set(station, { circle, atWorst: possible.get(station)!.count });
    }
  }
  return found;
}

function hasEmission({ frequencyMhz, bandwidthMhz }: Station): boolean {
  return frequencyMhz !== undefined && bandwidthMhz !== undefined;
}

function locate(stations: readonly Station[], distanceKmOf: (station: Station) => number): Map<Station, Transmitter> {
  const discs = new Map<string, Disc>();
  const transmitters = new Map<Station, Transmitter>();
  for (const station of stations) {
    const strip = stripOf(station.latitudeDeg, distanceKmOf(station));
    if (!strip) continue;
    const key = `${station.latitudeDeg} ${station.longitudeDeg}`;
    if (!discs.has(key)) {
      const { xKm, yKm, scale } = toPlane(station);
      discs.set(key, { xKm, yKm, radiusKm: RADIUS_KM * scale, site: 0 });
    }
    transmitters.set(station, { station, strip, disc: discs.get(key)! });
  }
  for (const [disc, site] of numberSites([...discs.values()])) disc.site = site;
  return transmitters;
}

function fullestCircles(
  members: readonly Transmitter[],
  asked: ReadonlySet<Station>,
  spanFor: (station: Station) => Span | undefined,
): Map<Station, Fullest> {
  const fullest = new Map<Station, Fullest>();
  const spans = members.map(({ station }) => spanFor(station));
  for (const frequencyMhz of busiestFrequencies(spans.filter((span) => span !== undefined))) {
    const sharing = members.filter((_, index) => {
      const span = spans[index];
      return span && span.fromMhz <= frequencyMhz && frequencyMhz < span.toMhz;
    });
    const finder = new CircleFinder(discsOf(sharing));
    const answers = new Map<Disc, Fullest>();
    for (const { station, disc, without } of sharing) {
      if (!asked.has(station)) continue;
      const earlier = fullest.get(station);
      let answer = answers.get(disc) ?? finder.fullestAround(disc, earlier);
      if (answer !== earlier) answers.set(disc, answer);
      if (without && answer.count > (earlier?.count ?? 1)) {
        const others = sharing.filter((other) => other !== without && mayShareCircle(other.disc, disc));
        answer = new CircleFinder(discsOf(others)).fullestAround(disc);
      }
      if (answer.count > (earlier?.count ?? 0)) fullest.set(station, answer);
    }
  }
  return fullest;
}

function discsOf(transmitters: readonly Transmitter[]): Disc[] {
  return [...new Set(transmitters.map(({ disc }) => disc))];
}

function mayShareCircle(a: Disc, b: Disc): boolean {
  return Math.abs(a.xKm - b.xKm) < 2.1 * RADIUS_KM && Math.abs(a.yKm - b.yKm) < 2.1 * RADIUS_KM;
}

/** The last lower edge before each upper edge. Any other frequency is used by a subset of the emissions at one of these. */
function busiestFrequencies(spans: readonly Span[]): number[] {
  const starts = [...new Set(spans.map(({ fromMhz }) => fromMhz))].sort((a, b) => a - b);
  const ends = new Set(spans.map(({ toMhz }) => toMhz));
  return [...new Set([...ends].map((endMhz) => starts.findLast((startMhz) => startMhz < endMhz)!))].sort(
    (a, b) => a - b,
  );
}
