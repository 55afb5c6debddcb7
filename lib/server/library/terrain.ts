import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';
import type { Party } from '@/lib/arrangement/party';
import { rangeOf, readTerrain } from '@/lib/formats/terrain/read-terrain';
import { screenGrid } from '@/lib/formats/terrain/screen';
import type { Point } from '@/lib/geo/point';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import {
  GridCache,
  terrainProfile,
  VOID,
  type Grid,
  type GridShape,
  type ProfilePoint,
  type Tile,
} from '@/lib/propagation/terrain-grid';
import type { Actor } from '../accounts/actor';
import { isOfficer, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { db, inTransaction } from '../database/client';
import type { Prisma } from '../database/generated/client';
import { takeTurn } from '../database/lock';
import { checkFiles, isId, type LibraryFile } from './files';

export interface ListedTile extends GridShape {
  id: string;
  name: string;
  sha256: string;
  voids: number;
  lowestM: number;
  highestM: number;
  /** Why checks do not use it. */
  doubt?: Problem;
}

const omit = { content: true, party: true, uploadedBy: true, uploadedAt: true } as const;
const cache = new GridCache();
/** What the heights of each tile came to, by its id. The library may hold tiles that the reader would now mend or refuse. */
const screenings = new Map<string, Partial<ListedTile>>();

/** Keeps all the files or none. Each grid replaces the one of the same name. */
export async function addTerrain(
  actor: Actor,
  files: readonly LibraryFile[],
  passOver?: (reason: Problem) => void,
): Promise<ListedTile[]> {
  requireRole(actor, isOfficer);
  checkFiles(files);
  const { party } = actor;
  const rows = new Map<string, Prisma.TerrainTileCreateInput>();
  for (const file of files) {
    for await (const { heightsM, ...grid } of readTerrain(file.content, file.name, passOver)) {
      const content = new Uint8Array(await promisify(deflate)(heightsM, { level: 1 }));
      rows.set(grid.name, { ...grid, party, content, uploadedBy: actor.name, uploadedAt: now() });
    }
  }
  return inTransaction(async (tx) => {
    await takeTurn(tx, `terrain ${party}`);
    const added: ListedTile[] = [];
    for (const [name, data] of rows) {
      // A replacement gets a new id, so that no process goes on using the old heights from its cache.
      await tx.terrainTile.deleteMany({ where: { party, name: { equals: name } } });
      added.push(await tx.terrainTile.create({ data, omit }));
      await audit(tx, actor, { code: 'library-added', subject: name });
    }
    return added;
  });
}

function listed(party: Party): Promise<ListedTile[]> {
  return db().terrainTile.findMany({ where: { party }, omit, orderBy: { name: 'asc' } });
}

export async function listTerrain(actor: Actor): Promise<ListedTile[]> {
  const tiles = await listed(actor.party);
  for (const tile of tiles) if (!screenings.has(tile.id)) await storedGrid(tile);
  return tiles.map((tile) => ({ ...tile, ...screenings.get(tile.id) }));
}

export async function removeTerrain(actor: Actor, id: string): Promise<void> {
  await inTransaction(async (tx) => {
    const tile = isId(id) && (await tx.terrainTile.findFirst({ where: { id, party: actor.party }, omit }));
    if (!tile) throw new Refusal('not-found', { code: 'not-found' });
    requireRole(actor, isOfficer);
    await tx.terrainTile.deleteMany({ where: { id } });
    await audit(tx, actor, { code: 'library-removed', subject: tile.name });
  });
}

/** Undefined if the tile has been replaced or removed meanwhile. */
async function storedGrid(tile: ListedTile): Promise<Grid | undefined> {
  const row = await db().terrainTile.findUnique({ where: { id: tile.id }, select: { content: true } });
  if (!row) return undefined;
  const grid = { ...tile, heightsM: new Int16Array(new Uint8Array(await promisify(inflate)(row.content)).buffer) };
  const doubt = screenGrid(grid, tile.name);
  if (!screenings.has(tile.id)) screenings.set(tile.id, doubt ? { doubt } : rangeOf(grid));
  return doubt ? { ...grid, heightsM: grid.heightsM.fill(VOID), misread: true } : grid;
}

/** A Party's terrain, with the heights left in the database until they are asked for. */
export async function tilesOf(party: Party): Promise<Tile[]> {
  return (await listed(party)).map((tile) => ({
    ...tile,
    load: () =>
      cache.get(tile.id, async () => {
        const grid = await storedGrid(tile);
        if (!grid) throw new Refusal('conflict', { code: 'terrain-changed', values: { name: tile.name } });
        return grid;
      }),
  }));
}

export async function getTerrainProfile(actor: Actor, from: Point, to: Point): Promise<ProfilePoint[]> {
  return terrainProfile(await tilesOf(actor.party), from, to);
}
