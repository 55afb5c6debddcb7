import type { PlanePoint } from './local-plane';

/** The centres of all the circles that contain one point. Discs of one site count once, and must be listed together. */
export interface Disc extends PlanePoint {
  radiusKm: number;
  site: number;
}

export interface Fullest extends PlanePoint {
  count: number;
}

/** A square of centres: `covering` sites reach all of it, and at most `most` reach any one point of it. */
interface Cell extends PlanePoint {
  halfKm: number;
  covering: number;
  most: number;
  atCentre: number;
  /** The discs whose edge passes through it, kept only until it is divided. */
  crossing: readonly Disc[];
  quarters: Cell[] | null;
}

/** A disc that does not count, with the other discs of its site. */
interface Absence {
  leftOut: Disc;
  others: readonly Disc[];
}

const LEAST_ROOT_HALF_KM = 256;
/** Discs that meet within a cell of a few centimetres count as overlapping, which errs on the safe side. */
const LEAST_HALF_KM = 2e-5;

/**
 * Finds, for any of the discs, the point in it that the most sites cover. It is a branch and bound over a quadtree
 * that is divided on demand and shared by all questions, so a crowd costs little more per station than a scatter.
 */
export class CircleFinder {
  private readonly root: Cell;
  private best: Fullest = { xKm: 0, yKm: 0, count: 0 };
  private readonly recent: Fullest[] = [];
  private sites: Map<number, Disc[]> | undefined;

  constructor(private readonly discs: readonly Disc[]) {
    let halfKm = LEAST_ROOT_HALF_KM;
    for (const { xKm, yKm, radiusKm } of discs)
      while (Math.max(Math.abs(xKm), Math.abs(yKm)) + radiusKm > halfKm) halfKm *= 2;
    this.root = makeCell(0, 0, halfKm, 0, discs);
  }

  /** Gives back `toBeat` itself where no point is fuller. */
  fullestAround(disc: Disc, toBeat: Fullest = { xKm: disc.xKm, yKm: disc.yKm, count: 1 }): Fullest {
    this.best = toBeat;
    // A neighbour's answer is a good start, and lets most cells be passed over.
    for (const earlier of this.recent)
      if (earlier.count > this.best.count && contains(disc, earlier)) this.best = earlier;
    this.visit(this.root, disc);
    if (this.best !== toBeat && !this.recent.includes(this.best) && this.recent.unshift(this.best) > 64)
      this.recent.pop();
    return this.best;
  }

  /** The same question with one disc left out, given its answer with all of them. The count falls by one at most. */
  fullestWithout(disc: Disc, withAll: Fullest, leftOut: Disc): Fullest {
    const absence = { leftOut, others: this.discsOfSite(leftOut.site).filter((other) => other !== leftOut) };
    const isClear = !reaches(leftOut, withAll.xKm, withAll.yKm, LEAST_HALF_KM, -1);
    if (isClear || absence.others.some((other) => contains(other, withAll))) return withAll;
    this.best = { ...withAll, count: withAll.count - 1 };
    this.visit(this.root, disc, absence);
    return this.best;
  }

  private discsOfSite(site: number): Disc[] {
    if (!this.sites) {
      this.sites = new Map();
      for (const disc of this.discs) if (!this.sites.get(disc.site)?.push(disc)) this.sites.set(disc.site, [disc]);
    }
    return this.sites.get(site) ?? [];
  }

  private visit(cell: Cell, disc: Disc, absence?: Absence): void {
    if (cell.most <= this.best.count || !reaches(disc, cell.xKm, cell.yKm, cell.halfKm, -1)) return;
    const most = cell.most - sitesLost(absence, cell, cell.halfKm);
    const smallest = cell.halfKm < LEAST_HALF_KM;
    const count = smallest ? most : cell.atCentre - sitesLost(absence, cell, 0);
    if (count > this.best.count && (smallest || contains(disc, cell)))
      this.best = { xKm: cell.xKm, yKm: cell.yKm, count };
    if (most <= this.best.count) return;
    for (const quarter of cell.quarters ?? divide(cell)) this.visit(quarter, disc, absence);
  }
}

/** One if the disc left out is the only one of its site to reach the square. */
function sitesLost(absence: Absence | undefined, { xKm, yKm }: PlanePoint, halfKm: number): number {
  if (!absence || !reaches(absence.leftOut, xKm, yKm, halfKm, -1)) return 0;
  for (const other of absence.others) if (reaches(other, xKm, yKm, halfKm, -1)) return 0;
  return 1;
}

function contains(disc: Disc, point: PlanePoint): boolean {
  return reaches(disc, point.xKm, point.yKm, 0, 1);
}

/** Whether the disc reaches the nearest (-1) or the furthest (1) point of a square. */
function reaches(disc: Disc, xKm: number, yKm: number, halfKm: number, side: -1 | 1): boolean {
  const x = Math.max(0, Math.abs(disc.xKm - xKm) + side * halfKm);
  const y = Math.max(0, Math.abs(disc.yKm - yKm) + side * halfKm);
  return x * x + y * y <= disc.radiusKm * disc.radiusKm;
}

function divide(cell: Cell): Cell[] {
  const half = cell.halfKm / 2;
  const quarter = (x: number, y: number): Cell =>
    makeCell(cell.xKm + x, cell.yKm + y, half, cell.covering, cell.crossing);
  cell.quarters = [quarter(-half, -half), quarter(half, -half), quarter(-half, half), quarter(half, half)];
  cell.crossing = [];
  return cell.quarters.sort((a, b) => b.most - a.most);
}

function makeCell(xKm: number, yKm: number, halfKm: number, covering: number, discs: readonly Disc[]): Cell {
  const crossing: Disc[] = [];
  let crossingSites = 0;
  let centreSites = 0;
  for (let index = 0; index < discs.length;) {
    const { site } = discs[index]!;
    const start = crossing.length;
    let covers = false;
    let coversCentre = false;
    for (; index < discs.length && discs[index]!.site === site; index++) {
      const disc = discs[index]!;
      if (covers || !reaches(disc, xKm, yKm, halfKm, -1)) continue;
      covers = reaches(disc, xKm, yKm, halfKm, 1);
      if (covers) continue;
      crossing.push(disc);
      coversCentre ||= reaches(disc, xKm, yKm, 0, 1);
    }
    if (covers) {
      covering++;
      if (crossing.length > start) crossing.length = start;
    } else if (crossing.length > start) {
      crossingSites++;
      if (coversCentre) centreSites++;
    }
  }
  return {
    xKm,
    yKm,
    halfKm,
    covering,
    most: covering + crossingSites,
    atCentre: covering + centreSites,
    crossing,
    quarters: null,
  };
}
