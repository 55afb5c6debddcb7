import { Refusal } from '@/lib/i18n/problem';
import { quote } from '../cells';
import { joinGrids, type Grid } from './grid';
import { MOST_CELLS, MOST_COLUMNS, MOST_ROWS, tooManyCells, tooManyStations } from './limits';
import { isEmpty, type Cell, type OpenOptions, type TableContent, type TableRow } from './table';
import { numberFormat, shownAs, type NumberFormat } from './xlsx-formats';
import { attribute, badWorkbook, elements, first, unescape, unpackParts } from './xlsx-parts';

const DAYS_1900_TO_1904 = 1462;

/**
 * Reads the cells that are there, never the extent that a sheet claims, and stops at the limits as it goes.
 * The reader is our own because a grid of values, which is what read-excel-file gives, is not enough: merged cells, a
 * unit in a number format and a formula never calculated all change what a cell says. A tree of the XML would take
 * many times the memory of a sheet.
 */
export function xlsxTable(bytes: Uint8Array, options: OpenOptions): TableContent {
  const parts = unpackParts(bytes);
  const book = parts.get('xl/workbook.xml');
  if (!book) throw badWorkbook();
  const links = [...elements(parts.get('xl/_rels/workbook.xml.rels') ?? '', 'Relationship')];
  const targets = new Map(links.map(([link]) => [attribute(link, 'Id'), attribute(link, 'Target') ?? '']));
  const sheets = [...elements(book, 'sheet')]
    .map(([sheet]) => ({
      name: attribute(sheet, 'name') ?? '',
      hidden: /hidden/i.test(attribute(sheet, 'state') ?? ''),
      path: (targets.get(attribute(sheet, 'id')) ?? '').toLowerCase().replace(/^\/?(xl\/)?/, 'xl/'),
    }))
    .filter(({ path }) => !path.includes('chartsheets/'));
  if (new Set(sheets.map(({ path }) => path)).size < sheets.length) throw badWorkbook();
  // Nobody means to send stations that they cannot see.
  const chosen = sheets.filter(({ name, hidden }) =>
    options.sheet === undefined ? !hidden : name.toLowerCase() === options.sheet.toLowerCase(),
  );
  if (options.sheet !== undefined && chosen.length === 0) {
    const values = { sheet: quote(options.sheet), sheets: sheets.map(({ name }) => quote(name)).join(', ') };
    throw new Refusal('invalid', { code: 'station-file-no-sheet', values });
  }
  const workbook = new Workbook(parts, book);
  const content = joinGrids(
    chosen.map(({ name, path }): Grid => ({ name, rows: workbook.rowsOf(parts.get(path)) })),
    options,
  );
  const read = new Set(content.sheets?.filter((sheet) => sheet.read).map(({ name }) => name));
  return { ...content, sheets: sheets.map(({ name }) => ({ name, read: read.has(name) })) };
}

class Workbook {
  private readonly strings: string[] = [];
  private readonly formats: NumberFormat[];
  private readonly epochDays: number;
  /** A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to work them out. */
  private readonly uncalculated: boolean;
  private cellCount = 0;

  constructor(parts: Map<string, string>, book: string) {
    this.epochDays = /date1904=["'](1|true)/.test(book) ? DAYS_1900_TO_1904 : 0;
    this.uncalculated = /fullCalcOnLoad=["'](1|true)/.test(book);
    for (const [, item] of elements(parts.get('xl/sharedstrings.xml') ?? '', 'si')) {
      if (this.strings.push(textIn(item)) > MOST_CELLS) throw tooManyCells();
    }
    const styles = parts.get('xl/styles.xml') ?? '';
    const codes = new Map(
      [...elements(first(styles, 'numFmts') ?? '', 'numFmt')].map(([format]) => [
        attribute(format, 'numFmtId'),
        attribute(format, 'formatCode'),
      ]),
    );
    this.formats = [...elements(first(styles, 'cellXfs') ?? '', 'xf')].map(([style]) => {
      const id = attribute(style, 'numFmtId') ?? '0';
      return numberFormat(id, codes.get(id));
    });
  }

  rowsOf(xml: string | undefined): TableRow[] {
    if (xml === undefined || !/worksheet(>|[^<]{0,999}\/>)\s*$/.test(xml.slice(-1100))) throw badWorkbook();
    const rows: TableRow[] = [];
    let row = 0;
    for (const [rowAttributes, content] of elements(xml, 'row')) {
      row = Number(attribute(rowAttributes, 'r')) || row + 1;
      const cells: Cell[] = [];
      let column = -1;
      for (const [attributes, inner] of elements(content, 'c')) {
        const reference = attribute(attributes, 'r');
        column = reference ? columnOf(reference) : column + 1;
        const cell = inner ? this.cellOf(attributes, inner) : undefined;
        if (isEmpty(cell)) continue;
        if (column >= MOST_COLUMNS) throw tooManyCells();
        cells[column] = cell;
      }
      if ((this.cellCount += cells.length) > MOST_CELLS) throw tooManyCells();
      if (cells.length > 0 && rows.push({ row, cells }) > MOST_ROWS) throw tooManyStations();
    }
    this.fillMerged(rows, xml.slice(xml.lastIndexOf('sheetData')));
    return rows;
  }

  /** A site's cell merged down over its sectors belongs to each of them. */
  private fillMerged(rows: TableRow[], xml: string): void {
    const places = new Map(rows.map(({ row }, index) => [row, index]));
    for (const [merge] of elements(xml, 'mergeCell')) {
      const [, letters = '', top, bottom] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(attribute(merge, 'ref') ?? '') ?? [];
      const [start = rows.length, column] = [places.get(Number(top)), columnOf(letters)];
      const cell = rows[start]?.cells[column];
      for (let index = start + 1; cell !== undefined && (rows[index]?.row ?? Infinity) <= Number(bottom); index++) {
        if (++this.cellCount > MOST_CELLS) throw tooManyCells();
        rows[index]!.cells[column] = cell;
      }
    }
  }

  private cellOf(attributes: string, inner: string): Cell {
    const type = attribute(attributes, 't') ?? 'n';
    if (type === 'inlineStr') return textIn(inner);
    const value = first(inner, 'v');
    // A formula that was never calculated is neither empty nor zero.
    const formula = (value ? value === '0' && this.uncalculated : type !== 'str') ? first(inner, 'f') : undefined;
    if (formula !== undefined) return `=${unescape(formula)}`;
    if (!value) return undefined;
    if (type === 's') return this.strings[Number(value)] ?? '#REF!';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    const number = Number(value);
    if (type !== 'n' || !Number.isFinite(number)) return unescape(value);
    const format = this.formats[Number(attribute(attributes, 's') ?? 0)];
    return format ? shownAs(number, format, this.epochDays) : number;
  }
}

function textIn(xml: string): string {
  let text = '';
  for (const [, run] of elements(xml.split('<rPh', 1)[0]!, 't')) text += unescape(run);
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}
