import type { Archive } from './archive';
import { linksOf } from './links';
import { isOff, walk, type Attributes } from './markup';
import { shownAs, type CellStyle } from './number-format';
import { markIn } from './rich-text';
import { placeOf, SheetCells, unquoted, type Place } from './sheet';
import { XlsxText } from './xlsx-text';

export interface Workbook {
  archive: Archive;
  strings: string[];
  styles: CellStyle[];
  epochDays: number;
  /** A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to work them out. */
  uncalculated: boolean;
}

const REFERENCE = /^\+?(?:('[^[]+'|[^\s!'()[+*/,-]+)!)?((\$?)[A-Z]{1,3}(\$?)\d+)$/;

/** Reads the cells that are there, never the extent that a sheet claims. */
export function readSheet(book: Workbook, path: string): SheetCells {
  const { archive } = book;
  const sheet = new SheetCells(archive.budget);
  const inline = new XlsxText();
  /** Formulas that were filled down or across, each with the cell where it is written out. */
  const shared = new Map<string | undefined, Place & { formula: string }>();
  let [row, column] = [0, -1];
  let cell: Attributes = {};
  let within: 'v' | 'f' | 'is' | undefined;
  let value = '';
  let formula: string | undefined;
  let sharedId: string | undefined;

  function sourceOf(own: string): Place | undefined {
    const origin = (own ? undefined : shared.get(sharedId)) ?? { row, column, formula: own };
    const [, name, reference, fixedColumn, fixedRow] = REFERENCE.exec(origin.formula) ?? [];
    if (!reference) return undefined;
    const place = placeOf(reference);
    return {
      sheet: unquoted(name),
      row: place.row + (fixedRow ? 0 : row - origin.row),
      column: place.column + (fixedColumn ? 0 : column - origin.column),
    };
  }

  function endCell(): void {
    const type = cell.t ?? 'n';
    const style = book.styles[Number(cell.s ?? 0)];
    if (formula && sharedId && REFERENCE.test(formula)) shared.set(sharedId, { row, column, formula });
    // A formula that was never calculated is neither empty nor zero.
    if (formula !== undefined && (value ? value === '0' && book.uncalculated : type !== 'str'))
      return sheet.put(row, column, `=${formula}`);
    if (!value.trim()) return;
    const number = type === 'n' ? Number(value) : NaN;
    if (type === 's') value = book.strings[Number(value)] ?? '#REF!';
    else if (type === 'b') value = value === '1' ? 'TRUE' : 'FALSE';
    const mark = markIn(value, style);
    if (mark || !Number.isFinite(number)) return sheet.put(row, column, mark ?? value, style);
    sheet.put(row, column, style ? shownAs(number, style.format, book.epochDays) : number, style);
    if (number === 0) sheet.zero(row, column, formula === undefined ? undefined : sourceOf(formula));
  }

  walk(archive.text(path), archive.budget, {
    open(name, attributes) {
      if (within === 'is') return inline.open(name, attributes);
      if (name === 'c') {
        cell = attributes;
        column = attributes.r ? placeOf(attributes.r).column : column + 1;
        value = '';
        formula = undefined;
      } else if (name === 'v' || name === 'is') within = name;
      else if (name === 'f') [within, formula, sharedId] = [name, '', attributes.si];
      else if (name === 'row') [row, column] = [Number(attributes.r) || row + 1, -1];
      else if (name === 'sheetView') sheet.hidesZeros ||= isOff(attributes.showZeros);
      else if (name === 'extLst') return 'skip';
      else if (name === 'mergeCell') {
        const [from, to] = (attributes.ref ?? '').split(':', 2).map(placeOf);
        if (from && to) sheet.merge(from.row, from.column, to.row - from.row + 1, to.column - from.column + 1);
      }
    },
    text(text) {
      if (within === 'v') value += text;
      else if (within === 'is') inline.text(text);
      else if (within === 'f') formula += text;
    },
    close(name) {
      if (name === 'is') value = inline.take(archive.budget.keepsStrokes);
      if (name === within) within = undefined;
      else if (within === 'is') inline.close(name);
      else if (name === 'c') endCell();
    },
  });
  for (const link of linksOf(archive, path))
    if (/^(comments|drawing)$/.test(link.type) && archive.has(link.path)) readNotes(archive, link.path, sheet);
  return sheet;
}

function readNotes(archive: Archive, path: string, sheet: SheetCells): void {
  const text = new XlsxText();
  let place: Place | undefined;
  walk(archive.text(path), archive.budget, {
    open(name, attributes) {
      if (name === 'comment') place = placeOf(attributes.ref ?? '');
      return text.open(name, attributes);
    },
    text: text.text,
    close: (name) => (name === 'comment' || name === 'txBody' ? sheet.note(text.take(), place) : text.close(name)),
  });
}
