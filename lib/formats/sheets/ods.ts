import { MOST_COLUMNS, MOST_STYLES } from '../table/limits';
import type { Cell } from '../table/table';
import { MOST_SHEETS, type BookSheet } from './book';
import type { Budget } from './budget';
import { attribute, countOf, isOff, walk, type Attributes, type Visitor } from './markup';
import { formatShown, shownAs } from './number-format';
import { tooComplex } from './refusals';
import { markIn, RichText, type Look } from './rich-text';
import { placeOf, SheetCells, unquoted, type Place } from './sheet';

const REFERENCE = /^(?:\w+:)?=\+?\[\$?('[^#]+'|[^.:]*)\.(\$?[A-Z]+\$?\d+)\]$/;
const NOTES = ['annotation', 'frame', 'custom-shape', 'rect', 'caption'];
const SKIPPED = ['tracked-changes', 'master-styles', 'dde-links', 'binary-data', 'object', 'creator', 'date', 'meta'];

/** The sheets of an OpenDocument spreadsheet, from its parts or from its one flat file. */
export function odsSheets(parts: (string | Iterable<string>)[], budget: Budget): BookSheet[] {
  const reader = new OdsReader(budget);
  for (const part of parts) walk(part, budget, reader);
  return reader.sheets;
}

/** The cell that a formula copies, if it does nothing else. */
export function openFormulaSource(formula: string): Place | undefined {
  const [, name, reference] = REFERENCE.exec(formula) ?? [];
  return reference ? { ...placeOf(reference), sheet: unquoted(name) } : undefined;
}

class OdsReader implements Visitor {
  readonly sheets: BookSheet[] = [];
  private readonly styles = new Map<string | undefined, Look & { hidden?: boolean }>();
  private style: Look & { hidden?: boolean } = {};
  /** By the name of the sheet, or under none for them all. */
  private readonly hidesZeros = new Map<string | undefined, boolean>();
  private settingsOf?: string;
  private setting?: string;
  private sheet?: SheetCells;
  /** For the cells that name no style of their own. */
  private columnStyles: (string | undefined)[] = [];
  private row = 1;
  private rowCount = 1;
  private column = 0;
  private cell?: Attributes;
  private paragraphs = 0;
  private readonly cellText = new RichText();
  private readonly noteText = new RichText();
  private noteDepth = 0;
  /** One for each open paragraph or span. */
  private readonly looks: Look[] = [];

  constructor(private readonly budget: Budget) {}

  open = (name: string, attributes: Attributes): 'skip' | void => {
    const get = (key: string): string | undefined => attribute(attributes, key);
    if (name === 'table-cell' || name === 'covered-table-cell') [this.cell, this.paragraphs] = [attributes, 0];
    else if (name === 'p' || name === 'h' || name === 'span') {
      if (name !== 'span' && (this.noteDepth > 0 || this.paragraphs++ > 0)) this.add('\n');
      this.looks.push({ ...this.looks.at(-1), ...this.styles.get(get('style-name')) });
    } else if (name === 'table-row') [this.rowCount, this.column] = [countOf(get('number-rows-repeated')), 0];
    else if (name === 'table-column') {
      const count = Math.min(countOf(get('number-columns-repeated')), MOST_COLUMNS - this.columnStyles.length);
      this.columnStyles.push(...Array.from({ length: count }, () => get('default-cell-style-name')));
    } else if (name === 's' || name === 'tab') this.add(' ');
    else if (name === 'line-break') this.add('\n');
    else if (name === 'table') this.startSheet(get('name') ?? '', this.styles.get(get('style-name'))?.hidden);
    else if (NOTES.includes(name)) this.noteDepth++;
    else if (SKIPPED.includes(name)) return 'skip';
    else if (name === 'style') {
      this.style = { ...this.styles.get(get('parent-style-name')) };
      if (this.styles.set(get('name') ?? '', this.style).size > MOST_STYLES) throw tooComplex();
    } else if (name === 'table-properties') this.style.hidden = isOff(get('display'));
    else if (name === 'text-properties') {
      const [position, stroke] = [get('text-position'), get('text-line-through-style')];
      if (position) this.style.raised = position.startsWith('super') || parseFloat(position) > 0;
      if (stroke) this.style.struck = stroke !== 'none';
    } else if (name === 'config-item-map-entry') this.settingsOf = get('name');
    else if (name === 'config-item' && get('name') === 'ShowZeroValues') this.setting = '';
  };

  text = (text: string): void => {
    if (this.looks.length > 0) this.add(text);
    else if (this.setting !== undefined) this.setting += text;
  };

  close = (name: string): void => {
    if (name === 'p' || name === 'h' || name === 'span') this.looks.pop();
    else if (name === 'table-cell' || name === 'covered-table-cell') this.endCell();
    else if (name === 'table-row') this.row += this.rowCount;
    else if (name === 'style') this.style = {};
    else if (NOTES.includes(name) && --this.noteDepth === 0) {
      const place = name === 'annotation' ? { row: this.row, column: this.column } : undefined;
      this.sheet?.note(this.noteText.take(), place);
    } else if (name === 'config-item-map-entry') this.settingsOf = undefined;
    else if (name === 'config-item' && this.setting !== undefined) {
      if (isOff(this.setting.trim())) this.hidesZeros.set(this.settingsOf, true);
      this.setting = undefined;
    }
  };

  private add(text: string): void {
    if (this.noteDepth > 0) this.noteText.add(text, this.looks.at(-1));
    else if (this.cell) this.cellText.add(text, this.looks.at(-1));
  }

  private startSheet(name: string, hidden: boolean | undefined): void {
    const sheet = new SheetCells(this.budget);
    sheet.hidesZeros = this.hidesZeros.has(name) || this.hidesZeros.has(undefined);
    [this.sheet, this.row, this.columnStyles] = [sheet, 1, []];
    if (this.sheets.push({ name, hidden, cells: () => sheet }) > MOST_SHEETS) throw tooComplex();
  }

  private endCell(): void {
    const { cell: attributes = {}, sheet } = this;
    const get = (key: string): string | undefined => attribute(attributes, key);
    const text = this.cellText.take(this.budget.keepsStrokes).trim();
    const cell = markIn(text, this.styles.get(get('style-name'))) ?? valueOf(get, text, this.paragraphs > 0);
    const [from, count] = [this.column, countOf(get('number-columns-repeated'))];
    [this.cell, this.column] = [undefined, from + count];
    // An empty cell is commonly repeated to the very edge of the sheet.
    if (!sheet || cell === undefined || cell === '') return;
    const isZero = Number(get('value') ?? NaN) === 0;
    const source = isZero ? openFormulaSource(get('formula') ?? '') : undefined;
    for (let down = 0; down < this.rowCount; down++) {
      for (let across = 0; across < count; across++) {
        const [row, column] = [this.row + down, from + across];
        sheet.put(row, column, cell, this.styles.get(get('style-name') ?? this.columnStyles[column]));
        if (isZero) sheet.zero(row, column, source);
        sheet.merge(row, column, countOf(get('number-rows-spanned')), countOf(get('number-columns-spanned')));
      }
    }
  }
}

/** `isShown` where the file holds the cell's text, if only an empty one. */
function valueOf(get: (key: string) => string | undefined, text: string, isShown: boolean): Cell {
  const [type, formula] = [get('value-type'), get('formula')];
  if (type === 'date') return get('date-value')?.slice(0, 10) ?? text;
  if (type === 'boolean') return get('boolean-value')?.toUpperCase() ?? text;
  const time = type === 'time' && /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(get('time-value') ?? '');
  if (time) return shownAs((Number(time[1]) + Number(time[2]) / 60 + Number(time[3]) / 3600) / 24, { kind: 'time' });
  const number = type === 'string' ? NaN : Number(get('value')?.trim() || NaN);
  // A formula that was never calculated is neither empty nor zero.
  if (formula && !isShown && type !== 'string' && !number) return formula.replace(/^\w+:/, '');
  if (!Number.isFinite(number)) return text || get('string-value')?.trim();

  const format = isShown ? formatShown(number, text) : {};
  return format ? shownAs(number, format) : text;
}
