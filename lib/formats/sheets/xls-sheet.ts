import type { Budget } from './budget';
import { viewOf } from './compound-file';
import { shownAs, type CellStyle } from './number-format';
import { markIn, type Look } from './rich-text';
import { SheetCells, type Place } from './sheet';
import { recordsFrom, withRuns, type BiffRecord, type Run } from './xls-records';

export interface XlsBook {
  stream: Uint8Array;
  budget: Budget;
  isBiff8: boolean;
  /** Saved by a spreadsheet, which names the engine that calculated it. */
  isCalculated: boolean;
  epochDays: number;
  strings: string[];
  styles: CellStyle[];
  fontOf: (index: number) => Look | undefined;
  textOf: (record: BiffRecord, length: number) => string;
  /** The sheet that a formula names by its number. */
  sheetAt: (index: number) => string | undefined;
}

const RECORD = {
  number: 0x203,
  shortNumber: 0x27e,
  shortNumbers: 0xbd,
  sharedString: 0xfd,
  label: 0x204,
  richLabel: 0xd6,
  truthOrError: 0x205,
  formula: 0x06,
  sharedFormula: 0x4bc,
  formulaText: 0x207,
  merges: 0xe5,
  window: 0x23e,
  uncalculated: 0x5e,
  object: 0x5d,
  objectText: 0x1b6,
  comment: 0x1c,
};
const TOKEN = { shared: 0x01, cell: 0x24, offset: 0x2c, cellOfSheet: 0x3a };
const ERRORS: Record<number, string> = { 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 36: '#NUM!' };
const truthOrError = (value: number, isError: boolean): string =>
  isError ? (ERRORS[value] ?? '#N/A') : value ? 'TRUE' : 'FALSE';

export function readSheet(book: XlsBook, start: number): SheetCells {
  const sheet = new SheetCells(book.budget);
  /** Of comments and text boxes, by the number of their object. */
  const texts = new Map<number, string>();
  const sharedFormulas = new Map<string, Uint8Array>();
  const copies: [Place, string][] = [];
  let [row, column, object] = [0, 0, 0];
  let isUncalculated = false;

  const styleAt = (record: BiffRecord): CellStyle | undefined => {
    [row, column] = [record.short() + 1, record.short()];
    return book.styles[record.short()];
  };
  const putText = (style: CellStyle | undefined, text: string): void =>
    sheet.put(row, column, markIn(text, style) ?? text, style);
  const putNumber = (style: CellStyle | undefined, number: number, source?: Place): void => {
    if (!Number.isFinite(number)) return sheet.put(row, column, '#NUM!');
    sheet.put(row, column, markIn(number, style) ?? shownAs(number, style?.format ?? {}, book.epochDays), style);
    if (number === 0) sheet.zero(row, column, source);
  };

  function putFormula(record: BiffRecord): void {
    const [style, result, flags] = [styleAt(record), record.bytes(8), record.short()];
    const tokens = record.skip(4).bytes(record.short());
    // A program that cannot calculate stores an empty text or 0, and asks the spreadsheet to work it out.
    const isStale = isUncalculated || (flags & 2) > 0;
    if (result[6] === 0xff && result[7] === 0xff) {
      if (result[0] === 1 || result[0] === 2) sheet.put(row, column, truthOrError(result[2]!, result[0] === 2));
      if (result[0] === 3 && (isStale || !book.isCalculated)) sheet.put(row, column, '=?');
      return;
    }
    const number = viewOf(result).getFloat64(0, true);
    if (number === 0 && isStale) return sheet.put(row, column, '=?');
    putNumber(style, number, number === 0 ? sourceOf(book, tokens) : undefined);
    if (number === 0 && tokens[0] === TOKEN.shared) copies.push([{ row, column }, tokens.subarray(1, 5).join()]);
  }

  for (const record of recordsFrom(book.stream, start, book.budget)) {
    switch (record.type) {
      case RECORD.number:
        putNumber(styleAt(record), viewOf(record.bytes(8)).getFloat64(0, true));
        break;
      case RECORD.shortNumber:
      case RECORD.shortNumbers:
        putNumber(styleAt(record), shortNumber(record.long()));
        while (record.left >= 6) {
          column++;
          putNumber(book.styles[record.short()], shortNumber(record.long()));
        }
        break;
      case RECORD.sharedString:
        putText(styleAt(record), book.strings[record.long()] ?? '#REF!');
        break;
      case RECORD.label:
      case RECORD.richLabel: {
        const [style, text] = [styleAt(record), book.textOf(record, record.short())];
        const next = (): number => (book.isBiff8 ? record.short() : record.byte());
        const length = record.type === RECORD.richLabel ? next() : 0;
        const runs = Array.from({ length }, (): Run => [next(), book.fontOf(next())]);
        putText(style, withRuns(text, runs, book.budget.keepsStrokes));
        break;
      }
      case RECORD.truthOrError:
        styleAt(record);
        sheet.put(row, column, truthOrError(record.byte(), record.byte() === 1));
        break;
      case RECORD.formula:
        putFormula(record);
        break;
      case RECORD.sharedFormula:
        book.budget.spend(1);
        sharedFormulas.set([(row - 1) & 255, (row - 1) >> 8, column, 0].join(), record.skip(8).bytes(record.short()));
        break;
      case RECORD.formulaText: {
        const length = record.short();
        if (length > 0) putText(undefined, book.textOf(record, length));
        break;
      }
      case RECORD.merges:
        for (let count = record.short(); count > 0; count--) {
          const [top, bottom, left, right] = [record.short(), record.short(), record.short(), record.short()];
          sheet.merge(top + 1, left, bottom - top + 1, right - left + 1);
        }
        break;
      case RECORD.window:
        sheet.hidesZeros ||= (record.short() & 0x10) === 0;
        break;
      case RECORD.uncalculated:
        isUncalculated = true;
        break;
      case RECORD.object: {
        const kind = record.skip(4).short();
        object = record.short();
        if (book.isBiff8 || kind !== 6) break;
        // A text box of BIFF5 holds its text itself, after its name and its macro.
        const [macroBytes, nameBytes] = [record.skip(18).short(), record.skip(2).short()];
        const length = record.skip(12).short();
        record.skip(24);
        if (nameBytes > 0) record.skip(record.byte() | 1);
        sheet.note(book.textOf(record.skip(macroBytes + (macroBytes % 2)), length));
        break;
      }
      case RECORD.objectText: {
        const length = record.skip(10).short();
        if (length === 0) break;
        record.nextPiece();
        texts.set(object, book.textOf(record, length));
        break;
      }
      case RECORD.comment: {
        const place = { row: record.short() + 1, column: record.short() };
        const id = book.isBiff8 ? record.skip(2).short() : -1;
        sheet.note(book.isBiff8 ? (texts.get(id) ?? '') : book.textOf(record.skip(2), record.left), place);
        texts.delete(id);
      }
    }
  }
  for (const text of texts.values()) sheet.note(text);
  for (const [place, origin] of copies)
    sheet.zero(place.row, place.column, sourceOf(book, sharedFormulas.get(origin) ?? new Uint8Array(), place));
  return sheet;
}

/** An RK number: 30 bits of an integer or of a double, perhaps in hundredths. */
function shortNumber(bits: number): number {
  DOUBLE.setUint32(0, bits & ~3);
  return (bits & 2 ? bits >> 2 : DOUBLE.getFloat64(0)) / (bits & 1 ? 100 : 1);
}
const DOUBLE = new DataView(new ArrayBuffer(8));

/** The cell that a formula copies, if it does nothing else. A shared formula counts from the cell that uses it. */
function sourceOf({ isBiff8, sheetAt }: XlsBook, tokens: Uint8Array, from?: Place): Place | undefined {
  const view = viewOf(tokens);
  const token = (tokens[0] ?? 0) < 0x20 ? 0 : (tokens[0]! & 0x1f) | 0x20;
  const at =
    token === TOKEN.cellOfSheet ? (isBiff8 ? 3 : 15) : token === TOKEN.cell || token === TOKEN.offset ? 1 : NaN;
  if (tokens.length !== at + (isBiff8 ? 4 : 3)) return undefined;
  const sheet = at > 1 ? sheetAt(view.getUint16(isBiff8 ? 1 : 11, true)) : undefined;
  if (at > 1 && (sheet === undefined || (!isBiff8 && view.getInt16(1, true) >= 0))) return undefined;
  const relative = from && token !== TOKEN.cell ? tokens[at + (isBiff8 ? 3 : 1)]! : 0;
  const row = view.getUint16(at, true) + (relative & 0x80 ? from!.row - 1 : 0);
  const column = tokens[at + 2]! + (relative & 0x40 ? from!.column : 0);
  return { sheet, row: (row & (isBiff8 ? 0xffff : 0x3fff)) + 1, column: column & 0xff };
}
