import { COLUMNS, REGISTER_COLUMNS, type AnyColumn } from '@/lib/formats/columns';
import type { RejectedRow, SourceRow } from '@/lib/formats/read-records';
import { registerCellsOf } from '@/lib/formats/read-register';
import { registerColumnOf } from '@/lib/formats/register-words';

const FIELDS: readonly AnyColumn[] = [...COLUMNS, ...REGISTER_COLUMNS];

/** What the officer typed in place of cells, by the keys of `OpenCell`. */
export type Mends = Record<string, string>;

/** A cell that may be typed anew. */
export interface OpenCell {
  key: string;
  field: AnyColumn;
  /** As the file has it. */
  text: string;
  /** The mend holds for every row with this text. */
  isShared: boolean;
}

type CellRecord = Partial<Record<AnyColumn, unknown>>;

/** A station's cells, and the register's under their own names. */
function cellsOf({ record }: SourceRow): CellRecord | undefined {
  if (typeof record !== 'object' || record === null || Array.isArray(record)) return undefined;
  const own = Object.entries(record).filter(([name]) => !registerColumnOf(name));
  return { ...Object.fromEntries(own), ...registerCellsOf(record) };
}

/** The key of a mend that holds for every cell of a column. */
export const wholeColumn = (field: AnyColumn): string => `${field}:all`;

function openCell(cells: CellRecord, { row, sheet = '' }: SourceRow, field: AnyColumn): OpenCell {
  const text = String(cells[field] ?? '');
  // A word for a state or a basis means the same in each of its rows, which may be hundreds.
  const isShared = (field === 'status' || field === 'basis') && text !== '';
  return { key: isShared ? `${field}=${text}` : `${field}:${sheet}!${row} ${String(cells.id)}`, field, text, isShared };
}

export function mendRows(rows: SourceRow[], mends: Mends): SourceRow[] {
  const fields = FIELDS.filter((field) => Object.keys(mends).some((key) => key.split(/[=:]/, 1)[0] === field));
  if (fields.length === 0) return rows;
  return rows.map((row) => {
    const cells = cellsOf(row);
    if (!cells) return row;
    const typed = fields.map((field) => [
      field,
      mends[wholeColumn(field)] ?? mends[openCell(cells, row, field).key] ?? cells[field],
    ]);
    return { ...row, record: { ...cells, ...Object.fromEntries(typed) } };
  });
}

/** The cells at fault in a row. What the file's reader could not make out is mended there, in the file's own units. */
export function openCells(row: SourceRow, rejected: RejectedRow): OpenCell[] {
  const cells = cellsOf(row);
  if (!cells || row.faults?.length) return [];
  const named = [rejected, ...(rejected.others ?? [])].map(({ field }) => field);
  if (named.includes('latitude')) named.push('longitude');
  if (rejected.code === 'import-in-use-too-late') named.push('basis');
  return FIELDS.filter((field) => named.includes(field)).map((field) => openCell(cells, row, field));
}
