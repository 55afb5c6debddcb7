import { packRows, type GivenRows } from '@/app/_import/given-rows';
import type { Station } from '@/lib/compliance/station';
import type { Checked } from './checked';
import { recordOf } from './drafting';
import type { CheckInput } from './fetch-check';

/** The rows of a check with one station changed, so that a new check, its downloads and its draft all follow. */
export async function withStation(input: CheckInput, checked: Checked, changed: Station): Promise<CheckInput> {
  const given = JSON.parse(await input.rows.text()) as GivenRows;
  const placeOf = ({ row, sheet }: { row: number; sheet?: string }): string => `${row} ${sheet}`;
  const rejected = new Set(checked.rejected.map(placeOf));
  // The stations are the rows that were read, in their order.
  const index = checked.stations.findIndex(({ station }) => station.id === changed.id);
  given.rows.filter((row) => !rejected.has(placeOf(row)))[index]!.record = recordOf(changed);
  return { ...input, rows: packRows(given) };
}
