import type { Compared } from '@/lib/compliance/compare/compare-lists';
import type { RejectedRow, SourceRow, StationDefaults } from '@/lib/formats/read-records';
import { readRegisterRows } from '@/lib/formats/read-register';

/** One side of a comparison. */
export interface List {
  stations: Compared[];
  rejected: RejectedRow[];
  /** The ids of rows that say that their station has ceased. They are no part of the list. */
  ended: string[];
}

export function readList(rows: SourceRow[], defaults: StationDefaults): List {
  const { entries, rejected } = readRegisterRows(rows, defaults);
  const rowNumbers = new Set(
    rows
      .filter(({ idIsRowNumber }) => idIsRowNumber)
      .map(({ record }) => String((record as { id?: unknown })?.id).trim()),
  );
  return {
    stations: entries
      .filter(({ ended }) => !ended)
      .map(({ station }) => (rowNumbers.has(station.id) ? { station, idIsRowNumber: true } : { station })),
    rejected: rejected.map((row) => (rowNumbers.has(row.id ?? '') ? { ...row, id: undefined } : row)),
    ended: entries.filter(({ ended }) => ended).map(({ station }) => station.id),
  };
}
