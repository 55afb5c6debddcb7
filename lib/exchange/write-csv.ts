import { stringify } from 'csv-stringify/sync';

/** A spreadsheet would run a text that starts like this as a formula. A negative number is not a text, and stays as it is. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** UTF-8 with the mark by which a spreadsheet knows it. */
export function writeCsv(columns: readonly string[], records: object[]): Buffer {
  return Buffer.from(
    stringify(records, {
      bom: true,
      header: true,
      columns,
      record_delimiter: 'windows',
      // Where the list separator is a semicolon, an unquoted one would start a new cell.
      quoted_string: true,
      cast: { string: (text) => (FORMULA.test(text) ? `'${text}` : text) },
    }),
  );
}
