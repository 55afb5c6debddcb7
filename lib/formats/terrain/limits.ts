import { Refusal, type ProblemCode, type Values } from '@/lib/i18n/problem';
import { cellSizeM, VOID, type GridShape } from '@/lib/propagation/terrain-grid';

export const LARGEST_TERRAIN_MB = 60;
export const LARGEST_UNPACKED_MB = 200;
export const MOST_CELLS = 40_000_000;
/** A wider cell flattens the hill on which a mast stands, and so understates its height. */
export const COARSEST_CELL_M = 500;

export type Refuse = (code: ProblemCode, values?: Values) => never;

export function refuseLargeTerrain(sizeBytes: number, name: string): void {
  if (sizeBytes > LARGEST_TERRAIN_MB * 2 ** 20)
    throw new Refusal('too-large', { code: 'library-file-too-large', values: { name, limitMb: LARGEST_TERRAIN_MB } });
}

export function refuseManyCells(cells: number, name: string): void {
  if (cells > MOST_CELLS)
    throw new Refusal('too-large', { code: 'terrain-too-many-cells', values: { name, maximum: MOST_CELLS } });
}

export function refuseCoarse(shape: GridShape, name: string): void {
  const cellM = Math.round(cellSizeM(shape));
  if (cellM > COARSEST_CELL_M)
    throw new Refusal('invalid', { code: 'terrain-too-coarse', values: { name, cellM, limitM: COARSEST_CELL_M } });
}

/** No land lies outside this range, so a value beyond it marks a void whether or not the file says so. */
export function heightOrVoid(valueM: number): number {
  return valueM > -500 && valueM < 9000 ? Math.round(valueM) : VOID;
}
