import type { Budget } from '../sheets/budget';
import { htmlBlocks } from '../sheets/html';
import { readHeading } from '../table/headings';
import { MOST_COLUMNS, tooManyCells } from '../table/limits';
import { textOf, type TableRow } from '../table/table';
import { unitNamed } from '../table/units';

export type Pair = [name: string, value: string];

/** What a placemark's description says. */
export interface Description {
  common: Pair[];
  /** Where a table has several rows or columns of values, each is a station. */
  sectors: Pair[][];
  /** The lines that name no value. */
  remarks: string[];
}

const PAIR = /^[-•·\s]*(\p{L}[^:=]{0,80}?)\s*[:=](?!\/\/)\s*(.*)$/u;
const NEXT_PAIR = /[;,|]\s*(?=\p{L}[^:=;|]{0,60}[:=](?!\/\/))/u;
const LONGEST_LINE = 5000;

export class DescriptionReader {
  /** Every placemark repeats the same few names. */
  private readonly known = new Map<string, boolean>();

  constructor(private readonly budget: Budget) {}

  read(html: string): Description {
    const description: Description = { common: [], sectors: [], remarks: [] };
    // ArcGIS writes <Null> for no value. Viewers break plain text at its line ends.
    const text = html.replace(/<Null>|&lt;Null&gt;/g, '');
    const marked = /<(br|p|div|li|table)\b/i.test(text) ? text : text.replaceAll('\n', '<br>');
    for (const block of htmlBlocks(marked, this.budget, () => true).blocks) {
      if (typeof block === 'string') this.addLine(description, block);
      else this.addTable(description, block.rows);
      if (description.common.length > MOST_COLUMNS) throw tooManyCells();
    }
    return description;
  }

  isKnown(name: string): boolean {
    if (!/\p{L}/u.test(name)) return false;
    if (!this.known.has(name)) {
      if (this.known.size > 5000) this.known.clear();
      const { meaning, resembles } = readHeading(name);
      this.known.set(name, Boolean(meaning ?? resembles));
    }
    return this.known.get(name)!;
  }

  private addLine({ common, remarks }: Description, line: string): void {
    for (let rest = line; rest;) {
      const [, name, tail = ''] = (rest.length < LONGEST_LINE && PAIR.exec(rest)) || [];
      if (!name) return void remarks.push(rest);
      const next = NEXT_PAIR.exec(tail);
      common.push([name, tail.slice(0, next?.index).replace(/[;,]$/, '')]);
      rest = next ? tail.slice(next.index + next[0].length) : '';
    }
  }

  private addTable(description: Description, table: TableRow[]): void {
    const all = table.map(({ cells }) => Array.from(cells, textOf));
    const isLine = (cells: string[]): boolean => cells.length === 1 && !this.isKnown(cells[0]!);
    for (const [text = ''] of all.filter(isLine)) for (const line of text.split('\n')) this.addLine(description, line);
    const rows = all.filter((cells) => !isLine(cells));
    const [top = []] = rows;
    const count = (names: string[]): number => names.filter((name) => this.isKnown(name)).length;
    const namesRunAcross = rows.length > 1 && count(top) > count(rows.map(([name = '']) => name));
    const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    const [names = [], ...lists] = namesRunAcross
      ? rows
      : Array.from({ length: width }, (_, column) => rows.map((cells) => cells[column] ?? ''));
    const isUnits = (list: string[]): boolean =>
      list.some((text) => unitNamed(text)) && !list.some((text) => /^[-+]?\d/.test(text));
    const units = lists.length > 1 ? lists.find(isUnits) : undefined;
    const sectors = lists
      .filter((list) => list !== units)
      .map((list) =>
        Array.from({ length: Math.max(names.length, list.length) }, (_, index): Pair => {
          const unit = units?.[index]?.replace(/^[-–—]$/, '') ?? '';
          return [`${names[index]?.replace(/\s*[:=]$/, '') ?? '?'} ${unit}`.trim(), list[index] ?? ''];
        }),
      );
    // Two tables of sectors cannot be paired. As repeated columns, their figures are judged by whether they agree.
    if (sectors.length > 1 && description.sectors.length === 0) description.sectors = sectors;
    else for (const pairs of sectors) for (const pair of pairs) description.common.push(pair);
  }
}
