import { BORDER } from './border';
import { VERTICES_KM, WHOLE_BORDER, type Stretch } from './border-tree';
import { between, frameAt, geodesic, LOCAL_RADIUS_KM, RADIANS_PER_DEGREE, type Frame } from './geodesy';
import { wrapDeg, type Point } from './point';

/** A point of the border on the plane that keeps distances and azimuths from the site true. */
export interface Sight {
  eastKm: number;
  northKm: number;
  distanceKm: number;
  /** Within ±180°. */
  azimuthDeg: number;
  /** The number of the vertex before it, plus its share of the way to the next. */
  position: number;
}

/** Clockwise from `fromDeg` to `toDeg`, which is never the smaller. */
export interface Arc {
  fromDeg: number;
  toDeg: number;
}

/** Up to here a chord gives the geodesic within a metre, at a small fraction of its cost. */
const CHORDS_WITHIN_KM = 450;
const ON_THE_LINE_KM = 1e-6;

// All views share one store of projected vertices, each marked with the view that it was made for.
const sights: Sight[] = BORDER.map((_, position) => sightAt(0.5, 0.5, position));
const owners = new Float64Array(BORDER.length);
const azimuthOwners = new Float64Array(BORDER.length);
let viewCount = 0;

function sightAt(eastKm: number, northKm: number, position: number): Sight {
  const distanceKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
  return { eastKm, northKm, distanceKm, azimuthDeg: Math.atan2(eastKm, northKm) / RADIANS_PER_DEGREE, position };
}

export function copyOf({ eastKm, northKm, distanceKm, azimuthDeg, position }: Sight): Sight {
  return { eastKm, northKm, distanceKm, azimuthDeg, position };
}

export function sightBetween(a: Sight, b: Sight, share: number): Sight {
  return sightAt(
    a.eastKm + (b.eastKm - a.eastKm) * share,
    a.northKm + (b.northKm - a.northKm) * share,
    a.position + (b.position - a.position) * share,
  );
}

function nearestShare(a: Sight, b: Sight): number {
  const east = b.eastKm - a.eastKm;
  const north = b.northKm - a.northKm;
  const share = -(a.eastKm * east + a.northKm * north) / (east * east + north * north);
  return share > 0 ? Math.min(share, 1) : 0;
}

/** From the site to the straight line between two points. */
export function chordDistanceKm(a: Sight, b: Sight): number {
  const share = nearestShare(a, b);
  const east = a.eastKm + (b.eastKm - a.eastKm) * share;
  const north = a.northKm + (b.northKm - a.northKm) * share;
  return Math.sqrt(east * east + north * north);
}

/** How far in azimuth a stretch can stray from its chord. The tangent stands in for the arcsine, which it exceeds. */
export function strayDeg(chordKm: number, widthKm: number): number {
  if (chordKm <= widthKm + ON_THE_LINE_KM) return 180;
  return Math.min(180, widthKm / Math.sqrt(chordKm * chordKm - widthKm * widthKm) / RADIANS_PER_DEGREE);
}

export function borderPointAt(position: number): Point {
  const vertex = Math.min(Math.floor(position), BORDER.length - 2);
  return between(BORDER[vertex]!, BORDER[vertex + 1]!, position - vertex);
}

/** The border as seen from one site. Vertices are projected only when a search reaches them. */
export class BorderView {
  readonly nearest: Sight;
  private readonly id = ++viewCount;
  private readonly frame: Frame;
  private readonly far: boolean;
  private readonly widthScale: number;
  private readonly bendPerKm: number;
  private arc: Arc | undefined;

  constructor(readonly site: Point) {
    this.frame = frameAt(site);
    const [x, y, z] = this.frame.origin;
    const roughKm = Math.hypot(VERTICES_KM[0]! - x, VERTICES_KM[1]! - y, VERTICES_KM[2]! - z);
    this.far = roughKm > CHORDS_WITHIN_KM;
    // Away from the site the plane stretches widths and bends chords, and the bounds must allow for both.
    const angle = Math.min(3, (this.vertex(0).distanceKm + 200) / LOCAL_RADIUS_KM);
    this.widthScale = angle / Math.sin(angle);
    this.bendPerKm = (angle * this.widthScale ** 2) / (4 * LOCAL_RADIUS_KM);
    this.nearest = this.nearestIn(WHOLE_BORDER, copyOf(this.vertex(0)));
  }

  /** Valid until another view is used: copy what must be kept. */
  vertex(index: number): Sight {
    const sight = this.place(index);
    if (azimuthOwners[index] === this.id) return sight;
    azimuthOwners[index] = this.id;
    sight.azimuthDeg = Math.atan2(sight.eastKm, sight.northKm) / RADIANS_PER_DEGREE;
    return sight;
  }

  /** A vertex without its azimuth, which costs most and which a distance does not need. */
  private place(index: number): Sight {
    const sight = sights[index]!;
    if (owners[index] === this.id) return sight;
    owners[index] = this.id;
    azimuthOwners[index] = 0;
    if (this.far) {
      const { distanceKm, azimuthDeg } = geodesic(this.site, BORDER[index]!);
      const azimuth = azimuthDeg * RADIANS_PER_DEGREE;
      return Object.assign(sight, sightAt(distanceKm * Math.sin(azimuth), distanceKm * Math.cos(azimuth), index));
    }
    const { origin, east, north } = this.frame;
    const x = VERTICES_KM[3 * index]! - origin[0];
    const y = VERTICES_KM[3 * index + 1]! - origin[1];
    const z = VERTICES_KM[3 * index + 2]! - origin[2];
    const eastKm = x * east[0] + y * east[1];
    const northKm = x * north[0] + y * north[1] + z * north[2];
    const squared = x * x + y * y + z * z;
    const bend = squared / (LOCAL_RADIUS_KM * LOCAL_RADIUS_KM);
    sight.distanceKm = Math.sqrt(squared) * (1 + bend * (1 / 24 + (bend * 3) / 640));
    const scale = sight.distanceKm / Math.sqrt(eastKm * eastKm + northKm * northKm) || 0;
    sight.eastKm = eastKm * scale;
    sight.northKm = northKm * scale;
    return sight;
  }

  widthKm(stretch: Stretch): number {
    return stretch.before ? stretch.widthKm * this.widthScale + stretch.chordSquaredKm2 * this.bendPerKm : 0;
  }

  /** The directions in which some point of the border lies. The line is unbroken, so they form one arc. */
  directions(): Arc {
    if (this.arc) return this.arc;
    const startDeg = this.vertex(0).azimuthDeg;
    const arc = { fromDeg: startDeg, toDeg: startDeg };
    const clear: Stretch[] = [];
    const startsDeg: number[] = [];
    // A stretch that may wind round the site is split, until the turn from end to end of each is certain.
    const unwind = (stretch: Stretch, fromDeg: number): number => {
      if (stretch.before && this.leastDistanceKm(stretch) <= ON_THE_LINE_KM) {
        return unwind(stretch.after!, unwind(stretch.before, fromDeg));
      }
      clear.push(stretch);
      startsDeg.push(fromDeg);
      return this.extend(arc, stretch, fromDeg);
    };
    unwind(WHOLE_BORDER, startDeg);
    // Breadth first, so that the arc is nearly whole before the small stretches are tested against it.
    for (let index = 0; index < clear.length; index++) {
      const stretch = clear[index]!;
      const fromDeg = startsDeg[index]!;
      if (!stretch.before) continue;
      const a = this.vertex(stretch.first);
      const b = this.vertex(stretch.last);
      const toDeg = fromDeg + wrapDeg(b.azimuthDeg - a.azimuthDeg);
      const stray = strayDeg(chordDistanceKm(a, b), this.widthKm(stretch));
      if (Math.min(fromDeg, toDeg) - stray >= arc.fromDeg && Math.max(fromDeg, toDeg) + stray <= arc.toDeg) continue;
      clear.push(stretch.before, stretch.after!);
      startsDeg.push(fromDeg, this.extend(arc, stretch.before, fromDeg));
    }
    if (this.nearest.distanceKm <= ON_THE_LINE_KM) arc.toDeg = arc.fromDeg + 360;
    return (this.arc = arc);
  }

  private extend(arc: Arc, stretch: Stretch, fromDeg: number): number {
    const toDeg = fromDeg + wrapDeg(this.vertex(stretch.last).azimuthDeg - this.vertex(stretch.first).azimuthDeg);
    arc.fromDeg = Math.min(arc.fromDeg, toDeg);
    arc.toDeg = Math.max(arc.toDeg, toDeg);
    return toDeg;
  }

  private leastDistanceKm(stretch: Stretch): number {
    return chordDistanceKm(this.place(stretch.first), this.place(stretch.last)) - this.widthKm(stretch);
  }

  private nearestIn(stretch: Stretch, best: Sight): Sight {
    const { before, after } = stretch;
    if (!before || !after) {
      const a = this.place(stretch.first);
      const b = this.place(stretch.last);
      return sightBetween(a, b, nearestShare(a, b));
    }
    const beforeKm = this.leastDistanceKm(before);
    const afterKm = this.leastDistanceKm(after);
    if (Math.min(beforeKm, afterKm) < best.distanceKm) best = this.nearestIn(beforeKm < afterKm ? before : after, best);
    if (Math.max(beforeKm, afterKm) < best.distanceKm) best = this.nearestIn(beforeKm < afterKm ? after : before, best);
    return best;
  }
}
