import { givenLimitsSchema, LIMIT_NAMES, withinLimits, type Limits } from '@/lib/compliance/limits';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import { operatorKey } from '@/lib/compliance/operator';
import { BASES, type Basis } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { Cells, quote } from './cells';
import { COLUMN_FIELDS, REGISTER_COLUMNS, type RegisterColumn } from './columns';
import { limitColumn } from './limit-columns';
import { fileRows, type RowsOptions } from './read-file';
import { readRows, type ReadStations, type RejectedRow, type SourceRow, type StationDefaults } from './read-records';
import { basisOf, registerColumnOf, STATES, statusOf, type EntryState, type Status } from './register-words';

const LONGEST_CONDITIONS = 20_000;
/** Between the values of several columns that mean the same. */
const JOINT = ' | ';

export interface RegisterRow {
  row: number;
  station: Station;
  /** Absent where the row gives none and its day of first use does not show one. */
  basis?: Basis;
  reference?: string;
  conditions?: string;
  /** `station` is held to them. */
  limits?: Limits;
  theirId?: string;
  /** Where the row gives one. */
  state?: EntryState;
  /** It has ceased, or has lost its basis. */
  ended?: true;
}

export interface ReadRegister {
  entries: RegisterRow[];
  rejected: RejectedRow[];
}

type Defaults = StationDefaults & { basis?: Basis };

/** The rows of a file of stations that may also have those of `REGISTER_COLUMNS`. */
export function registerFileRows(bytes: Uint8Array, fileName: string, options?: RowsOptions): Promise<SourceRow[]> {
  return fileRows(bytes, fileName, REGISTER_COLUMNS, options);
}

/** What a record says beside its station, under whichever names. Of several columns for one thing, none is dropped. */
export function registerCellsOf(record: unknown): Partial<Record<RegisterColumn, unknown>> {
  const found: Partial<Record<RegisterColumn, unknown>> = {};
  for (const [heading, value] of Object.entries(record ?? {})) {
    const column =
      heading in COLUMN_FIELDS || String(value ?? '').trim() === '' ? undefined : registerColumnOf(heading);
    if (!column) continue;
    const earlier = found[column];
    found[column] = earlier === undefined || earlier === value ? value : [earlier, value].join(JOINT);
  }
  return found;
}

export function readRegisterRows(rows: SourceRow[], defaults: Defaults): ReadRegister {
  const read = readEachRegisterRow(rows, defaults);
  return {
    entries: read.filter((one) => 'station' in one),
    rejected: read.filter((one) => 'code' in one),
  };
}

/** One outcome for each row, in their order. */
export function readEachRegisterRow(rows: SourceRow[], defaults: Defaults): (RegisterRow | RejectedRow)[] {
  const readStation = stationReader(defaults);
  return rows.map((source) => {
    const station = readStation(source);
    if ('code' in station) return station;
    const { row, sheet, record } = source;
    const cells = new Cells(registerCellsOf(record));
    const isOld = station.inUseOn !== undefined && station.inUseOn <= SIGNED_ON;
    const basis = readBasis(cells) ?? defaults.basis ?? (isOld ? 'in-use-before' : undefined);
    const status = readStatus(cells);
    const terms = { reference: cells.text('reference'), conditions: cells.text('conditions', LONGEST_CONDITIONS) };
    const [limits, theirId] = [readLimits(cells), cells.text('their_id')];
    const [fault, ...others] = cells.problems;
    if (fault) return { row, ...(sheet && { sheet }), id: station.id, ...fault, ...(others.length > 0 && { others }) };
    const state = STATES.find((one) => one === status);
    const ended = status === 'ceased' || status === 'no-basis';
    const consent = { ...(limits && { limits }), ...(theirId && { theirId }) };
    return {
      row,
      station: withinLimits(station, limits),
      basis,
      ...terms,
      ...consent,
      ...(state && { state }),
      ...(ended && { ended }),
    };
  });
}

/** `readRows` for a register's file, without its further columns. */
export function readRegisterStations(
  rows: SourceRow[],
  defaults: StationDefaults,
): Pick<ReadStations, 'stations' | 'rejected'> {
  const read = rows.map(stationReader(defaults));
  return {
    stations: read.filter((one): one is Station => !('code' in one)),
    rejected: read.filter((one) => 'code' in one),
  };
}

/** In a register an id is unique only for its operator, and a row number is no id at all. */
function stationReader(defaults: StationDefaults): (source: SourceRow) => Station | RejectedRow {
  const rowsByKey = new Map<string, number>();
  return (source) => {
    const { stations, rejected } = readRows([source], defaults);
    const [station] = stations;
    if (!station || source.idIsRowNumber) return station ?? rejected[0]!;
    const { id, party, operator = '' } = station;
    const key = `${party} ${operatorKey(operator)} ${id}`;
    const [{ row, sheet }, earlier] = [source, rowsByKey.get(key)];
    if (earlier === undefined) {
      rowsByKey.set(key, row);
      return station;
    }
    const values = { field: 'id', id, row: earlier };
    return { row, ...(sheet && { sheet }), id, code: 'station-duplicate-id', field: 'id', values };
  };
}

/** The one thing that all the columns for it say. */
function agreed<Meaning>(text: string, meaningOf: (text: string) => Meaning | undefined): Meaning | undefined {
  const meanings = new Set(text.split(JOINT).map(meaningOf));
  return meanings.size === 1 ? [...meanings][0] : undefined;
}

function readLimits(cells: Cells): Limits | undefined {
  let limits: Limits | undefined;
  for (const name of LIMIT_NAMES) {
    const { minValue, maxValue } = givenLimitsSchema.shape[name].unwrap();
    const most = cells.number(limitColumn(name), minValue!, maxValue!);
    if (most === undefined) continue;
    if (givenLimitsSchema.safeParse({ [name]: most }).success) limits = { ...limits, [name]: most };
    else cells.fault(limitColumn(name), 'station-no-data-mark', { text: quote(most) });
  }
  return limits;
}

function readBasis(cells: Cells): Basis | undefined {
  const text = cells.text('basis');
  if (text === undefined) return undefined;
  const choices = [...BASES, '1.4', '1.7'].join(', ');
  return agreed(text, basisOf) ?? cells.fault('basis', 'station-not-one-of', { choices, text: quote(text) });
}

function readStatus(cells: Cells): Status | undefined {
  const text = cells.text('status');
  if (text === undefined) return undefined;
  return agreed(text, statusOf) ?? cells.fault('status', 'register-state-unknown', { text: quote(text) });
}
