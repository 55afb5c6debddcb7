import { isHeader } from '../table/headings';
import { MOST_ROWS, tooManyCells } from '../table/limits';
import { filled, type Cell, type TableRow } from '../table/table';
import { HEADER_WITHIN_ROWS } from '../table/grid';
import type { Budget } from './budget';
import { RichText, type Look } from './rich-text';
import { Covered, SheetCells } from './sheet';

/** A document in reading order: lines of text, and tables. */
export type Block = string | BlockTable;

export interface BlockTable {
  rows: TableRow[];
  /** With the empty ones. */
  columns: number;
}

/** A table as lines, one to a row. */
export const linesOf = (block: Block): string[] =>
  typeof block === 'string' ? [block] : block.rows.map(({ cells }) => [...new Set(filled(cells))].join(' '));

export const headerIn = (rows: readonly TableRow[]): TableRow | undefined =>
  rows.slice(0, HEADER_WITHIN_ROWS).find(({ cells }) => isHeader(cells));

interface OpenTable {
  cells: SheetCells;
  row: number;
  column: number;
  columns: number;
  covered: Covered;
  /** Of the cell that is open. */
  lines?: string[];
}

/** Builds the blocks of HTML or of a Word document from its paragraphs, rows and cells. */
export class Blocks {
  readonly blocks: Block[] = [];
  private readonly tables: OpenTable[] = [];
  private readonly line = new RichText();

  /** A table within a cell stays a table if `standsAlone`, and is otherwise the text of that cell. */
  constructor(
    private readonly budget: Budget,
    private readonly standsAlone = (rows: TableRow[]): boolean => headerIn(rows) !== undefined,
  ) {}

  get table(): OpenTable | undefined {
    return this.tables.at(-1);
  }

  add(text: string, look?: Look): void {
    this.line.add(text, look);
  }

  endLine(): void {
    const line = this.line
      .take(this.budget.keepsStrokes)
      .replace(/[ \t\r\n]+/g, ' ')
      .trim();
    if (line) this.addLine(line);
  }

  startTable(): void {
    this.endLine();
    this.budget.spend(10);
    this.tables.push({ cells: new SheetCells(this.budget), row: 0, column: 0, columns: 0, covered: new Covered() });
  }

  startRow(): void {
    if (!this.table) return;
    this.table.row++;
    this.table.column = 0;
  }

  startCell(): void {
    this.endLine();
    const { table } = this;
    if (!table) return;
    table.row ||= 1;
    table.column = table.covered.firstFree(table.row, table.column);
    table.lines = [];
  }

  /** `valueOf` gives what a cell holds beyond its text. */
  endCell(rows: number, columns: number, valueOf: (text: string) => Cell = (text) => text): void {
    this.endLine();
    const { table } = this;
    if (!table?.lines) return;
    const { cells, row, column } = table;
    cells.put(row, column, valueOf(table.lines.join('\n')));
    cells.merge(row, column, rows, columns);
    table.column += columns;
    table.lines = undefined;
    table.columns = Math.max(table.columns, table.column);
    if (rows > 1) table.covered.cover(row, column, rows, columns);
  }

  endTable(): void {
    this.endLine();
    const { cells: all, columns = 0 } = this.tables.pop() ?? {};
    const rows = all?.rows() ?? [];
    if (rows.length === 0) return;
    if (this.table?.lines && !this.standsAlone(rows)) {
      for (const { cells } of rows) this.addLine(filled(cells).join('; '));
      return;
    }
    // What stands before it in a cell that only lays out the page is its title.
    for (const { lines = [] } of this.tables) for (const line of lines.splice(0)) this.blocks.push(line);
    this.blocks.push({ rows, columns });
  }

  private addLine(line: string): void {
    this.budget.spend(0, line.length);
    if ((this.table?.lines ?? this.blocks).push(line) > MOST_ROWS) throw tooManyCells();
  }
}
