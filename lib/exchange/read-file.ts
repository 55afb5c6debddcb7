import type { ReadStations } from './read-records';
import { applyMapping, guessMapping, openTable, type MappingOptions, type OpenOptions } from './table';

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
