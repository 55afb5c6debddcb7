import { quote } from './cells';
import type { ReadStations, SourceRow } from './read-records';
import { isFurtherColumn } from './register-words';
import { applyMapping, guessMapping, openTable, type MappingOptions, type OpenOptions } from './table';
import type { Mapping, Table } from './table/table';
import { mappedRows } from './table/apply-mapping';
import { ignoredColumns } from './table/guess-mapping';

export { LARGEST_FILE_MB, MOST_STATIONS, refuseLargeFile } from './table/limits';

export type ReadOptions = OpenOptions & MappingOptions;

/** What a file holds beside its stations, so that nothing is passed over in silence. */
export interface Ignored {
  ignoredColumns?: string[];
  ignoredSheets?: string[];
}

export type RowsOptions = ReadOptions & { onIgnored?: (ignored: Ignored) => void };

/** Reads a file of stations as its headings say. Throws a `Refusal` where the file as a whole cannot be read. */
export async function readStationFile(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<ReadStations & Ignored> {
  const table = await openTable(bytes, fileName, options);
  const mapping = guessMapping(table);
  return { ...(await applyMapping(table, mapping, options)), ...ignoredIn(table, mapping, options) };
}

/** A file's records, with a station's columns and any `further` ones. */
export async function fileRows(
  bytes: Uint8Array,
  fileName: string,
  further: readonly string[],
  options: RowsOptions = {},
): Promise<SourceRow[]> {
  const table = await openTable(bytes, fileName, options);
  const mapping = guessMapping(table);
  const { rows } = await mappedRows(table, mapping, options, further);
  options.onIgnored?.(ignoredIn(table, mapping, options, further));
  return rows;
}

function ignoredIn(table: Table, mapping: Mapping, { sheet }: ReadOptions, further: readonly string[] = []): Ignored {
  const columns = ignoredColumns(table, mapping.columns).filter((heading) => !isFurtherColumn(heading, further));
  const sheets = sheet === undefined ? table.sheets.flatMap(({ name, read }) => (read ? [] : quote(name))) : [];
  return {
    ...(columns.length > 0 && { ignoredColumns: columns }),
    ...(sheets.length > 0 && { ignoredSheets: sheets }),
  };
}
