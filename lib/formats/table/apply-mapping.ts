import { Refusal } from '@/lib/i18n/problem';
import { quote } from '../cells';
import type { Column } from '../columns';
import { readRows, splitHeights, type ReadStations, type RejectedRow, type SourceRow } from '../read-records';
import { furtherPlaces } from '../register-words';
import { dateOrderOf, readDay } from './days';
import { readEirp, readEmission } from './emission';
import { countsRows, isRowNumber } from './identity';
import { MOST_STATIONS, tooManyStations } from './limits';
import { splitMarked } from './marks';
import { isPower, type Meaning } from './meanings';
import { datumsOf, readPosition, type Datums } from './position';
import { Remarks } from './remarks';
import { RowReader, type Placed } from './row-reader';
import { Sectors } from './sectors';
import {
  textOf,
  type Cell,
  type DateOrder,
  type Mapping,
  type MappingOptions,
  type Table,
  type TableRow,
} from './table';
import { doubtOf, mayMatter } from './unclear';
import { KIND_NAMES, PARTY_NAMES } from './vocabulary';
import { lookUp, wordsOf } from './wording';

type StationCells = Partial<Record<Column, Cell>>;
type ReadRow = SourceRow & { record?: StationCells };
/** One of a row's stations, with what its id takes where the row holds several. */
interface Labelled {
  source: ReadRow;
  label?: string;
}

const PROGRESS_ROWS = 1000;
const ONE_HEIGHT = /^[\d.-]+$/;
const nameKey = (text: string): string =>
  wordsOf(text.slice(0, 100))
    .filter((word) => !/^(station|stacija|станция)$/.test(word))
    .join(' ');
const PARTIES = lookUp(PARTY_NAMES, nameKey);
const KINDS = lookUp(KIND_NAMES, nameKey);

/** Row after row says the same, so the last answer is kept. */
function choice(names: Map<string, string>): (cell: Cell) => Cell {
  let last: Cell;
  let answer: Cell;
  return (cell) => {
    if (cell !== last) answer = names.get(textOf(cell).toLowerCase()) ?? names.get(nameKey(textOf(cell))) ?? cell;
    last = cell;
    return answer;
  };
}
const [readParty, readKind] = [choice(PARTIES), choice(KINDS)];
const asItIs = (cell: Cell): Cell => cell;
/** Our CSV exports put one apostrophe before what a spreadsheet would take for a formula. */
const unguarded = (cell: Cell): Cell => (typeof cell === 'string' && /^'+[=+\-@\t]/.test(cell) ? cell.slice(1) : cell);

/** The stations of a table. A row that cannot be read is rejected and the others are kept. */
export async function applyMapping(
  table: Table,
  mapping: Pick<Mapping, 'columns'>,
  options: MappingOptions = {},
): Promise<ReadStations> {
  const { rows, warnings } = await rowsInTurn(table, mapping, options);
  const read = readRows(rows, options);
  options.onProgress?.(table.rows.length, table.rows.length);
  return warnings.length > 0 ? { ...read, warnings } : read;
}

/** A table's records under our own column names, with any `further` columns as they stand. */
export async function mappedRows(
  ...given: Parameters<typeof rowsInTurn>
): Promise<{ rows: SourceRow[]; warnings: RejectedRow[] }> {
  const { rows, warnings } = await rowsInTurn(...given);
  return { rows: [...rows], warnings };
}

/** Each record is made when it is asked for, so that few are in memory at once. `warnings` fills as they are taken. */
async function rowsInTurn(
  table: Table,
  mapping: Pick<Mapping, 'columns'>,
  options: MappingOptions,
  further: readonly string[] = [],
): Promise<{ rows: Iterable<SourceRow>; warnings: RejectedRow[] }> {
  if (table.encodingUnsure) throw new Refusal('invalid', { code: 'station-file-code-page' });
  const { columns } = mapping;
  const reader = new RowReader(table, columns, options);
  const datums = await datumsOf(table, reader);
  const dates = reader.columns.get('in_use_on') ?? [];
  const dateOrder =
    options.dateOrder ?? dateOrderOf(dates.flatMap(({ index }) => table.rows.map(({ cells }) => cells[index])));
  const readText = table.format === 'text' ? unguarded : asItIs;
  const unclear = columns.flatMap((column, index) =>
    column.resembles && !column.meaning ? { ...column, meaning: column.resembles, index } : [],
  );
  const values = Object.entries(options.values ?? {}).filter(([, value]) => value !== '') as [Column, Cell][];
  const extras = furtherPlaces(table.headings, further);
  const counting = (reader.columns.get('id') ?? []).filter(({ heading }) => countsRows(heading));
  const warnings: RejectedRow[] = [];

  const [sectors, remarks] = [new Sectors(table, reader), new Remarks(table, columns, reader)];

  /** The station of the reader's present cells. */
  const station = (row: number, sheet: string | undefined, stations: number): ReadRow => {
    const record = readRecord(reader, datums, dateOrder, readText);
    for (const column of unclear) {
      // A transmitter's power that gave no e.i.r.p. stands in for nothing.
      const has = (meaning: Meaning): boolean =>
        reader.filled(meaning) !== undefined && (!isPower(column.meaning) || record.eirp_dbm !== undefined);
      if (!mayMatter(column, textOf(reader.cell(column)), has)) continue;
      const { code, values } = doubtOf(column);
      reader.fault(code, column, values);
    }
    remarks.check(stations);
    for (const [name, place] of extras) Object.assign(record, { [name]: readText(reader.cells[place]) });
    for (const [column, value] of values) record[column] ??= value;
    if (record.kind === undefined && !reader.columns.has('kind'))
      reader.problems.push({ code: 'station-kind-missing', field: 'kind' });
    const source: ReadRow = { row, sheet, record, faults: reader.problems };
    for (const column of counting) if (isRowNumber(reader.cell(column))) source.idIsRowNumber = true;
    return source;
  };
  const stationsOf = ({ row, sheet, cells, problem, notes, warnings: own }: TableRow, index: number): Labelled[] => {
    if (index % PROGRESS_ROWS === 0) options.onProgress?.(index, table.rows.length);
    const mended = options.mended?.[index];
    if (problem && !(mended && problem.code === 'station-cell-count')) return [{ source: { row, sheet, problem } }];
    reader.cells = mended ? Object.assign([...cells], mended) : cells;
    reader.notes =
      notes &&
      Object.fromEntries(Object.entries(notes).filter(([at]) => splitMarked(textOf(reader.cells[Number(at)]))));
    reader.sheet = sheet;
    reader.problems = [];
    reader.warnings = own ? [...own] : [];
    const parts = sectors.split();
    let found: Labelled[];
    if (!parts) found = [{ source: station(row, sheet, 1) }];
    else {
      const shared = reader.problems;
      const read = parts.map(({ label, cells: part }) => {
        reader.cells = part;
        reader.problems = [...shared];
        return { label, source: station(row, sheet, parts.length) };
      });
      found = distinct(read);
    }
    const said = found.length > 1 ? distinctBy(reader.warnings, JSON.stringify) : reader.warnings;
    for (const warning of said) warnings.push({ row, ...(sheet && { sheet }), ...warning });
    return found;
  };
  let count = 0;
  const counted = (row: TableRow, index: number): Labelled[] => {
    const found = stationsOf(row, index);
    if ((count += found.length) > MOST_STATIONS) throw tooManyStations();
    return found;
  };
  if (!reader.columns.has('id')) return { rows: supplyIds(table.rows.map(counted)).flat().map(withLabel), warnings };
  function* inTurn(): Generator<SourceRow> {
    for (let index = 0; index < table.rows.length; index++) {
      const found = counted(table.rows[index]!, index);
      for (let at = 0; at < found.length; at++) yield withLabel(found[at]!);
    }
  }
  return { rows: inTurn(), warnings };
}

function distinctBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const keys = items.map((item) => keyOf(item));
  return items.filter((_, index) => keys.indexOf(keys[index]!) === index);
}

/** A cell merged over several columns gives the same sector in each. */
function distinct(sectors: Labelled[]): Labelled[] {
  const found = distinctBy(sectors, ({ source }) => JSON.stringify(source));
  return found.length > 1 ? found : [{ source: found[0]!.source }];
}

/** The sectors of EZ-1 are EZ-1/1, EZ-1/2 and so on. */
function withLabel({ label, source }: Labelled): SourceRow {
  if (label && source.record?.id !== undefined) source.record.id = `${textOf(source.record.id)}/${label}`;
  return source;
}

function readRecord(
  row: RowReader,
  datums: Datums,
  dateOrder: DateOrder | undefined,
  readText: (cell: Cell) => Cell,
): StationCells {
  const kind = row.value('kind', readKind) ?? row.options.values?.kind;
  row.isAirborne = kind === 'airborne';
  const { latitudeDeg, longitudeDeg } = readPosition(row, datums);
  const [frequencyMhz, bandwidthMhz] = readEmission(row, kind);
  const allRound = (cell: Cell, column: Placed): number | undefined =>
    /^(omni|nd$|visvirz|круг|ненапр)/i.test(textOf(cell)) ? undefined : row.number(cell, column);
  return {
    id: row.value('id', readText),
    name: row.value('name', readText),
    operator: row.value('operator', readText),
    party: row.value('party', readParty),
    kind,
    latitude: latitudeDeg,
    longitude: longitudeDeg,
    frequency_mhz: frequencyMhz,
    bandwidth_mhz: bandwidthMhz,
    eirp_dbm: readEirp(row),
    antenna_height_m: row.quantity('antenna_height'),
    effective_height_m: row.value('effective_height', (cell, column) => readHeights(row, readText(cell), column)),
    azimuth_deg: row.value('azimuth', allRound),
    beamwidth_deg: row.value('beamwidth', allRound),
    front_to_back_db: row.quantity('front_to_back'),
    tilt_deg: row.quantity('tilt'),
    service_radius_km: row.quantity('service_radius'),
    serving_station: row.value('serving_station', readText),
    in_use_on: row.value(
      'in_use_on',
      (cell, column) => readDay(cell, dateOrder) ?? row.fault('station-date-order', column),
    ),
    replaces: row.value('replaces', readText),
    pattern: row.value('pattern', readText),
  };
}

function readHeights(row: RowReader, cell: Cell, column: Placed): Cell {
  if (typeof cell === 'string' && ONE_HEIGHT.test(cell)) return row.number(cell, column);
  const items = splitHeights(cell);
  if (items.length <= 2 && !Array.isArray(cell)) return row.number(cell, column);
  const heights = items.map((item) => row.number(item, column));
  return heights.includes(undefined) ? undefined : heights;
}

/** With no column of ids, the names serve where they tell the stations apart, and the row numbers otherwise. */
function supplyIds(rows: Labelled[][]): Labelled[][] {
  const read = rows.filter(([first]) => first!.source.record);
  const names = new Set(read.map(([first]) => first!.source.record!.name));
  const byName = names.size === read.length && !names.has(undefined);
  for (const { source } of read.flat()) {
    const { row, sheet, record } = source;
    record!.id = byName ? record!.name : sheet ? `${quote(sheet)}!${row}` : row;
    if (!byName) source.idIsRowNumber = true;
  }
  return rows;
}
