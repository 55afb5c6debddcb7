import { stringify } from 'csv-stringify/sync';
import { COLUMNS } from '../columns';
import { tableOf, type Listing } from './listing';

/** Apostrophes already there count too, so that taking one off on reading always gives the text back. */
const FORMULA = /^'*[=+\-@\t]/;

export function writeCsv(listing: Listing): Uint8Array {
  const table = tableOf(listing);
  const heights = COLUMNS.indexOf('effective_height_m');
  // A list of heights that opens with a minus sign gets a space instead, which keeps it both inert and readable.
  for (const row of table) {
    const cell = row[heights];
    if (typeof cell === 'string') row[heights] = cell.replace(/^-/, ' -');
  }
  const text = stringify(table, {
    // Without the mark, Excel reads Latvian and Russian letters in the system's code page.
    bom: true,
    record_delimiter: 'windows',
    // Where the list separator is a semicolon, an unquoted one would start a new cell.
    quoted_string: true,
    cast: { string: (cell) => (FORMULA.test(cell) ? `'${cell}` : cell) },
  });
  return new TextEncoder().encode(text);
}
