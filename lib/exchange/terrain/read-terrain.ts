import { createHash } from 'node:crypto';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { VOID, type Grid } from '@/lib/propagation/terrain-grid';
import { readHgt } from './hgt';
import { LARGEST_UNPACKED_MB, refuseLargeTerrain } from './limits';

export interface ReadGrid extends Grid {
  name: string;
  /** Of the file, once unpacked. */
  sha256: string;
  voids: number;
  lowestM: number;
  highestM: number;
}

/** The grids of an SRTM tile, a GeoTIFF, or a ZIP archive of them, one at a time. */
export async function* readTerrain(bytes: Uint8Array, name: string): AsyncGenerator<ReadGrid> {
  refuseLargeTerrain(bytes.length, name);
  if (!startOf(bytes).startsWith('PK')) return yield await readGrid(bytes, name);
  for (const [path, content] of unpack(bytes, name))
    yield await readGrid(
      content,
      path
        .replace(/.*[/\\]/s, '')
        .replace(/\p{Cc}/gu, '')
        .slice(-255)
        .toWellFormed(),
    );
}

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 4));
}

function unpack(zip: Uint8Array, name: string): [string, Uint8Array][] {
  const isTerrain = (entry: UnzipFileInfo): boolean =>
    /\.(hgt|tiff?)$/i.test(entry.name) && !/(^|\/)\._/.test(entry.name);
  let sizeBytes = 0;
  const count = (entry: UnzipFileInfo): boolean => {
    if (isTerrain(entry)) sizeBytes += Math.max(entry.size, entry.originalSize);
    if (sizeBytes <= LARGEST_UNPACKED_MB * 2 ** 20) return false;
    throw new Refusal('too-large', {
      code: 'terrain-unpacked-too-large',
      values: { name, limitMb: LARGEST_UNPACKED_MB },
    });
  };
  try {
    unzipSync(zip, { filter: count });
    if (sizeBytes === 0) throw new Refusal('invalid', { code: 'terrain-unknown', values: { name } });
    return Object.entries(unzipSync(zip, { filter: isTerrain }));
  } catch (error) {
    throw isRefusal(error) ? error : new Refusal('invalid', { code: 'terrain-damaged', values: { name } });
  }
}

async function readGrid(bytes: Uint8Array, name: string): Promise<ReadGrid> {
  const isTiff = ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(startOf(bytes));
  if (!isTiff && !/\.hgt$/i.test(name)) throw new Refusal('invalid', { code: 'terrain-unknown', values: { name } });
  const grid = isTiff ? await (await import('./geotiff')).readGeoTiff(bytes, name) : readHgt(bytes, name);
  let [voids, lowestM, highestM] = [0, Infinity, -Infinity];
  for (let cell = 0; cell < grid.heightsM.length; cell++) {
    const heightM = grid.heightsM[cell]!;
    if (heightM === VOID) voids++;
    else {
      lowestM = Math.min(lowestM, heightM);
      highestM = Math.max(highestM, heightM);
    }
  }
  if (voids === grid.heightsM.length) throw new Refusal('invalid', { code: 'terrain-all-void', values: { name } });
  return { ...grid, name, sha256: createHash('sha256').update(bytes).digest('hex'), voids, lowestM, highestM };
}
