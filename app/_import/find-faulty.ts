import type { RejectedRow } from '@/lib/exchange/read-records';
import { textOf, type ColumnMapping, type Meaning, type Table } from '@/lib/exchange/table';
import type { Problem } from '@/lib/i18n/problem';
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

/** The first rejected rows and all mended ones, in the file's order, with their cells as the file has them. */
export function faultyRows(
  table: Table,
  columns: ColumnMapping[],
  rejected: RejectedRow[],
  mends: Choices['mends'] = {},
): FaultyRow[] {
  const keyOf = ({ row, sheet }: Pick<RejectedRow, 'row' | 'sheet'>): string => `${row} ${sheet ?? ''}`;
  const faults = new Map(rejected.map((fault) => [keyOf(fault), fault]));
  const idIndex = columns.findIndex(({ meaning }) => meaning === 'id');
  const found: FaultyRow[] = [];
  let offered = 0;
  for (const [index, source] of table.rows.entries()) {
    const fault = faults.get(keyOf(source));
    if (!(index in mends) && (!fault || offered++ >= MOST_OFFERED)) continue;
    const problems = fault ? [fault, ...(fault.others ?? [])] : [];
    const cells = columns.map((_, column) => textOf(source.cells[column]));
    const atFault = problems.flatMap((problem) => columnsOf(problem, columns));
    found.push({ index, row: source.row, sheet: source.sheet, id: cells[idIndex], problems, cells, atFault });
  }
  return found;
}

function columnsOf({ code, field = '', values }: Problem, columns: ColumnMapping[]): number[] {
  if (code === 'station-cell-count') return columns.flatMap(({ meaning }, index) => (meaning ? index : []));
  if (typeof values?.column === 'number') return [values.column];
  const meanings: string[] = SOURCES[field] ?? [field.replace(/_(m|km|deg|db)$/, '')];
  return columns.flatMap(({ meaning }, index) => (meaning && meanings.includes(meaning) ? index : []));
}
