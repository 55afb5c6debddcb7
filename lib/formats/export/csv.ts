import { stringify } from 'csv-stringify/sync';
import { tableOf, type Listing } from './listing';

/** Apostrophes already there count too, so that taking one off on reading always gives the text back. */
const FORMULA = /^'*[=+\-@\t]/;

export function writeCsv(listing: Listing): Uint8Array {
  return csvOf(tableOf(listing));
}

export function csvOf(table: ReturnType<typeof tableOf>): Uint8Array {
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
