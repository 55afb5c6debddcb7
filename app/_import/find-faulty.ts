import type { RejectedRow, SourceRow } from '@/lib/formats/read-records';
import { isEmpty, textOf, type ColumnMapping, type Meaning, type Table } from '@/lib/formats/table';
import type { Problem } from '@/lib/i18n/problem';
import { FIGURES, placeOf, type Figure } from './figures';
import type { Choices, FaultyRow } from './preview';

const MOST_OFFERED = 100;
const POSITION: Meaning[] = ['latitude', 'longitude', 'coordinates', 'x', 'y'];
const EDGES: Meaning[] = ['lower_edge', 'upper_edge', 'band_edges'];

/** The columns that make a field, where they are more than the one of its name. */
const SOURCES: Record<string, Meaning[]> = {
  latitude: POSITION,
  longitude: POSITION,
  frequency_mhz: ['frequency', 'downlink', 'uplink', ...EDGES],
  bandwidth_mhz: ['bandwidth', ...EDGES],
  eirp_dbm: ['eirp', 'erp', 'power', 'transmitter_power', 'gain', 'loss'],
};

const keyOf = ({ row, sheet }: Pick<RejectedRow, 'row' | 'sheet'>): string => `${row} ${sheet ?? ''}`;

export interface RowsToMend {
  faulty: FaultyRow[];
  incomplete: FaultyRow[];
  /** Of the rows that were read, those that lack a figure. */
  incompleteCount: number;
}

/** The first rejected rows, the first that lack a figure, and all mended ones, with their cells as the file has them. */
export function rowsToMend(
  table: Table,
  columns: ColumnMapping[],
  { rows, rejected }: { rows: SourceRow[]; rejected: RejectedRow[] },
  { mends = {}, completed = [] }: Choices,
  needed: Figure[],
): RowsToMend {
  // A row of several sectors has a record for each.
  const faults = new Map<string, RejectedRow[]>();
  for (const fault of rejected) faults.set(keyOf(fault), [...(faults.get(keyOf(fault)) ?? []), fault]);
  const lacking = new Map<string, Figure[]>();
  for (const row of rows) {
    const figures = needed.filter((figure) => lacks(row.record, figure));
    if (figures.length > 0) lacking.set(keyOf(row), [...(lacking.get(keyOf(row)) ?? []), ...figures]);
  }
  const idIndex = columns.findIndex(({ meaning }) => meaning === 'id');
  const found: RowsToMend = { faulty: [], incomplete: [], incompleteCount: 0 };
  const offered = { faulty: 0, incomplete: 0 };
  for (const [index, source] of table.rows.entries()) {
    const [own, figures] = [faults.get(keyOf(source)), lacking.get(keyOf(source))];
    if (!own && figures) found.incompleteCount++;
    const isMended = index in mends;
    if (!own && !figures && !isMended) continue;
    // A row stays in the list in which it was typed, whatever becomes of it.
    const list = (isMended ? completed.includes(index) : !own) ? 'incomplete' : 'faulty';
    if (!isMended && offered[list]++ >= MOST_OFFERED) continue;
    const problems = distinct((own ?? []).flatMap((fault) => [fault, ...(fault.others ?? [])]));
    const cells = columns.map((_, column) => textOf(source.cells[column]));
    const atFault = problems.flatMap((problem) => columnsOf(problem, columns));
    const missing = (figures ?? []).flatMap((figure) => emptyCellsOf(figure, columns, cells));
    const { row, sheet } = source;
    found[list].push({ index, row, sheet, id: cells[idIndex], problems, cells, atFault, missing });
  }
  return found;
}

function lacks(record: unknown, { column, kinds }: Figure): boolean {
  const cells = record as Record<string, unknown> | undefined;
  return !!cells && isEmpty(cells[column]) && (!kinds || kinds.includes(String(cells.kind)));
}

function distinct(problems: Problem[]): Problem[] {
  return [...new Map(problems.map((one) => [JSON.stringify([one.code, one.values]), one])).values()];
}

function emptyCellsOf(figure: Figure, columns: ColumnMapping[], cells: string[]): number[] {
  const emptyOf = (meanings: (Meaning | null)[]): number[] =>
    columns.flatMap(({ meaning }, index) => (meanings.includes(meaning) && !cells[index] ? index : []));
  // Each sector may have a column of its own.
  const own = emptyOf([figure.added.meaning]);
  return [...emptyOf(figure.madeOf ?? []), ...(own.length > 0 ? own : [placeOf(figure, columns)])];
}

function columnsOf({ code, field = '', values }: Problem, columns: ColumnMapping[]): number[] {
  if (code === 'station-cell-count') return columns.flatMap(({ meaning }, index) => (meaning ? index : []));
  if (typeof values?.column === 'number') return [values.column];
  const meanings: string[] = SOURCES[field] ?? [field.replace(/_(m|km|deg|db)$/, '')];
  const figure = FIGURES.find(({ column }) => column === field);
  const own = columns.flatMap(({ meaning }, index) => (meaning && meanings.includes(meaning) ? index : []));
  return own.length === 0 && figure ? [placeOf(figure, columns)] : own;
}
