import type { Column } from '@/lib/formats/columns';
import type { ColumnMapping, Meaning, Table } from '@/lib/formats/table';
import type { Choices, Job } from './preview';

export interface Figure {
  column: Column;
  /** How a column for it is read, where the file has none. */
  added: Omit<ColumnMapping, 'heading'>;
  /** Other columns whose empty cell may be why it is missing. */
  madeOf?: Meaning[];
  /** The kinds of station whose verdict may turn on it. By default, all. */
  kinds?: string[];
}

/** What a verdict may need. Each has a place after the file's own columns, so that it can be typed like any cell. */
export const FIGURES: Figure[] = [
  { column: 'frequency_mhz', added: { meaning: 'frequency', unit: 'MHz' } },
  { column: 'bandwidth_mhz', added: { meaning: 'bandwidth', unit: 'MHz' } },
  {
    column: 'eirp_dbm',
    added: { meaning: 'eirp', unit: 'dBm' },
    madeOf: ['erp', 'power', 'transmitter_power', 'gain'],
  },
  {
    column: 'antenna_height_m',
    added: { meaning: 'antenna_height', unit: 'm' },
    kinds: ['base', 'fixed', 'radionavigation', 'airborne'],
  },
  { column: 'service_radius_km', added: { meaning: 'service_radius', unit: 'km' }, kinds: ['base'] },
  { column: 'serving_station', added: { meaning: 'serving_station' }, kinds: ['terminal'] },
];

/** The file's own column for a figure, or else the added one. */
export function placeOf(figure: Figure, columns: readonly ColumnMapping[]): number {
  const own = columns.findIndex(({ meaning }) => meaning === figure.added.meaning);
  return own >= 0 ? own : columns.length + FIGURES.indexOf(figure);
}

/** The table with the added columns in which something is typed. */
export function withTypedColumns(
  table: Table,
  columns: ColumnMapping[],
  { mends = {} }: Choices,
  labels: Job['labels'] = {},
): { table: Table; columns: ColumnMapping[] } {
  const width = columns.length;
  const typed = new Set(Object.values(mends).flatMap((cells) => Object.keys(cells).map(Number)));
  if (![...typed].some((index) => index >= width)) return { table, columns };
  const added = FIGURES.map(({ column, added }, index): ColumnMapping => {
    return { heading: labels[column] ?? column, ...(typed.has(width + index) ? added : { meaning: null }) };
  });
  // A row with too many cells must not spill into the added columns.
  const rows = table.rows.map((row) => (row.cells.length > width ? { ...row, cells: row.cells.slice(0, width) } : row));
  const headings = [...table.headings, ...added.map(({ heading }) => heading)];
  return { table: { ...table, headings, rows }, columns: [...columns, ...added] };
}
