import writeXlsxFile from 'write-excel-file/universal';
import type { Words } from '@/lib/i18n/words';
import { columnsOf, tableOf, type Listing, type Value } from './listing';
import { sheetOf, WIDEST_COLUMN, xlsxCell } from './xlsx-sheet';

export async function writeXlsx(listing: Listing, words: Words): Promise<Uint8Array> {
  const stations = sheetOf(words.t('exports.sheet.stations'), namedTable(listing, words));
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
