import { readStationFile } from '@/lib/formats';
import { readRows, type ReadStations, type SourceRow, type StationDefaults } from '@/lib/formats/read-records';
import { GIVEN_ROWS_TYPE } from './given-rows';
import { readGivenRows } from './read-given';

/** The rows that a `StationFile` sent; none for a plain file. */
export async function rowsOfUpload(file: File): Promise<SourceRow[] | undefined> {
  return file.type === GIVEN_ROWS_TYPE ? readGivenRows(new Uint8Array(await file.arrayBuffer())).rows : undefined;
}

export async function readUpload(file: File, defaults: StationDefaults): Promise<ReadStations> {
  const rows = await rowsOfUpload(file);
  return rows
    ? readRows(rows, defaults)
    : readStationFile(new Uint8Array(await file.arrayBuffer()), file.name, defaults);
}
