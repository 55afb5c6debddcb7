import { destination, geodesic, RADIANS_PER_DEGREE } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';

export const VOID = -32768;
const METRES_PER_DEGREE = 111_200;

export interface Area {
  southDeg: number;
  northDeg: number;
  westDeg: number;
  eastDeg: number;
}

/** An area in equal cells of WGS84 latitude and longitude. Each height is that of a cell's middle. */
export interface GridShape extends Area {
  columns: number;
  rows: number;
}

export interface Grid extends GridShape {
  /** Row by row from the north. */
  heightsM: Int16Array;
  /** Set on one from the library whose values are not ground heights. Its cells are then all void. */
  misread?: boolean;
}

/** A grid that is loaded only when a site needs it. */
export interface Tile extends GridShape {
  name: string;
  sha256: string;
  load: () => Promise<Grid>;
}

/** The longer side of a cell. */
export function cellSizeM({ southDeg, northDeg, westDeg, eastDeg, columns, rows }: GridShape): number {
  const narrowing = Math.cos(((southDeg + northDeg) / 2) * RADIANS_PER_DEGREE);
  return METRES_PER_DEGREE * Math.max((northDeg - southDeg) / rows, ((eastDeg - westDeg) / columns) * narrowing);
}

export function overlaps(a: Area, b: Area): boolean {
  return a.southDeg <= b.northDeg && b.southDeg <= a.northDeg && a.westDeg <= b.eastDeg && b.westDeg <= a.eastDeg;
}

export function areaAround({ latitudeDeg, longitudeDeg }: Point, radiusKm: number): Area {
  const upDeg = (1020 * radiusKm) / METRES_PER_DEGREE;
  const acrossDeg = upDeg / Math.cos(Math.min(89, Math.abs(latitudeDeg) + upDeg) * RADIANS_PER_DEGREE);
  return {
    southDeg: latitudeDeg - upDeg,
    northDeg: latitudeDeg + upDeg,
    westDeg: longitudeDeg - acrossDeg,
    eastDeg: longitudeDeg + acrossDeg,
  };
}

/** Bilinear, from the first grid that has all four cells round the point. Undefined in a void or beyond the grids. */
export function groundM(grids: readonly Grid[], latitudeDeg: number, longitudeDeg: number): number | undefined {
  for (const { southDeg, northDeg, westDeg, eastDeg, columns, rows, heightsM } of grids) {
    if (latitudeDeg < southDeg || latitudeDeg > northDeg || longitudeDeg < westDeg || longitudeDeg > eastDeg) continue;
    const x = Math.max(0, Math.min(columns - 1, ((longitudeDeg - westDeg) / (eastDeg - westDeg)) * columns - 0.5));
    const y = Math.max(0, Math.min(rows - 1, ((northDeg - latitudeDeg) / (northDeg - southDeg)) * rows - 0.5));
    const [left, right, upper, lower] = [Math.floor(x), Math.ceil(x), Math.floor(y) * columns, Math.ceil(y) * columns];
    const [a, b, c, d] = [
      heightsM[upper + left]!,
      heightsM[upper + right]!,
      heightsM[lower + left]!,
      heightsM[lower + right]!,
    ];
    if (a === VOID || b === VOID || c === VOID || d === VOID) continue;
    const upperM = a + (b - a) * (x - left);
    return upperM + (c + (d - c) * (x - left) - upperM) * (y % 1);
  }
  return undefined;
}

/** The tiles that reach into an area, the finest first. */
export function tilesIn(tiles: readonly Tile[], area: Area): Tile[] {
  return tiles
    .filter((tile) => overlaps(tile, area))
    .sort((a, b) => cellSizeM(a) - cellSizeM(b) || (a.name < b.name ? -1 : 1));
}

export interface ProfilePoint extends Point {
  distanceKm: number;
  /** Null where the terrain data has none. */
  groundM: number | null;
}

const MOST_PROFILE_STEPS = 1000;

/** The ground along the geodesic between two points, every 100 m or in a thousand steps. */
export async function terrainProfile(tiles: readonly Tile[], from: Point, to: Point): Promise<ProfilePoint[]> {
  const path = geodesic(from, to);
  const steps = Math.max(1, Math.min(MOST_PROFILE_STEPS, Math.ceil(path.distanceKm * 10)));
  const profile: ProfilePoint[] = [];
  for (let step = 0; step <= steps; step++) {
    const distanceKm = (path.distanceKm * step) / steps;
    const point = destination(from, path.azimuthDeg, distanceKm);
    const grids: Grid[] = [];
    for (const tile of tilesIn(tiles, areaAround(point, 0))) grids.push(await tile.load());
    profile.push({ ...point, distanceKm, groundM: groundM(grids, point.latitudeDeg, point.longitudeDeg) ?? null });
  }
  return profile;
}

/** Keeps the grids used last, up to a size. */
export class GridCache {
  private readonly grids = new Map<string, Grid>();

  constructor(private readonly limitBytes = 256 * 2 ** 20) {}

  async get(key: string, read: () => Promise<Grid>): Promise<Grid> {
    const grid = this.grids.get(key) ?? (await read());
    this.keep(key, grid);
    return grid;
  }

  keep(key: string, grid: Grid): void {
    this.grids.delete(key);
    this.grids.set(key, grid);
    let bytes = [...this.grids.values()].reduce((sum, { heightsM }) => sum + heightsM.byteLength, 0);
    for (const [oldKey, { heightsM }] of this.grids) {
      if (bytes <= this.limitBytes || oldKey === key) break;
      this.grids.delete(oldKey);
      bytes -= heightsM.byteLength;
    }
  }
}
