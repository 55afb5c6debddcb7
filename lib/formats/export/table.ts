import writeXlsxFile from 'write-excel-file/universal';
import { csvOf } from './csv';
import { sheetOf } from './xlsx-sheet';

export const TABLE_FORMATS = ['xlsx', 'csv'] as const;

/** A table of anything but stations, whose first row is its header. */
export async function writeTable(
  format: (typeof TABLE_FORMATS)[number],
  stem: string,
  title: string,
  rows: string[][],
): Promise<{ name: string; contentType: string; content: Uint8Array }> {
  const name = `${stem}.${format}`;
  if (format === 'csv') return { name, contentType: 'text/csv; charset=utf-8', content: csvOf(rows) };
  const blob = await writeXlsxFile([sheetOf(title, rows)]).toBlob();
  const contentType = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
  return { name, contentType, content: new Uint8Array(await blob.arrayBuffer()) };
}
