import { MOST_COLUMNS, MOST_ROWS, tooManyCells, tooManyStations } from '../table/limits';
import { isEmpty, textOf, type Cell, type TableRow } from '../table/table';
import type { Budget } from './budget';
import { strike, type Look } from './rich-text';

/** Rows count from 1, as a spreadsheet shows them, and columns from 0. */
export interface Place {
  row: number;
  column: number;
  sheet?: string;
}

const COORDINATE = /\b[2-6]\d([.,]\d{3}|\s?°\s?\d|[NE]\d)/g;

const keyOf = ({ row, column }: Place): number => row * MOST_COLUMNS + column;

/** The cells of one sheet or table, as every format hands them in: only those that are there, and within the limits. */
export class SheetCells {
  hidesZeros = false;
  private readonly cells = new Map<number, Cell[]>();
  private readonly merges: [Place, number, number][] = [];
  /** A zero, by its place, and the one cell that its formula copies. */
  private readonly zeros = new Map<number, Place | undefined>();
  private readonly notes: [string, Place?][] = [];

  constructor(private readonly budget: Budget) {}

  put(row: number, column: number, cell: Cell, font?: Look): void {
    if (isEmpty(cell)) return;
    if (!(column >= 0 && column < MOST_COLUMNS)) throw tooManyCells();
    let cells = this.cells.get(row);
    if (!cells && this.cells.set(row, (cells = [])).size > MOST_ROWS) throw tooManyStations();
    this.budget.spend(Math.max(1, column + 1 - cells.length), typeof cell === 'string' ? cell.length : 0);
    cells[column] = font?.struck && this.budget.keepsStrokes ? strike(textOf(cell)) : cell;
  }

  /** Marks a cell whose value is 0, which the sheet may hide or a formula may have made of an empty cell. */
  zero(row: number, column: number, source?: Place): void {
    if (column < MOST_COLUMNS && this.cells.has(row)) this.zeros.set(keyOf({ row, column }), source);
  }

  merge(row: number, column: number, rows: number, columns: number): void {
    if (!(rows > 1 || columns > 1)) return;
    this.budget.spend(1);
    this.merges.push([{ row, column }, rows, columns]);
  }

  /** A comment on a cell, or a text box. */
  note(text: string, place?: Place): void {
    this.budget.spend(1, text.length);
    if (text.trim() && this.notes.push([text, place]) > MOST_ROWS) throw tooManyCells();
  }

  /** The rows that are not empty, and under them the notes. */
  rows(sheetNamed: (name: string) => SheetCells | undefined = () => undefined): TableRow[] {
    // Copies, so that a formula on another sheet still finds what this one holds.
    const rows = new Map([...this.cells].map(([row, cells]) => [row, cells.slice()]));
    for (const key of this.zeros.keys()) {
      const [row, column] = [Math.floor(key / MOST_COLUMNS), key % MOST_COLUMNS];
      if (this.hidesZeros || this.isBlank({ row, column }, sheetNamed)) rows.get(row)![column] = undefined;
    }
    const sorted = [...rows]
      .filter(([, cells]) => !cells.every(isEmpty))
      .map(([row, cells]): TableRow => ({ row, cells }))
      .sort((a, b) => a.row - b.row);
    this.fillMerged(sorted);
    const last = sorted.at(-1)?.row ?? 0;
    const notes = this.notes.map(([text, place], index) => {
      const cell = place && this.cells.get(place.row)?.[place.column];
      return noteRow(
        place?.row ?? last + index + 1,
        typeof cell === 'string' ? `${textOf(cell)}: ${text.trim()}` : text,
      );
    });
    return last > 0 ? [...sorted, ...notes] : [];
  }

  private isBlank(place: Place, sheetNamed: (name: string) => SheetCells | undefined, depth = 0): boolean {
    if (this.cells.get(place.row)?.[place.column] === undefined) return true;
    const source = this.zeros.get(keyOf(place));
    if (!source || depth > 20) return false;
    const sheet = source.sheet === undefined ? this : sheetNamed(source.sheet);
    return sheet?.isBlank(source, sheetNamed, depth + 1) ?? false;
  }

  /** A site's cell merged over its sectors belongs to each of them. A title merged across the sheet stays one cell. */
  private fillMerged(rows: TableRow[]): void {
    if (this.merges.length === 0) return;
    const indexes = new Map(rows.map(({ row }, index) => [row, index]));
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    const margin = rows.reduce(
      (least, { cells }) =>
        Math.min(
          least,
          cells.findIndex((cell) => !isEmpty(cell)),
        ),
      width,
    );
    for (const [{ row, column }, down, across] of this.merges) {
      const start = indexes.get(row) ?? rows.length;
      const cell = rows[start]?.cells[column];
      if (cell === undefined) continue;
      const isTitle = column === margin && rows[start]!.cells.length === column + 1;
      const end = isTitle ? column + 1 : Math.min(column + across, width);
      for (let index = start; (rows[index]?.row ?? Infinity) < row + down; index++) {
        this.budget.spend(end - column, (end - column) * textOf(cell).length);
        for (let at = column; at < end; at++) rows[index]!.cells[at] = cell;
      }
    }
  }
}

/** Where a format leaves out the cells that a merge from above covers, the next cell stands past them. */
export class Covered {
  private readonly lastRows: number[] = [];

  cover(row: number, column: number, rows: number, columns: number): void {
    for (let at = Math.max(0, column); at < Math.min(column + columns, MOST_COLUMNS); at++)
      this.lastRows[at] = row + rows - 1;
  }

  firstFree(row: number, from: number): number {
    let column = from;
    while ((this.lastRows[column] ?? -1) >= row) column++;
    return column;
  }
}

export const holdsPosition = (text: string): boolean => (text.match(COORDINATE)?.length ?? 0) >= 2;

/**
 * Text from outside the cells, in a form that cannot pass for a station's row: a single word is marked as a remark, and
 * a word joiner parts a figure such as 65° that is no coordinate. A note that does give a position is left to be rejected.
 */
export function noteRow(row: number, text: string): TableRow {
  const line = text.replace(/[^\S\n]+/g, ' ').trim();
  const parted = holdsPosition(line) ? line : line.replace(/(?<=\d\d)(?=[.,]\d{3}|\s?[°NE])/g, '\u2060');
  return { row, cells: [/^[*†]|\p{L}.*[\s:]/u.test(parted.slice(0, 200)) ? parted : `# ${parted}`] };
}

/** B7, or $B$7. */
export function placeOf(reference: string): Place {
  let [column, at] = [0, 0];
  const plain = reference.includes('$') ? reference.replaceAll('$', '') : reference;
  for (; plain.charCodeAt(at) >= 65; at++) column = column * 26 + (plain.charCodeAt(at) & 31);
  return { row: Number(plain.slice(at)), column: column - 1 };
}

/** A sheet's name as a formula writes it. */
export const unquoted = (name: string | undefined): string | undefined =>
  name?.replace(/^'(.*)'$/, '$1').replaceAll("''", "'") || undefined;
