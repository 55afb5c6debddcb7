import { MOST_COLUMNS, MOST_STYLES } from '../table/limits';
import { MOST_SHEETS, type BookSheet } from './book';
import type { Budget } from './budget';
import { attribute, countOf, walk, type Attributes } from './markup';
import { numberFormat, shownAs, type NumberFormat } from './number-format';
import { openFormulaSource } from './ods';
import { tooComplex } from './refusals';
import { RichText } from './rich-text';
import { Covered, SheetCells, unquoted, type Place } from './sheet';

const REFERENCE = /^=\+?(?:('[^[]+'|[^\s!'()[+*/,-]+)!)?R(\[-?\d+\]|\d*)C(\[-?\d+\]|\d*)$/;
const NAMED_FORMATS: [RegExp, string][] = [
  [/^\w+ Date$/, 'd'],
  [/^\w+ Time$/, 'h'],
  [/^Percent$/, '0%'],
  [/^(General Number|Fixed|Standard|Scientific|(Euro )?Currency|Yes\/No|True\/False|On\/Off)$/, '0'],
];
const SERIAL_OF_1970 = 25_569;

/** The sheets of an XML Spreadsheet 2003, which web registers often name .xls. */
export function spreadsheetMlSheets(xml: string, budget: Budget): BookSheet[] {
  const sheets: BookSheet[] = [];
  const formats = new Map<string | undefined, NumberFormat | undefined>();
  const columnStyles: { from: number; to: number; style?: string }[] = [];
  const struckStyles = new Set<string | undefined>();
  const runs = new RichText();
  const open = { Data: 0, Comment: 0, Sup: 0, S: 0, Visible: 0 };
  let sheet = new SheetCells(budget);
  let covered = new Covered();
  let [row, column, nextRow, nextColumn] = [0, 0, 1, 0];
  let cell: Attributes = {};
  let [styleId, rowStyle, type, data]: (string | undefined)[] = [];

  function sourceOf(formula: string): Place | undefined {
    const [whole, name, down = '', across = ''] = REFERENCE.exec(formula) ?? [];
    const at = (part: string, own: number): number => Number(part) || own + Number(part.slice(1, -1));
    // LibreOffice writes its own kind of formula here too.
    if (!whole) return openFormulaSource(formula);
    return { sheet: unquoted(name), row: at(down, row), column: at(across, column + 1) - 1 };
  }

  function endCell(): void {
    const formula = attribute(cell, 'Formula');
    const [down = 1, across = 1] = ['MergeDown', 'MergeAcross'].map((key) => 1 + (Number(attribute(cell, key)) || 0));
    nextColumn = column + across;
    sheet.merge(row, column, down, across);
    if (down > 1) covered.cover(row, column, down, across);
    if (!data?.trim()) return sheet.put(row, column, data !== undefined && type === 'String' ? '' : formula);
    const style =
      attribute(cell, 'StyleID') ??
      rowStyle ??
      columnStyles.find(({ from, to }) => from <= column && column < to)?.style;
    const format = formats.get(style ?? 'Default') ?? {};
    if (type === 'DateTime' && format.kind === 'time') {
      const serial = Date.parse(`${data}Z`) / 86_400_000 + SERIAL_OF_1970;
      // Excel counts from 31 December 1899, and a 29 February 1900.
      if (serial > 0) return sheet.put(row, column, shownAs(serial - 1, format));
    }
    if (type === 'DateTime') return sheet.put(row, column, data.slice(0, 10));
    if (type === 'Boolean') return sheet.put(row, column, data === '1' ? 'TRUE' : 'FALSE');
    const number = type === 'Number' ? Number(data) : NaN;
    sheet.put(row, column, Number.isFinite(number) ? shownAs(number, format) : data, {
      struck: struckStyles.has(style ?? 'Default'),
    });
    if (number === 0) sheet.zero(row, column, sourceOf(formula ?? ''));
  }

  walk(xml, budget, {
    open(name, attributes) {
      const get = (key: string): string | undefined => attribute(attributes, key);
      if (Object.hasOwn(open, name)) open[name as keyof typeof open]++;
      if (name === 'Cell')
        [cell, column, data] = [
          attributes,
          (Number(get('Index')) || covered.firstFree(row, nextColumn) + 1) - 1,
          undefined,
        ];
      else if (name === 'Data' && !open.Comment) type = get('Type');
      else if (name === 'Row') {
        [row, nextColumn, rowStyle] = [Number(get('Index')) || nextRow, 0, get('StyleID')];
        nextRow = row + 1 + (Number(get('Span')) || 0);
      } else if (name === 'Column' && columnStyles.length < MOST_COLUMNS) {
        const from = countOf(get('Index') ?? String((columnStyles.at(-1)?.to ?? 0) + 1)) - 1;
        columnStyles.push({ from, to: from + 1 + (Number(get('Span')) || 0), style: get('StyleID') });
      } else if (name === 'Worksheet') {
        const own = (sheet = new SheetCells(budget));
        [nextRow, columnStyles.length, covered] = [1, 0, new Covered()];
        if (sheets.push({ name: get('Name') ?? '', cells: () => own }) > MOST_SHEETS) throw tooComplex();
      } else if (name === 'Style') {
        if (formats.set((styleId = get('ID')), formats.get(get('Parent'))).size > MOST_STYLES) throw tooComplex();
      } else if (name === 'NumberFormat' && get('Format')) {
        const code = get('Format')!;
        formats.set(styleId, numberFormat(0, NAMED_FORMATS.find(([named]) => named.test(code))?.[1] ?? code));
      } else if (name === 'Font' && get('StrikeThrough') === '1') struckStyles.add(styleId);
      else if (name === 'DoNotDisplayZeros') sheet.hidesZeros = true;
    },
    text(text) {
      if (open.Data) runs.add(text, { raised: open.Sup > 0, struck: open.S > 0 });
      else if (open.Visible && /Hidden/.test(text) && sheets.length > 0) sheets.at(-1)!.hidden = true;
    },
    close(name) {
      if (Object.hasOwn(open, name)) open[name as keyof typeof open]--;
      if (name === 'Data' && open.Comment) sheet.note(runs.take(), { row, column });
      else if (name === 'Data') data = runs.take(budget.keepsStrokes);
      else if (name === 'Cell') endCell();
    },
  });
  return sheets;
}
