import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';
import type { Party } from '@/lib/arrangement/party';
import { readTerrain } from '@/lib/exchange/terrain/read-terrain';
import type { Point } from '@/lib/geo/point';
import { Refusal } from '@/lib/i18n/problem';
import {
  GridCache,
  terrainProfile,
  type GridShape,
  type ProfilePoint,
  type Tile,
} from '@/lib/propagation/terrain-grid';
import type { Actor } from '../accounts/actor';
import { isOfficer, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { now } from '../clock';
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
}

const omit = { content: true, party: true, uploadedBy: true, uploadedAt: true } as const;
const cache = new GridCache();

/** Keeps all the files or none. Each grid replaces the one of the same name. */
export async function addTerrain(actor: Actor, files: readonly LibraryFile[]): Promise<ListedTile[]> {
  requireRole(actor, isOfficer);
  checkFiles(files);
  const { party } = actor;
  const rows = new Map<string, Prisma.TerrainTileCreateInput>();
  for (const file of files) {
    for await (const { heightsM, ...grid } of readTerrain(file.content, file.name)) {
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
  return listed(actor.party);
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

/** A Party's terrain, with the heights left in the database until they are asked for. */
export async function tilesOf(party: Party): Promise<Tile[]> {
  return (await listed(party)).map((tile) => ({
    ...tile,
    load: () =>
      cache.get(tile.id, async () => {
        const row = await db().terrainTile.findUnique({ where: { id: tile.id }, select: { content: true } });
        if (!row) throw new Refusal('conflict', { code: 'terrain-changed', values: { name: tile.name } });
        return { ...tile, heightsM: new Int16Array(new Uint8Array(await promisify(inflate)(row.content)).buffer) };
      }),
  }));
}

export async function getTerrainProfile(actor: Actor, from: Point, to: Point): Promise<ProfilePoint[]> {
  return terrainProfile(await tilesOf(actor.party), from, to);
}
