import type { ReadStations, SourceRow } from './read-records';
import { applyMapping, guessMapping, openTable, type MappingOptions, type OpenOptions } from './table';
import { mappedRows } from './table/apply-mapping';

export { LARGEST_FILE_MB, MOST_STATIONS, refuseLargeFile } from './table/limits';

export type ReadOptions = OpenOptions & MappingOptions;

/** Reads a file of stations as its headings say. Throws a `Refusal` where the file as a whole cannot be read. */
export async function readStationFile(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<ReadStations> {
  const table = await openTable(bytes, fileName, options);
  return applyMapping(table, guessMapping(table), options);
}

/** A file's records, with a station's columns and any `further` ones. */
export async function fileRows(
  bytes: Uint8Array,
  fileName: string,
  further: readonly string[],
  options: ReadOptions = {},
): Promise<SourceRow[]> {
  const table = await openTable(bytes, fileName, options);
  return (await mappedRows(table, guessMapping(table), options, further)).rows;
}
