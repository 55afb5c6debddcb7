import { MOST_COLUMNS, MOST_STYLES, tooManyCells } from '../table/limits';

import type { Archive } from './archive';
import { Blocks, linesOf, type Block } from './blocks';
import type { DocumentContent } from './document-table';
import { linksOf } from './links';
import { attribute, countOf, isOff, walk, type Attributes } from './markup';
import { tooComplex } from './refusals';
import { raise, type Look } from './rich-text';

type RunLook = Look & { hidden?: boolean };

/** Tracked deletions, the properties that a tracked change replaced, and the second copy of a drawing. */
const SKIPPED = /^(del|moveFrom|\w+PrChange|tblPrExChange|pPr|sdtPr|Fallback|rt)$/;
const SIGNS: Record<string, string> = { tab: ' ', noBreakHyphen: '-' };
/** Of the font Symbol, in which degrees and minutes are often typed. */
const SYMBOLS: Record<number, string> = { 0xb0: '°', 0xa2: '′', 0xb2: '″', 0x2d: '-', 0x2a: '*', 0xb1: '±', 0xb4: '×' };
const symbol = (code: number): string => SYMBOLS[code & 0xff] ?? '\ufffd';

function addLook(look: RunLook, name: string, value: string | undefined): void {
  if (name === 'vertAlign') look.raised = value === 'superscript';
  // In half points. Less than two points only evens out a line.
  else if (name === 'position' && parseFloat(value ?? '') >= 4) look.raised = true;
  else if (name === 'strike' || name === 'dstrike') look.struck = !isOff(value) || (name === 'dstrike' && look.struck);
  else if (name === 'vanish') look.hidden = !isOff(value);
}

/** A Word document as it reads with its tracked changes accepted. */
export function docxBlocks(archive: Archive, path: string): DocumentContent {
  const links = linksOf(archive, path).filter((link) => archive.has(link.path));
  const pathsOf = (types: RegExp): string[] => links.filter(({ type }) => types.test(type)).map((link) => link.path);
  const reader = new PartReader(archive, readStyles(archive, pathsOf(/^styles$/)[0]));
  const blocks = reader.read(path);
  const others = pathsOf(/^(footnotes|endnotes|comments|header|footer)$/).flatMap((part) => reader.read(part));
  return {
    blocks,
    notes: [...reader.boxes, ...others].flatMap(linesOf),
    embedded: pathsOf(/^(package|oleObject|aFChunk)$/).map((part) => part.slice(part.lastIndexOf('/') + 1)),
  };
}

function readStyles(archive: Archive, path: string | undefined): Map<string | undefined, RunLook> {
  const styles = new Map<string | undefined, RunLook>();
  let look: RunLook = {};
  const open = (name: string, attributes: Attributes): void => {
    const value = attribute(attributes, 'val');
    if (name === 'style') styles.set(attribute(attributes, 'styleId') ?? '', (look = {}));
    else if (name === 'basedOn') Object.assign(look, styles.get(value));
    else addLook(look, name, value);
    if (styles.size > MOST_STYLES) throw tooComplex();
  };
  if (path) walk(archive.text(path), archive.budget, { open });
  return styles;
}

interface OpenTable {
  /** For each column, the text of its latest cell. */
  above: string[];
  span: number;
  continues?: 'down' | 'across';
  isDeleted?: boolean;
}

class PartReader {
  /** The lines of text boxes, which float apart from the paragraph that holds them. */
  readonly boxes: string[] = [];
  /** The number that each footnote is shown with. */
  private readonly marks = new Map<string, string>();

  constructor(
    private readonly archive: Archive,
    private readonly styles: Map<string | undefined, RunLook>,
  ) {}

  read(path: string): Block[] {
    const { budget } = this.archive;
    const outer: Blocks[] = [];
    const floating: Block[] = [];
    const tables: OpenTable[] = [];
    let built = new Blocks(budget);
    let look: RunLook = {};
    let [isText, inRowProperties, exponents] = [false, false, 0];
    const add = (text: string): void => {
      if (!look.hidden && !tables.some(({ isDeleted }) => isDeleted))
        built.add(text, exponents > 0 ? { raised: true } : look);
    };
    walk(this.archive.text(path), budget, {
      open: (name, attributes) => {
        const table = tables.at(-1);
        const value = attribute(attributes, 'val');
        if (table && name === 'del' && inRowProperties) table.isDeleted = true;
        if (SKIPPED.test(name)) return 'skip';
        if (name === 't') isText = true;
        else if (name === 'r') look = {};
        else if (name === 'rStyle') look = { ...this.styles.get(value), ...look };
        else if (name === 'br' || name === 'cr') built.endLine();
        else if (Object.hasOwn(SIGNS, name)) add(SIGNS[name]!);
        else if (name === 'sym') add(symbol(parseInt(attribute(attributes, 'char') ?? '', 16)));
        else if (name === 'sup') exponents++;
        else if (/^(foot|end)note(Reference)?$/.test(name)) {
          const key = `${name[0]}${attribute(attributes, 'id')}`;
          const isOwn = attribute(attributes, 'customMarkFollows') !== undefined;
          budget.spend(1);
          if (!name.endsWith('Reference')) built.add(`${this.marks.get(key) ?? ''} `);
          else if (!isOwn) add(this.marks.set(key, raise(String(this.marks.size + 1))).get(key)!);
        } else if (name === 'txbxContent') {
          outer.push(built);
          built = new Blocks(budget);
        } else if (name === 'tbl') {
          tables.push({ above: [], span: 1 });
          built.startTable();
        } else if (table && this.openInTable(table, built, name, value)) inRowProperties ||= name === 'trPr';
        else addLook(look, name, value);
        return undefined;
      },
      text: (text) => {
        if (isText) add(text.replace(/[\uf020-\uf0ff]/g, (letter) => symbol(letter.charCodeAt(0))));
      },
      close: (name) => {
        const table = tables.at(-1);
        if (name === 't') isText = false;
        else if (name === 'p') built.endLine();
        else if (name === 'sup') exponents--;
        else if (name === 'trPr') inRowProperties = false;
        else if (name === 'tc' && table) this.endCell(table, built);
        else if (name === 'tbl') {
          tables.pop();
          built.endTable();
        } else if (name === 'txbxContent') {
          for (const block of built.blocks) {
            if (typeof block === 'string') this.boxes.push(block);
            else floating.push(block);
          }
          built = outer.pop()!;
        }
      },
    });
    return [...built.blocks, ...floating];
  }

  private openInTable(table: OpenTable, built: Blocks, name: string, value: string | undefined): boolean {
    if (name === 'tr') {
      table.isDeleted = false;
      built.startRow();
    } else if (name === 'tc') {
      [table.span, table.continues] = [1, undefined];
      built.startCell();
    } else if (name === 'gridBefore' && built.table) built.table.column += Number(value) || 0;
    else if (name === 'gridSpan') table.span = countOf(value);
    else if (name === 'vMerge' && value !== 'restart') table.continues = 'down';
    else if (name === 'hMerge' && value !== 'restart') table.continues ??= 'across';
    else return name === 'trPr';
    return true;
  }

  /** Word marks each cell that continues a merge, where other formats give the span at its start. */
  private endCell(table: OpenTable, built: Blocks): void {
    const { column = 0 } = built.table ?? {};
    if (column >= MOST_COLUMNS) throw tooManyCells();
    built.endCell(1, table.span, (text) => {
      const merged = table.continues && table.above[table.continues === 'down' ? column : column - 1];
      if (table.isDeleted) return undefined;
      return (table.above[column] = text || merged || '');
    });
  }
}
