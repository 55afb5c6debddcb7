import { BorderView } from '@/lib/geo/border-view';
import type { Point } from '@/lib/geo/point';
import { areaAround, tilesIn, type Grid, type Tile } from '@/lib/propagation/terrain-grid';
import { reliefAt, TERRAIN_REACH_KM, type Relief } from '@/lib/propagation/terrain-heights';
import type { Note } from './result';
import type { Station } from './station';

/** What terrain data says of a site, and what it lacks. */
export interface SiteTerrain {
  relief?: Relief;
  notes: Note[];
  /** The name of a tile that should have given heights which are lacking, but holds something else. */
  misread?: string;
}

export type TerrainOf = (station: Station) => SiteTerrain | undefined;

const keyOf = ({ latitudeDeg, longitudeDeg }: Point): string => `${latitudeDeg} ${longitudeDeg}`;

/** Works out every site's relief ahead of the check, so that only the tiles round one site are needed at a time. */
export async function surveyTerrain(
  tiles: readonly Tile[],
  stations: readonly Station[],
  pause?: () => Promise<void>,
): Promise<TerrainOf> {
  const sites = stations
    .filter(
      ({ kind, effectiveHeightM }) => effectiveHeightM === undefined && kind !== 'airborne' && kind !== 'terminal',
    )
    .sort((a, b) => Math.floor(a.latitudeDeg) - Math.floor(b.latitudeDeg) || a.longitudeDeg - b.longitudeDeg);
  const surveyed = new Map<string, SiteTerrain>();
  for (const site of sites) {
    if (!surveyed.has(keyOf(site))) surveyed.set(keyOf(site), await surveySite(tiles, site));
    await pause?.();
  }
  return (station) => surveyed.get(keyOf(station));
}

async function surveySite(tiles: readonly Tile[], site: Point): Promise<SiteTerrain> {
  if (tilesIn(tiles, areaAround(site, 0)).length === 0) return { notes: [gapNote(tiles, site)] };
  const near = tilesIn(tiles, areaAround(site, TERRAIN_REACH_KM));
  const grids: Grid[] = [];
  for (const tile of near) grids.push(await tile.load());
  const view = new BorderView(site);
  const relief = reliefAt(grids, site, view.directions(), view.nearest.distanceKm);
  const gap = relief ? relief.gap : site;
  const misread = near.filter((_, index) => grids[index]!.misread);
  const [lacking] = gap ? tilesIn(misread, areaAround(gap, 0)) : [];
  if (lacking) return { notes: [], misread: lacking.name };
  if (!relief) return { notes: [gapNote(tiles, site)] };
  const files = near
    .filter((tile) => !misread.includes(tile))
    .map(({ name, sha256 }) => `${name} (${sha256.slice(0, 12)})`)
    .join(', ');
  const notes: Note[] = [{ code: 'terrain-files', values: { groundM: Math.round(relief.groundM), files } }];
  if (relief.gap) notes.push(gapNote(tiles, relief.gap), { code: 'terrain-partial' });
  return { relief, notes };
}

function gapNote(tiles: readonly Tile[], point: Point): Note {
  const [holder] = tilesIn(tiles, areaAround(point, 0));
  const place = `${point.latitudeDeg.toFixed(3)}, ${point.longitudeDeg.toFixed(3)}`;
  if (holder) return { code: 'terrain-void', values: { place, file: holder.name } };
  const part = (degrees: number, sides: string, digits: number): string =>
    sides[degrees < 0 ? 1 : 0] + String(Math.abs(Math.floor(degrees))).padStart(digits, '0');
  return {
    code: 'terrain-missing',
    values: { place, tile: part(point.latitudeDeg, 'NS', 2) + part(point.longitudeDeg, 'EW', 3) },
  };
}
