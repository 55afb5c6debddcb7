import { tableOf, type Listing, type Value } from './listing';

const BYTE_ORDER_MARK = '\ufeff';
/** Apostrophes already there count too, so that taking one off on reading always gives the text back. */
const FORMULA = /^'*[=+\-@\t]/;

/** With a byte-order mark, without which Excel reads Latvian and Russian letters in the system's code page. */
export function writeCsv(listing: Listing): Uint8Array {
  const lines = tableOf(listing).map((row) => `${row.map(csvCell).join(',')}\r\n`);
  return new TextEncoder().encode(BYTE_ORDER_MARK + lines.join(''));
}

function csvCell(value: Value | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA.test(value) ? `'${value}` : value;
  // A spreadsheet set up for Latvia or Russia splits at semicolons.
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
