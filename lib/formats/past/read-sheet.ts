import { Refusal, type Problem } from '@/lib/i18n/problem';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import { earliest } from '@/lib/procedures/request/deadlines';
import { groupBy } from '@/lib/procedures/request/group';
import type { PastCase } from '@/lib/procedures/request/past-acts';
import { quote } from '../cells';
import { guessMapping, openTable, textOf, type Table, type TableRow } from '../table';
import { mappedRows } from '../table/apply-mapping';
import { dateOrderOf } from '../table/days';
import { ignoredColumns } from '../table/guess-mapping';
import { PAST_COLUMNS, pastColumnOf, type PastColumn } from './columns';
import { readPastRow, type PastCells, type PastRow, type RowContext } from './read-row';

interface Place {
  row: number;
  sheet?: string;
  /** The case's number, as written. */
  number: string;
}
type Read = Place & { read: PastRow | Problem[] };

export interface PastSheet {
  cases: PastCase[];
  /** With every other row of their cases: half a case would keep the rest from being imported later. */
  rejected: (Place & { problems: Problem[] })[];
  ignoredColumns: string[];
  ignoredSheets: string[];
}

export const numberKey = (number: string): string => number.normalize('NFKC').toLowerCase().replace(/\s/g, '');

/** A unit's old cases, from a table with one row for each station. */
export async function readPastSheet(
  bytes: Uint8Array,
  fileName: string,
  context: RowContext & { kind?: string },
): Promise<PastSheet> {
  const table = await openTable(bytes, fileName);
  const columns = columnsOf(table);
  const cellsOf = ({ cells }: TableRow): PastCells =>
    Object.fromEntries(PAST_COLUMNS.map((name) => [name, textOf(cells[columns.indexOf(name)])])) as PastCells;
  const keyOf = ({ sheet, row }: Omit<Place, 'number'>): string => `${sheet}!${row}`;
  const byPlace = new Map(table.rows.map((row) => [keyOf(row), cellsOf(row)]));
  const days = [...byPlace.values()].flatMap((cells) => [cells.sent_on, cells.received_on, cells.answered_on]);
  const dateOrder = context.dateOrder ?? dateOrderOf(days);

  // The station reader must not take a case's number for an id, or its direction for an azimuth.
  const stations: Table = {
    ...table,
    headings: table.headings.map((heading, at) => (columns[at] ? '' : heading)),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.map((cell, at) => (columns[at] ? undefined : cell)) })),
  };
  const mapping = guessMapping(stations);
  const { rows } = await mappedRows(stations, mapping, { dateOrder, values: { kind: context.kind ?? '' } });
  const all = rows.map((source): Read => {
    const cells = byPlace.get(keyOf(source))!;
    return {
      row: source.row,
      sheet: source.sheet,
      number: cells.case,
      read: readPastRow(source, cells, { ...context, dateOrder }),
    };
  });

  const sheet: PastSheet = {
    cases: [],
    rejected: [],
    ignoredColumns: ignoredColumns(stations, mapping.columns),
    ignoredSheets: table.sheets.flatMap(({ name, read }) => (read ? [] : quote(name))),
  };
  for (const numbered of groupBy(all, ({ number }) => numberKey(number)).values()) {
    const good = numbered.flatMap(({ read }) => (Array.isArray(read) ? [] : read));
    const made =
      good.length === numbered.length ? casesOf(numbered[0]!.number, good) : { code: 'past-case-held' as const };
    if (Array.isArray(made)) sheet.cases.push(...made);
    else
      for (const { read, number, ...place } of numbered)
        sheet.rejected.push({ ...place, number: quote(number), problems: Array.isArray(read) ? read : [made] });
  }
  return sheet;
}

function columnsOf({ headings, rows }: Table): (PastColumn | undefined)[] {
  const columns = headings.map((heading, at) => {
    const column = pastColumnOf(heading);
    return column === 'direction' && rows.some(({ cells }) => /^\d/.test(textOf(cells[at]))) ? undefined : column;
  });
  const twice = columns.find((column, at) => column && columns.indexOf(column) < at);
  if (twice) {
    const names = headings
      .filter((_, at) => columns[at] === twice)
      .map((heading) => quote(heading))
      .join(', ');
    throw new Refusal('invalid', { code: 'past-column-twice', field: 'file', values: { names } });
  }
  const column = (['case', 'outcome'] as const).find((name) => !columns.includes(name));
  if (column) throw new Refusal('invalid', { code: 'past-column-missing', field: 'file', values: { column } });
  return columns;
}

/** A unit may count each direction, and each year, from 1 again. */
function casesOf(number: string, rows: PastRow[]): PastCase[] | Problem {
  const yearOf = (row: PastRow): string | undefined =>
    row.statedYear ?? earliest([row.sentOn, row.receivedOn, row.answeredOn])?.slice(0, 4);
  const cases: PastCase[] = [];
  for (const [requestingParty, ofParty] of groupBy(rows, (row) => row.requestingParty)) {
    // Answers that came in two years do not make two cases.
    const first = ofParty.flatMap((row) => yearOf(row) ?? []).sort()[0];
    if (!first) return { code: 'past-year-missing' };
    for (const [year, assignments] of groupBy(ofParty, (row) => row.statedYear ?? row.sentOn?.slice(0, 4) ?? first)) {
      const ids = assignments.map(({ station }) => station.id);
      if (ids.length > MOST_ASSIGNMENTS) return { code: 'too-many', values: { maximum: MOST_ASSIGNMENTS } };
      const id = ids.find((each, at) => ids.indexOf(each) < at);
      if (id !== undefined) return { code: 'past-station-twice', values: { id } };
      cases.push({ number, year, requestingParty, assignments });
    }
  }
  return cases;
}
