import { z } from 'zod';
import { stationSchema } from '@/lib/compliance/schemas';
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

/** An unread row is only shown, and its values may be whatever its cells held. */
const rejectedFrame = z.object({ row: z.number(), code: z.string() });
export const listSchema: z.ZodType<List> = z.object({
  stations: z.array(z.object({ station: stationSchema, idIsRowNumber: z.boolean().optional() })),
  rejected: z.array(z.custom<RejectedRow>((row) => rejectedFrame.safeParse(row).success)),
  ended: z.array(z.string()),
});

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
