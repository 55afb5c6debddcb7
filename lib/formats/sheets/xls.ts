import type { Encoding } from '../decode-text';
import { MOST_CELLS, MOST_STYLES, tooManyCells } from '../table/limits';
import { MOST_SHEETS, type BookSheet } from './book';
import type { Budget } from './budget';
import { DAYS_1900_TO_1904, numberFormat, type NumberFormat } from './number-format';
import { locked, tooComplex } from './refusals';
import type { Look } from './rich-text';
import { recordsFrom, type BiffRecord } from './xls-records';
import { readSheet, type XlsBook } from './xls-sheet';

const RECORD = {
  bof: 0x809,
  password: 0x2f,
  codePage: 0x42,
  from1904: 0x22,
  engine: 0x1c1,
  font: 0x31,
  format: 0x41e,
  style: 0xe0,
  sheet: 0x85,
  strings: 0xfc,
  linkedBook: 0x1ae,
  linkedSheets: 0x17,
};
/** The code page that a font's character set stands for. */
const OF_CHARACTER_SET: Record<number, number> = { 186: 1257, 204: 1251 };

/**
 * The sheets of a workbook of Excel 5 to 2003 (BIFF5 and BIFF8). The records are read here because SheetJS drops the
 * runs of a string, which makes 270 of 27 with a raised 0, and a sheet's setting that hides zeros.
 */
export function xlsSheets(stream: Uint8Array, budget: Budget, encoding?: Encoding): BookSheet[] {
  const sheets: BookSheet[] = [];
  const names: string[] = [];
  const fonts: Look[] = [];
  const formats = new Map<number, NumberFormat>();
  const isOwnBook: boolean[] = [];
  let linked: (number | undefined)[] = [];
  let codePage = 1252;
  const decoderOf = (): TextDecoder =>
    new TextDecoder(encoding?.startsWith('windows') ? encoding : `windows-${codePage}`);
  let decoder = decoderOf();
  const usePage = (page = 0): void => {
    if (page >= 1250 && page <= 1258) codePage = page;
    decoder = decoderOf();
  };
  const book: XlsBook = {
    stream,
    budget,
    isBiff8: true,
    isCalculated: false,
    epochDays: 0,
    strings: [],
    styles: [],
    // The format has no font number 4.
    fontOf: (index) => fonts[index > 4 ? index - 1 : index],
    textOf: (record: BiffRecord, length: number) =>
      book.isBiff8 ? record.unicode(length, book.fontOf, budget.keepsStrokes) : decoder.decode(record.bytes(length)),
    sheetAt: (index) => names[(book.isBiff8 ? linked[index] : index) ?? -1],
  };
  for (const record of recordsFrom(stream, 0, budget)) {
    switch (record.type) {
      case RECORD.bof:
        book.isBiff8 = record.short() >= 0x600;
        break;
      case RECORD.password:
        throw locked();
      case RECORD.codePage:
        usePage(record.short());
        break;
      case RECORD.from1904:
        book.epochDays = record.short() ? DAYS_1900_TO_1904 : 0;
        break;
      case RECORD.engine:
        book.isCalculated = true;
        break;
      case RECORD.font:
        fonts.push({ struck: (record.skip(2).short() & 8) > 0, raised: record.skip(4).short() === 1 });
        if (codePage === 1252) usePage(OF_CHARACTER_SET[record.skip(2).byte()]);
        break;
      case RECORD.format: {
        const id = record.short();
        formats.set(id, numberFormat(id, book.textOf(record, book.isBiff8 ? record.short() : record.byte())));
        break;
      }
      case RECORD.style: {
        const [font, id] = [record.short(), record.short()];
        book.styles.push({ format: formats.get(id) ?? numberFormat(id, undefined), ...book.fontOf(font) });
        break;
      }
      case RECORD.sheet: {
        const [start, hidden, isWorksheet] = [record.long(), (record.byte() & 3) > 0, record.byte() === 0];
        const name = book.textOf(record, record.byte());
        names.push(name);
        if (isWorksheet) sheets.push({ name, hidden, cells: () => readSheet(book, start) });
        break;
      }
      case RECORD.strings:
        for (record.skip(8); !record.isRead;)
          if (book.strings.push(book.textOf(record, record.short())) > MOST_CELLS) throw tooManyCells();
        break;
      case RECORD.linkedBook:
        isOwnBook.push(record.skip(2).short() === 0x401);
        break;
      case RECORD.linkedSheets:
        if (!book.isBiff8) break;
        linked = Array.from({ length: record.short() }, () => {
          const [source, first, last] = [record.short(), record.short(), record.short()];
          return isOwnBook[source] && first === last ? first : undefined;
        });
    }
    if (names.length > MOST_SHEETS || fonts.length + book.styles.length > MOST_STYLES) throw tooComplex();
  }
  return sheets;
}
