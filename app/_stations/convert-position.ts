import type { Table } from '@/lib/formats/table';
import { mappedRows } from '@/lib/formats/table/apply-mapping';
import type { Datum } from '@/lib/geo/datums';
import type { Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { AXES } from './typed-position';

/** Typed coordinates of another datum, or of its grid, read as a file's row would be. */
export async function convertPosition(
  cells: string[],
  datum: Datum,
  { t }: Words,
): Promise<{ degrees?: number[]; problem?: Problem }> {
  const columns = AXES.map((meaning) => ({ heading: t(`station.${meaning}`), meaning }));
  const table: Table = { format: 'typed', sheets: [], headings: [...AXES], rows: [{ row: 1, cells }] };
  const { rows } = await mappedRows(table, { columns }, { datum, values: { kind: 'base' } });
  const { record, faults: [problem] = [] } = rows[0]!;
  return problem ? { problem } : { degrees: AXES.map((axis) => (record as Record<string, number>)[axis]!) };
}
