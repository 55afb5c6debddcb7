import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { Words } from '@/lib/i18n/words';
import { columnsOf, tableOf, type Listing, type Value } from './listing';

const ROWS_MEASURED = 200;
const WIDEST_COLUMN = 50;

export async function writeXlsx(listing: Listing, words: Words): Promise<Uint8Array> {
  const [header = [], ...rows] = namedTable(listing, words);
  const measured = [header, ...rows.slice(0, ROWS_MEASURED)];
  const widthOf = (column: number): number => Math.max(...measured.map((row) => String(row[column] ?? '').length));
  const stations = {
    sheet: words.t('exports.sheet.stations'),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
    columns: header.map((_, column) => ({ width: Math.min(widthOf(column) + 2, WIDEST_COLUMN) })),
    data: [header.map((value): Cell => ({ value, fontWeight: 'bold' })), ...rows.map((row) => row.map(xlsxCell))],
  };
  const omissions = {
    sheet: words.t('exports.sheet.omissions'),
    columns: [{ width: 3 * WIDEST_COLUMN }],
    data: (listing.omissions ?? []).map((text) => [xlsxCell(text)]),
  };
  const blob = await writeXlsxFile(omissions.data.length > 0 ? [stations, omissions] : [stations]).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** A workbook is for people, so its headings and codes are in the reader's language. */
function namedTable(listing: Listing, { field, code }: Words): (Value | undefined)[][] {
  const columns = columnsOf(listing);
  const named = (cell: Value | undefined, index: number): Value | undefined =>
    typeof cell === 'string' ? code(columns[index]!, cell) : cell;
  return tableOf(listing).map((row, index) => (index === 0 ? columns.map(field) : row.map(named)));
}

/** The text format keeps a name such as `=A1` from becoming a formula even once its cell is edited. */
function xlsxCell(value: Value | undefined): Cell {
  return typeof value === 'string' ? { value, type: String, format: '@' } : (value ?? null);
}
