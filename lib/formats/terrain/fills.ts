import { VOID, type Area, type Grid } from '@/lib/propagation/terrain-grid';

/** The Baltic and its gulfs with their shores, where zero is a height however steep the coast. */
const SEA: Area[] = [
  { southDeg: 53.8, northDeg: 66, westDeg: 9, eastDeg: 21.8 },
  { southDeg: 56.9, northDeg: 66, westDeg: 21.8, eastDeg: 24.7 },
  { southDeg: 59.3, northDeg: 60.8, westDeg: 24.7, eastDeg: 30.4 },
];
/** What programs write for "no data", besides zero and all below it. */
const HIGH_MARKS = [1, 255, 999, 1023, 4095, 8191, 8888];
/** A few cells that happen to hold such a height are ground. */
const FEWEST_HIGH_CELLS = 9;
const CLIFF_M = 15;

/**
 * Makes voids of the gaps that were filled with a mark which the file does not declare. A gap is a patch of one such
 * value with a cliff round most of it, whereas a shore runs down to its water. `zeroM` is what a stored zero came to.
 */
export function voidFills(grid: Grid, zeroM = 0): void {
  const { heightsM, columns, rows } = grid;
  const isMark = new Uint8Array(2 ** 16).fill(1, 2 ** 15 + 1);
  for (const mark of [0, zeroM, ...HIGH_MARKS]) isMark[mark & 0xffff] = 1;
  let seen: Uint8Array | undefined;
  let patch: Int32Array | undefined;
  const isSea = seaFinder(grid);

  const judge = (start: number, seen: Uint8Array, patch: Int32Array): void => {
    const markM = heightsM[start]!;
    let [size, rim, cliffs] = [1, 0, 0];
    const visit = (cell: number, step: number): void => {
      const heightM = heightsM[cell]!;
      if (heightM === markM) {
        if (seen[cell] || (markM === 0 && isSea(cell))) return;
        seen[cell] = 1;
        patch[size++] = cell;
      } else if (heightM !== VOID) {
        rim++;
        // Resampling smears a cliff over one cell.
        const beyondM = heightsM[cell + step] ?? VOID;
        if (Math.abs(heightM - markM) > CLIFF_M || (beyondM !== VOID && Math.abs(beyondM - markM) > 3 * CLIFF_M))
          cliffs++;
      }
    };
    [patch[0], seen[start]] = [start, 1];
    for (let index = 0; index < size; index++) {
      const cell = patch[index]!;
      const column = cell % columns;
      if (column > 0) visit(cell - 1, -1);
      if (column < columns - 1) visit(cell + 1, 1);
      if (cell >= columns) visit(cell - columns, -columns);
      if (cell < (rows - 1) * columns) visit(cell + columns, columns);
    }
    const isGap = markM > 0 ? size >= FEWEST_HIGH_CELLS && 2 * cliffs > rim : 2 * cliffs >= rim;
    if (isGap) for (let index = 0; index < size; index++) heightsM[patch[index]!] = VOID;
  };

  for (let cell = 0; (cell = nextMark(heightsM, isMark, cell)) < heightsM.length; cell++) {
    if (seen?.[cell] || (heightsM[cell] === 0 && isSea(cell))) continue;
    judge(cell, (seen ??= new Uint8Array(heightsM.length)), (patch ??= new Int32Array(heightsM.length)));
  }
}

function nextMark(heightsM: Int16Array, isMark: Uint8Array, from: number): number {
  let cell = from;
  while (cell < heightsM.length && isMark[heightsM[cell]! & 0xffff] === 0) cell++;
  return cell;
}

function seaFinder({ southDeg, northDeg, westDeg, eastDeg, columns, rows }: Grid): (cell: number) => boolean {
  // A bit for each area that a row or a column crosses.
  const crossed = (
    count: number,
    fromDeg: number,
    toDeg: number,
    within: (area: Area, deg: number) => boolean,
  ): Uint8Array =>
    Uint8Array.from({ length: count }, (_, index) => {
      const deg = fromDeg + ((index + 0.5) / count) * (toDeg - fromDeg);
      return SEA.reduce((bits, area, bit) => bits | (Number(within(area, deg)) << bit), 0);
    });
  const byRow = crossed(rows, northDeg, southDeg, (area, deg) => deg >= area.southDeg && deg <= area.northDeg);
  const byColumn = crossed(columns, westDeg, eastDeg, (area, deg) => deg >= area.westDeg && deg <= area.eastDeg);
  return (cell) => (byRow[Math.floor(cell / columns)]! & byColumn[cell % columns]!) !== 0;
}
