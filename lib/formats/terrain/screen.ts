import type { Problem } from '@/lib/i18n/problem';
import { VOID, type Area, type Grid } from '@/lib/propagation/terrain-grid';
import { voidFills } from './fills';
import { otherLayerIn } from './layer-names';

/** The plain round the Baltic, which nowhere reaches 400 m. */
const PLAIN: Area = { southDeg: 53, northDeg: 61, westDeg: 19, eastDeg: 36 };
/** The country on both sides of the border, whose lowest water is Lake Peipus at 30 m. */
const INLAND: Area = { southDeg: 55, northDeg: 58.8, westDeg: 26, eastDeg: 31 };
const LOWEST_INLAND_M = 20;
const HIGHEST_PLAIN_M = 600;
/** Level ground under the usual light from 45°: 255 sin 45°. */
const LEVEL_SHADE = 180.5;
const SAMPLED_ROWS = 200;
const SAMPLED_COLUMNS = 100;

/**
 * Makes voids of a grid's filled gaps, and says why the rest cannot be ground heights, if so. It needs the grid alone,
 * so it also judges a tile that is in the library without its file.
 */
export function screenGrid(grid: Grid, name: string, zeroM = 0): Problem | undefined {
  const word = otherLayerIn(name);
  if (word) return { code: 'terrain-other-layer', values: { name, word } };
  const { wraps, slips } = jumpsOf(grid);
  voidFills(grid, zeroM);
  const sample = sampleOf(grid);
  if (sample.length === 0)
    return grid.heightsM.every((heightM) => heightM === VOID)
      ? { code: 'terrain-all-void', values: { name } }
      : undefined;
  const at = (share: number): number => sample[Math.floor(share * (sample.length - 1))]!;
  const values = { name, lowest: at(0), highest: at(1) };
  const isAspect = wraps >= 3 && at(0) >= -1 && at(1) <= 360;
  const isLow = liesIn(grid, INLAND) && (at(0.9) < LOWEST_INLAND_M || (at(0.5) < LOWEST_INLAND_M && at(1) <= 90));
  if (isAspect || isLow || isShading(grid, at(0), at(1))) return { code: 'terrain-other-values', values };
  if (liesIn(grid, PLAIN) && (slips || at(0.5) > HIGHEST_PLAIN_M)) return { code: 'terrain-impossible', values };
  return undefined;
}

function liesIn({ southDeg, northDeg, westDeg, eastDeg }: Area, area: Area): boolean {
  return southDeg >= area.southDeg && northDeg <= area.northDeg && westDeg >= area.westDeg && eastDeg <= area.eastDeg;
}

/** Evenly spread heights in rising order, from the whole grid or from one of `parts` by `parts` blocks. */
function sampleOf({ heightsM, columns, rows }: Grid, parts = 1, part = 0): Int16Array {
  const [top, left] = [Math.floor(part / parts) / parts, (part % parts) / parts];
  const [down, across] = [Math.ceil(rows / SAMPLED_ROWS), Math.ceil(columns / SAMPLED_COLUMNS)];
  const sample: number[] = [];
  for (let row = Math.floor(top * rows); row < (top + 1 / parts) * rows; row += down)
    for (let column = Math.floor(left * columns); column < (left + 1 / parts) * columns; column += across)
      if (heightsM[row * columns + column] !== VOID) sample.push(heightsM[row * columns + column]!);
  return Int16Array.from(sample).sort();
}

/** An aspect wraps from 360° to 0° at north. Bytes that were added up in the wrong order slip by 256 m. */
function jumpsOf({ heightsM, columns, rows }: Grid): { wraps: number; slips: boolean } {
  let wraps = 0;
  const [feet, tops] = [new Set<number>(), new Set<number>()];
  for (let row = 0; row < rows; row += Math.ceil(rows / SAMPLED_ROWS))
    for (let cell = row * columns; cell < (row + 1) * columns - 2; cell++) {
      const hereM = heightsM[cell]!;
      const nextM = heightsM[cell + 1]!;
      const afterM = heightsM[cell + 2]!;
      if (Math.abs(hereM - afterM) > 300 && Math.min(hereM, afterM) > 0 && Math.max(hereM, afterM) <= 360) wraps++;
      if (Math.abs(Math.abs(hereM - nextM) - 256) > 20) continue;
      feet.add(Math.min(hereM, nextM));
      tops.add(Math.max(hereM, nextM));
    }
  // The edge of a filled gap has one value on one side.
  return { wraps, slips: feet.size >= 3 && tops.size >= 3 };
}

/** Shading is lighter and darker than level ground by turns, and in no part of the area stays so. */
function isShading(grid: Grid, lowest: number, highest: number): boolean {
  if (lowest < 0 || highest > 255 || lowest > LEVEL_SHADE - 4 || highest < LEVEL_SHADE + 4) return false;
  return Array.from({ length: 16 }, (_, part) => sampleOf(grid, 4, part)).every(
    (sample) => sample.length === 0 || Math.abs(sample[sample.length >> 1]! - LEVEL_SHADE) <= 3,
  );
}
