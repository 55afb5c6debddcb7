import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import { CircleFinder, type Disc, type Fullest } from '@/lib/geo/fullest-circle';
import { fromPlane, toPlane } from '@/lib/geo/local-plane';
import type { Point } from '@/lib/geo/point';
import { spanOf, type Span } from './emission';
import type { DensityCircle } from './result';
import { numberSites } from './sites';
import type { Station } from './station';
import { finish, type Steps } from './steps';

export type Strip = DensityCircle['strip'];

export interface Density {
  circle: DensityCircle;
  /** The count if every doubtful neighbour were there, and those of unknown emission shared the station's frequency. */
  atWorst: number;
  /** The station itself, the circle's centre on the plane, and all in the strip on the frequency that was counted. */
  own: Transmitter;
  centre: Fullest;
  sharing: readonly Transmitter[];
}

export interface Transmitter {
  station: Station;
  strip: Strip;
  disc: Disc;
  /** The register's transmitter that this one replaces, where leaving it out could change the count. */
  without?: Transmitter;
}

const ANY_FREQUENCY: Span = { fromMhz: 0, toMhz: Number.MAX_VALUE };

export function circleRadiusKm({ figures }: Edition): number {
  return Math.sqrt(figures.densityArea.value / Math.PI);
}

/** The inner and outer edge of the strips at a latitude. A station on the dividing latitude counts as south. */
export function stripEdgesKm(latitudeDeg: number, { figures }: Edition): [inner: number, outer: number] {
  return latitudeDeg <= figures.densityLatitude.value
    ? [figures.southInnerEdge.value, figures.southOuterEdge.value]
    : [figures.northInnerEdge.value, figures.northOuterEdge.value];
}

export function stripOf(latitudeDeg: number, distanceKm: number, edition: Edition = FIRST_EDITION): Strip | undefined {
  const [innerKm, outerKm] = stripEdgesKm(latitudeDeg, edition);
  if (distanceKm < edition.figures.densityFrom.value || distanceKm > outerKm) return undefined;
  return distanceKm <= innerKm ? 'inner' : 'outer';
}

export function isLatvianBase({ party, kind }: Station): boolean {
  return party === 'LVA' && kind === 'base';
}

/** Item 2.1: the density around each of `asked` that lies in a strip, among `all`, which includes them. */
export function densities(...question: Parameters<typeof densitySteps>): Map<Station, Density> {
  return finish(densitySteps(...question));
}

export function* densitySteps(
  asked: ReadonlySet<Station>,
  all: readonly Station[],
  distanceKmOf: (station: Station) => number,
  replacedBy: (station: Station) => Station | undefined,
  doubtful: ReadonlySet<Station> = new Set(),
  edition: Edition = FIRST_EDITION,
): Steps<Map<Station, Density>> {
  const radiusKm = circleRadiusKm(edition);
  const transmitters = yield* locate([...all, ...doubtful].filter(isLatvianBase), distanceKmOf, edition);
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
    const sharings = new Map<Fullest, readonly Transmitter[]>();
    const certain = yield* fullestCircles(
      members,
      asked,
      (station) => (doubtful.has(station) ? undefined : spanOf(station)),
      sharings,
    );
    const possible = members.every(({ station }) => hasEmission(station) && !doubtful.has(station))
      ? certain
      : yield* fullestCircles(members, asked, (station) => (hasEmission(station) ? spanOf(station) : ANY_FREQUENCY));
    for (const [station, fullest] of certain) {
      if (!centres.has(fullest)) {
        centres.set(fullest, fromPlane(fullest));
        yield;
      }
      const { latitudeDeg, longitudeDeg } = centres.get(fullest)!;
      const circle = { latitudeDeg, longitudeDeg, radiusKm, count: fullest.count, strip };
      found.set(station, {
        circle,
        atWorst: possible.get(station)!.count,
        own: transmitters.get(station)!,
        centre: fullest,
        sharing: sharings.get(fullest)!,
      });
    }
  }
  return found;
}

function hasEmission({ frequencyMhz, bandwidthMhz }: Station): boolean {
  return frequencyMhz !== undefined && bandwidthMhz !== undefined;
}

function* locate(
  stations: readonly Station[],
  distanceKmOf: (station: Station) => number,
  edition: Edition,
): Steps<Map<Station, Transmitter>> {
  const discs = new Map<string, Disc>();
  const transmitters = new Map<Station, Transmitter>();
  let previous: Station | undefined;
  let place: Pick<Transmitter, 'strip' | 'disc'> | undefined;
  for (const station of stations) {
    // The sectors of a site mostly follow each other.
    if (station.latitudeDeg !== previous?.latitudeDeg || station.longitudeDeg !== previous.longitudeDeg) {
      const strip = stripOf(station.latitudeDeg, distanceKmOf(station), edition);
      place = strip && { strip, disc: discAt(station, circleRadiusKm(edition), discs) };
      previous = station;
      yield;
    }
    if (place) transmitters.set(station, { station, strip: place.strip, disc: place.disc, without: undefined });
  }
  for (const [disc, site] of numberSites([...discs.values()])) disc.site = site;
  yield;
  return transmitters;
}

function discAt(point: Point, radiusKm: number, discs: Map<string, Disc>): Disc {
  const key = `${point.latitudeDeg} ${point.longitudeDeg}`;
  if (!discs.has(key)) {
    const { xKm, yKm, scale } = toPlane(point);
    discs.set(key, { xKm, yKm, radiusKm: radiusKm * scale, site: 0 });
  }
  return discs.get(key)!;
}

function* fullestCircles(
  members: readonly Transmitter[],
  asked: ReadonlySet<Station>,
  spanFor: (station: Station) => Span | undefined,
  sharings?: Map<Fullest, readonly Transmitter[]>,
): Steps<Map<Station, Fullest>> {
  const fullest = new Map<Station, Fullest>();
  const spans = members.map(({ station }) => spanFor(station));
  for (const frequencyMhz of busiestFrequencies(spans.filter((span) => span !== undefined))) {
    yield;
    const uses = (span: Span | undefined): boolean =>
      !!span && span.fromMhz <= frequencyMhz && frequencyMhz < span.toMhz;
    const sharing = members.filter((_, index) => uses(spans[index]));
    const countOn = new Map<Disc, number>();
    for (const { disc } of sharing) countOn.set(disc, (countOn.get(disc) ?? 0) + 1);
    const finder = new CircleFinder([...countOn.keys()]);
    const answers = new Map<Disc, Fullest>();
    for (const { station, disc, without } of sharing) {
      if (!asked.has(station)) continue;
      const earlier = fullest.get(station);
      let answer = answers.get(disc);
      if (!answer) {
        answer = finder.fullestAround(disc, earlier);
        if (answer !== earlier) answers.set(disc, answer);
        yield;
      }
      // A replaced transmitter takes its mast out of the count only if no other there uses this frequency.
      const frees = without && countOn.get(without.disc) === 1 && uses(spanFor(without.station));
      if (frees && answer.count > (earlier?.count ?? 1)) {
        answer = finder.fullestWithout(disc, answer, without.disc);
        yield;
      }
      if (answer.count <= (earlier?.count ?? 0)) continue;
      fullest.set(station, answer);
      sharings?.set(answer, sharing);
    }
  }
  return fullest;
}

/** The last lower edge before each upper edge. Any other frequency is used by a subset of the emissions at one of these. */
function busiestFrequencies(spans: readonly Span[]): number[] {
  const starts = [...new Set(spans.map(({ fromMhz }) => fromMhz))].sort((a, b) => a - b);
  const ends = new Set(spans.map(({ toMhz }) => toMhz));
  return [...new Set([...ends].map((endMhz) => starts.findLast((startMhz) => startMhz < endMhz)!))].sort(
    (a, b) => a - b,
  );
}
