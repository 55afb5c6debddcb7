import { read, utils } from '@e965/xlsx';

/** Every sheet of a workbook, as a reader other than ours sees it. */
export function sheetsOf(bytes: Uint8Array) {
  const { SheetNames, Sheets } = read(bytes);
  return SheetNames.map((sheet) => ({ sheet, data: utils.sheet_to_json(Sheets[sheet], { header: 1, defval: null }) }));
}
