import { WHOLE_BORDER, type Stretch } from './border-tree';
import { chordDistanceKm, copyOf, sightBetween, strayDeg, type BorderView, type Sight } from './border-view';
import { wrapDeg } from './point';

/** A level that depends on the direction and distance from a site. */
export interface Level {
  atDb(azimuthDeg: number, distanceKm: number): number;
  /** No lower than `atDb` anywhere in these ranges, and tightening as they shrink. */
  atMostDb(fromAzimuthDeg: number, toAzimuthDeg: number, fromKm: number, toKm: number): number;
}

export interface Peak {
  levelDb: number;
  sight: Sight;
}

/** A segment is halved no further than this, which is under a millimetre. */
const LEAST_SHARE = 2 ** -22;

/** Branch and bound: no point of the border has a level more than `toleranceDb` above the peak returned. */
export function highestOnBorder(view: BorderView, level: Level, toleranceDb: number): Peak {
  const search = new Search(view, level, toleranceDb);
  const a = view.vertex(WHOLE_BORDER.first);
  const b = view.vertex(WHOLE_BORDER.last);
  search.consider(view.nearest);
  search.consider(a);
  search.consider(b);
  search.split(WHOLE_BORDER, a, b);
  return { levelDb: search.levelDb, sight: copyOf(search.sight) };
}

class Search {
  levelDb = -Infinity;
  sight: Sight;

  constructor(
    private readonly view: BorderView,
    private readonly level: Level,
    private readonly toleranceDb: number,
  ) {
    this.sight = view.nearest;
  }

  consider(sight: Sight): void {
    const levelDb = this.level.atDb(sight.azimuthDeg, sight.distanceKm);
    if (levelDb <= this.levelDb) return;
    this.levelDb = levelDb;
    this.sight = sight;
  }

  /** Searches from `a` to `b`: the whole of a stretch, or a piece of a single segment. */
  split(stretch: Stretch, a: Sight, b: Sight): void {
    if (b.position - a.position < LEAST_SHARE) return;
    const before = stretch.before ?? stretch;
    const after = stretch.after ?? stretch;
    const middle = stretch.before ? this.view.vertex(before.last) : sightBetween(a, b, 0.5);
    const beforeDb = this.bound(before, a, middle) - this.toleranceDb;
    const afterDb = this.bound(after, middle, b) - this.toleranceDb;
    // The middle belongs to both halves, so either bound can rule it out.
    if (Math.min(beforeDb, afterDb) + this.toleranceDb > this.levelDb) this.consider(middle);
    if (beforeDb > afterDb && beforeDb > this.levelDb) this.split(before, a, middle);
    if (afterDb > this.levelDb) this.split(after, middle, b);
    if (beforeDb <= afterDb && beforeDb > this.levelDb) this.split(before, a, middle);
  }

  private bound(stretch: Stretch, a: Sight, b: Sight): number {
    const widthKm = this.view.widthKm(stretch);
    const chordKm = chordDistanceKm(a, b);
    const stray = strayDeg(chordKm, widthKm);
    const endDeg = a.azimuthDeg + wrapDeg(b.azimuthDeg - a.azimuthDeg);
    return this.level.atMostDb(
      Math.min(a.azimuthDeg, endDeg) - stray,
      Math.max(a.azimuthDeg, endDeg) + stray,
      Math.max(chordKm - widthKm, this.view.nearest.distanceKm),
      Math.max(a.distanceKm, b.distanceKm) + widthKm,
    );
  }
}
