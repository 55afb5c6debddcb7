import { packRows, type GivenRows } from '@/app/_import/given-rows';
import type { Station } from '@/lib/compliance/station';
import { Cells } from '@/lib/formats/cells';
import { recordOf } from './drafting';
import type { CheckInput } from './fetch-check';

/** The rows of a check with one station changed, so that a new check, its downloads and its draft all follow. */
export async function withStation(input: CheckInput, changed: Station): Promise<CheckInput> {
  const given = JSON.parse(await input.rows.text()) as GivenRows;
  // Not by its row, which several sectors may share. Of records with one id, only the first is read.
  const source = given.rows.find(({ record }) => record && new Cells(record).text('id') === changed.id)!;
  source.record = recordOf(changed);
  return { ...input, rows: packRows(given) };
}
