import type { Cell } from 'write-excel-file/universal';
import type { Value } from './listing';

const ROWS_MEASURED = 200;
export const WIDEST_COLUMN = 50;

interface TableSheet {
  sheet: string;
  stickyRowsCount: number;
  stickyColumnsCount: number;
  columns: { width: number }[];
  data: Cell[][];
}

/** A table whose first row is its header. */
export function sheetOf(name: string, [header = [], ...rows]: (Value | undefined)[][]): TableSheet {
  const measured = [header, ...rows.slice(0, ROWS_MEASURED)];
  const widthOf = (column: number): number => Math.max(...measured.map((row) => String(row[column] ?? '').length));
  return {
    sheet: name,
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
    columns: header.map((_, column) => ({ width: Math.min(widthOf(column) + 2, WIDEST_COLUMN) })),
    data: [header.map((value): Cell => ({ value, fontWeight: 'bold' })), ...rows.map((row) => row.map(xlsxCell))],
  };
}

/** The text format keeps a name such as `=A1` from becoming a formula even once its cell is edited. */
export function xlsxCell(value: Value | undefined): Cell {
  return typeof value === 'string' ? { value, type: String, format: '@' } : (value ?? null);
}
