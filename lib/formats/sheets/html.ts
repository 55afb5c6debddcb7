import type { Cell, TableRow } from '../table/table';
import { Blocks } from './blocks';
import type { Budget } from './budget';
import type { DocumentContent } from './document-table';
import { countOf, walk, type Attributes, type Visitor } from './markup';
import { formatShown, shownAs } from './number-format';
import type { Look } from './rich-text';

const BREAKS = /^(br|p|div|li|h[1-6r]|caption|dt|dd|pre|center|blockquote|section|header|footer|comment)$/;
const UNSEEN = /^(script|title|template|xml|option)$/;

function lookOf(style: string): Look {
  return {
    ...(/vertical-align\s*:\s*super/i.test(style) && { raised: true }),
    ...(/line-through/i.test(style) && { struck: true }),
  };
}

/** The text and the tables of a page, or of a placemark's description. */
export function htmlBlocks(html: string, budget: Budget, standsAlone?: (rows: TableRow[]) => boolean): DocumentContent {
  const built = new Blocks(budget, standsAlone);
  const notes: string[] = [];
  const classes = new Map<string, Look>();
  const looks: Look[] = [];
  /** For each open table, its open cell. Old HTML leaves out the tags that close cells. */
  const cells: (Attributes | undefined)[] = [];
  function endCell(): void {
    const attributes = cells.at(-1);
    if (!attributes) return;
    cells[cells.length - 1] = undefined;
    const rows = attributes.rowspan === '0' ? Infinity : countOf(attributes.rowspan);
    built.endCell(rows, countOf(attributes.colspan), (text) => valueOf(text, attributes));
  }
  let sheetOfStyles: string | undefined;
  let comment: string | undefined;

  const visitor: Visitor = {
    open(name, attributes) {
      const isOfTable = /^t(able|[rdh]|body|head|foot)$/.test(name);
      // Hidden rows and columns are read, as they are in a workbook.
      const isHidden = !isOfTable && name !== 'div' && /display\s*:\s*none/i.test(attributes.style ?? '');
      if (isHidden || (UNSEEN.test(name) && !(name === 'option' && 'selected' in attributes))) return 'skip';
      const look: Look = {
        ...(isOfTable ? { struck: looks.at(-1)?.struck && name !== 'table' } : looks.at(-1)),
        ...lookOf(attributes.style ?? ''),
      };
      for (const each of attributes.class?.split(/\s+/) ?? []) Object.assign(look, classes.get(each));
      if (name === 'sup') look.raised = true;
      if (name === 's' || name === 'del' || name === 'strike') look.struck = true;
      if (isOfTable) look.raised = false;
      looks.push(look);
      if (/^t[dhr]$/.test(name)) endCell();
      if ((name === 'td' || name === 'th') && cells.length > 0) {
        cells[cells.length - 1] = attributes;
        built.startCell();
      } else if (name === 'tr') built.startRow();
      else if (name === 'table') {
        cells.push(undefined);
        built.startTable();
      } else if (name === 'style') sheetOfStyles = '';
      // LibreOffice writes a cell's comment within the cell.
      else if (name === 'comment') comment = '';
      else if (name === 'input' && /^(text|number|)$/i.test(attributes.type ?? '')) built.add(attributes.value ?? '');
      else if (comment !== undefined) comment += ' ';
      else if (BREAKS.test(name)) built.endLine();
      return undefined;
    },
    text(text) {
      if (sheetOfStyles !== undefined) sheetOfStyles += text;
      else if (comment !== undefined) comment += text;
      else built.add(text, looks.at(-1));
    },
    close(name) {
      looks.pop();
      if (name === 'td' || name === 'th') endCell();
      else if (name === 'table') {
        cells.pop();
        built.endTable();
      } else if (name === 'style') {
        for (const rule of sheetOfStyles?.split('}') ?? []) {
          const [selectors = '', style = ''] = rule.split('{').slice(-2);
          const look = lookOf(style);
          if (look.raised || look.struck)
            for (const [, each] of selectors.matchAll(/\.([\w-]+)\s*(?:,|$)/g)) classes.set(each!, look);
        }
        sheetOfStyles = undefined;
      } else if (name === 'comment') {
        budget.spend(1);
        if (comment?.trim()) notes.push(comment);
        comment = undefined;
      } else if (comment === undefined && BREAKS.test(name)) built.endLine();
    },
  };
  walk(html, budget, visitor, { html: true });
  built.endLine();
  return { blocks: built.blocks, notes };
}

/** Excel and LibreOffice keep the unrounded value beside the text. */
function valueOf(text: string, attributes: Attributes): Cell {
  const number = Number(attributes['x:num'] || attributes.sdval || NaN);
  const format = Number.isFinite(number) && /^[^⁰¹²³⁴-⁹]*$/.test(text) && formatShown(number, text);
  return format ? shownAs(number, format) : text;
}
