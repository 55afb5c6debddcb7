import type { SourceRow } from '@/lib/formats/read-records';

/** Marks an upload as rows that the browser has read, and not as the file that they came from. */
export const GIVEN_ROWS_TYPE = 'application/vnd.borderband.rows+json';

export interface GivenRows {
  fileName: string;
  rows: SourceRow[];
}

export function packRows(given: GivenRows): File {
  return new File([JSON.stringify(given)], given.fileName, { type: GIVEN_ROWS_TYPE });
}
