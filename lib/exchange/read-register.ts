import { SIGNED_ON } from '@/lib/arrangement/figures';
import { BASES, type Basis } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { Cells } from './cells';
import { REGISTER_COLUMNS } from './columns';
import { fileRows, type RowsOptions } from './read-file';
import { readRows, type RejectedRow, type SourceRow, type StationDefaults } from './read-records';

const LONGEST_CONDITIONS = 20_000;
const BASIS_OF_ITEM: Record<string, Basis> = { '1.4': 'in-use-before', '1.7': 'coordinated-earlier' };
/** As our own exports write them. */
const ENDED = /^(ceased|fallen-away|withdrawn)$/i;

export interface RegisterRow {
  row: number;
  station: Station;
  /** Absent where the row gives none and its day of first use does not show one. */
  basis?: Basis;
  reference?: string;
  conditions?: string;
  ended?: true;
}

export interface ReadRegister {
  entries: RegisterRow[];
  rejected: RejectedRow[];
}

/** The rows of a file of stations that may also have those of `REGISTER_COLUMNS`. */
export function registerFileRows(bytes: Uint8Array, fileName: string, options?: RowsOptions): Promise<SourceRow[]> {
  return fileRows(bytes, fileName, REGISTER_COLUMNS, options);
}

const placeOf = ({ row, sheet = '' }: { row: number; sheet?: string }): string => `${sheet}!${row}`;

export function readRegisterRows(rows: SourceRow[], defaults: StationDefaults & { basis?: Basis }): ReadRegister {
  const { stations, rejected } = readRows(rows, defaults);
  const unread = new Set(rejected.map(placeOf));
  const entries = rows
    .filter((row) => !unread.has(placeOf(row)))
    .flatMap(({ row, record }, index): RegisterRow[] => {
      const station = stations[index]!;
      const cells = new Cells(record as object);
      const isOld = station.inUseOn !== undefined && station.inUseOn <= SIGNED_ON;
      const basis = readBasis(cells) ?? defaults.basis ?? (isOld ? 'in-use-before' : undefined);
      const terms = { reference: cells.text('reference'), conditions: cells.text('conditions', LONGEST_CONDITIONS) };
      const [fault] = cells.problems;
      if (!fault)
        return [
          { row, station, basis, ...terms, ...(ENDED.test(String(cells.raw('status'))) && { ended: true as const }) },
        ];
      rejected.push({ row, id: station.id, ...fault });
      return [];
    });
  return { entries, rejected: rejected.sort((a, b) => a.row - b.row) };
}

function readBasis(cells: Cells): Basis | undefined {
  const choice = cells.choice('basis', [...BASES, ...Object.keys(BASIS_OF_ITEM)]);
  return choice === undefined ? undefined : (BASIS_OF_ITEM[choice] ?? (choice as Basis));
}
