import type { Datum } from '@/lib/geo/datums';
import type { Problem } from '@/lib/i18n/problem';
import type { Column } from '../columns';
import type { Encoding } from '../decode-text';
import type { StationDefaults } from '../read-records';
import type { Meaning, Unit } from './meanings';

/** Text or a number; from JSON, any value. */
export type Cell = unknown;

export interface TableRow {
  /** As a spreadsheet shows it, or the place in a list counted from 1. */
  row: number;
  /** Only where several sheets are read. */
  sheet?: string;
  /** In the order of the table's headings. */
  cells: Cell[];
  /** Rejects the row. */
  problem?: Problem;
  warnings?: Problem[];
  /** The footnotes that its cells call, by column. */
  notes?: Record<number, string>;
}

/** What a format finds in a file. */
export interface TableContent {
  headings: string[];
  rows: TableRow[];
  /** The text round the table, by the `sheet` of its rows. */
  titles?: Map<string | undefined, string>;
  sheets?: Sheet[];
  /** The figures that a note declares to mean "no data". */
  noData?: number[];
  /** A note that gives every site so many sectors. */
  sectors?: { note: string; count: number };
}

export interface Sheet {
  name: string;
  read: boolean;
}

/** A file's cells, before any meaning is given to them. */
export interface Table extends TableContent {
  format: string;
  encoding?: Encoding;
  /** The text reads as well in another code page. */
  encodingUnsure?: boolean;
  sheets: Sheet[];
}

export interface OpenOptions {
  encoding?: Encoding;
  /** By default, every sheet that holds stations is read. */
  sheet?: string;
  /** Where no header is recognised, take the first full row for it, so that a person can map the columns. */
  anyHeader?: boolean;
  /** Look for no stations: give every row as it stands, with its `sheet` and its strokes, and no headings. */
  asWritten?: boolean;
}

export interface ColumnMapping {
  heading: string;
  /** Null leaves the column out. */
  meaning: Meaning | null;
  /** For the cells that state none. */
  unit?: Unit;
  /** The datum that a coordinate's heading names. */
  datum?: Datum;
  /** What an unread column may hold. Rows that fill it are rejected, unless another column gives the same. */
  resembles?: Meaning;
  /** The upper heading, title or footnote that puts the column in doubt. */
  note?: string;
  /** Where a row holds several sectors, the one that this column belongs to. */
  sector?: number;
  /** A transmitter's power that is given for one port of several. */
  perPort?: true;
  /** Its cells, not its heading, show what it resembles. */
  byCells?: true;
}

/** Something that only the file's owner knows. Until it is answered, the rows that it concerns are rejected. */
export interface Question extends Problem {
  /** The option that answers it, or `meaning` for the mapping of the column. */
  answer: 'encoding' | 'meaning' | 'powerUnit' | 'powerIs' | 'gainUnit' | 'datum' | 'dateOrder' | 'kind';
  column?: number;
}

/** Plain JSON, with one entry for each of the table's headings. */
export interface Mapping {
  columns: ColumnMapping[];
  questions: Question[];
}

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface MappingOptions extends StationDefaults {
  /** For the rows that leave a column out, in the unit of the column's name. */
  values?: Partial<Record<Column, string | number>>;
  datum?: Datum;
  powerUnit?: Unit;
  /** What a column headed just "Power" holds. */
  powerIs?: 'eirp' | 'erp' | 'transmitter_power';
  gainUnit?: Unit;
  dateOrder?: DateOrder;
  /** Cells typed anew: by index in `Table.rows`, then by index in `Table.headings`. */
  mended?: Record<number, Record<number, string>>;
  onProgress?: (done: number, total: number) => void;
}

export function isEmpty(cell: Cell): boolean {
  return cell === undefined || cell === null || (typeof cell === 'string' && cell.trim() === '');
}

export const filled = (cells: readonly Cell[]): string[] => cells.map(textOf).filter(Boolean);

export function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell.trim() : typeof cell === 'number' ? String(cell) : '';
}
