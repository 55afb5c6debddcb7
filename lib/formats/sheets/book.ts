import { Refusal } from '@/lib/i18n/problem';
import { quote } from '../cells';
import { joinGrids } from '../table/grid';
import type { OpenOptions, TableContent, TableRow } from '../table/table';
import { tooComplex } from './refusals';
import type { SheetCells } from './sheet';

export const MOST_SHEETS = 2000;

interface Named {
  name: string;
  hidden?: boolean;
}

export interface BookSheet extends Named {
  /** Called only for a sheet that is read, or that a formula points to. */
  cells: () => SheetCells;
}

export function bookTable(sheets: readonly BookSheet[], options: OpenOptions): TableContent {
  const opened = new Map<BookSheet, SheetCells>();
  const cellsOf = (sheet: BookSheet): SheetCells => opened.get(sheet) ?? opened.set(sheet, sheet.cells()).get(sheet)!;
  const byName = new Map(sheets.map((sheet) => [sheet.name.toLowerCase(), sheet]));
  const sheetNamed = (name: string): SheetCells | undefined => {
    const sheet = byName.get(name.toLowerCase());
    return sheet && cellsOf(sheet);
  };
  return joinSheets(sheets, (sheet) => cellsOf(sheet).rows(sheetNamed), options);
}

/** Reads the sheet that is asked for, or all that can be seen: nobody means to send stations that they cannot see. */
export function joinSheets<Sheet extends Named>(
  sheets: readonly Sheet[],
  rowsOf: (sheet: Sheet) => TableRow[],
  options: OpenOptions,
): TableContent {
  if (sheets.length > MOST_SHEETS) throw tooComplex();
  const chosen = sheets.filter(({ name, hidden }) =>
    options.sheet === undefined ? !hidden : name.toLowerCase() === options.sheet.toLowerCase(),
  );
  if (options.sheet !== undefined && chosen.length === 0) {
    const values = { sheet: quote(options.sheet), sheets: sheets.map(({ name }) => quote(name)).join(', ') };
    throw new Refusal('invalid', { code: 'station-file-no-sheet', values });
  }
  const grids = chosen.map((sheet) => ({ name: sheet.name, rows: rowsOf(sheet) }));
  const content = joinGrids(grids, options);
  const read = new Set(content.sheets?.filter((sheet) => sheet.read).map(({ name }) => name));
  return { ...content, sheets: sheets.map(({ name }) => ({ name, read: read.has(name) })) };
}
