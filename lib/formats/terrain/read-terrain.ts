import { createHash } from 'node:crypto';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { isRefusal, Refusal, type Problem, type ProblemCode } from '@/lib/i18n/problem';
import { VOID, type Grid } from '@/lib/propagation/terrain-grid';
import { readHgt } from './hgt';
import { otherLayerAt } from './layer-names';
import { LARGEST_UNPACKED_MB, refuseLargeTerrain } from './limits';
import { screenGrid } from './screen';

export interface ReadGrid extends Grid {
  name: string;
  /** Of the file, once unpacked. */
  sha256: string;
  voids: number;
  lowestM: number;
  highestM: number;
}

const OTHER_LAYERS: ProblemCode[] = ['terrain-not-heights', 'terrain-other-layer', 'terrain-other-values'];
const COMPARED_CELLS = 997;
/** More than woods and buildings put between two models of one ground. */
const WIDEST_DISAGREEMENT_M = 30;

/** Whether a file was refused as a layer of something else, which may be passed over where heights come with it. */
export function isOtherLayer(error: unknown): error is Refusal {
  return isRefusal(error) && OTHER_LAYERS.includes(error.problems[0].code);
}

export function refuseOtherLayer(path: string, name: string): void {
  const word = otherLayerAt(path);
  if (word) throw new Refusal('invalid', { code: 'terrain-other-layer', values: { name, word } });
}

/** The grids of an SRTM tile, a GeoTIFF, or a ZIP archive of them, one at a time. An archive may hold other layers too. */
export async function* readTerrain(
  bytes: Uint8Array,
  name: string,
  passOver?: (reason: Problem) => void,
): AsyncGenerator<ReadGrid> {
  refuseLargeTerrain(bytes.length, name);
  if (!startOf(bytes).startsWith('PK')) return yield await readGrid(bytes, name);
  const others: Problem[] = [];
  const names = new Set<string>();
  const compare = comparer();
  for (const [path, content] of unpack(bytes, name)) {
    const whole = path
      .replace(/\p{Cc}/gu, '')
      .slice(-255)
      .toWellFormed();
    const short = whole.replace(/.*[/\\]/s, '');
    try {
      refuseOtherLayer(whole, whole);
      const grid = await readGrid(content, short);
      // In the library a tile replaces the one of the same name.
      if (names.has(short)) grid.name = whole;
      names.add(short);
      compare(grid);
      yield grid;
    } catch (error) {
      if (!isOtherLayer(error)) throw error;
      others.push(error.problems[0]);
    }
  }
  if (names.size === 0) throw new Refusal('invalid', others[0]!, ...others.slice(1));
  for (const reason of others) passOver?.(reason);
}

/** Refuses two layers of one area that cannot both be its heights, since nothing tells which of them is. */
function comparer(): (grid: ReadGrid) => void {
  const firsts = new Map<string, { other: string; sample: number[] }>();
  return ({ name, heightsM, southDeg, northDeg, westDeg, eastDeg, columns, rows }) => {
    const key = [southDeg, northDeg, westDeg, eastDeg, columns, rows].join();
    const sample = Array.from(
      { length: COMPARED_CELLS },
      (_, index) => heightsM[Math.floor((index * heightsM.length) / COMPARED_CELLS)]!,
    );
    const first = firsts.get(key);
    if (!first) return void firsts.set(key, { other: name, sample });
    const gapsM = sample.flatMap((heightM, index) =>
      heightM === VOID || first.sample[index] === VOID ? [] : [Math.abs(heightM - first.sample[index]!)],
    );
    if (2 * gapsM.filter((gapM) => gapM > WIDEST_DISAGREEMENT_M).length > gapsM.length)
      throw new Refusal('invalid', { code: 'terrain-layers-disagree', values: { name, other: first.other } });
  };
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
  refuseOtherLayer(name, name);
  const { zeroM, ...grid } = isTiff
    ? await (await import('./geotiff')).readGeoTiff(bytes, name)
    : { ...readHgt(bytes, name), zeroM: 0 };
  const doubt = screenGrid(grid, name, zeroM);
  if (doubt) throw new Refusal('invalid', doubt);
  return { ...grid, name, sha256: createHash('sha256').update(bytes).digest('hex'), ...rangeOf(grid) };
}

export function rangeOf({ heightsM }: Grid): Pick<ReadGrid, 'voids' | 'lowestM' | 'highestM'> {
  let [voids, lowestM, highestM] = [0, Infinity, -Infinity];
  for (let cell = 0; cell < heightsM.length; cell++) {
    const heightM = heightsM[cell]!;
    if (heightM === VOID) voids++;
    else {
      lowestM = Math.min(lowestM, heightM);
      highestM = Math.max(highestM, heightM);
    }
  }
  return { voids, lowestM, highestM };
}
