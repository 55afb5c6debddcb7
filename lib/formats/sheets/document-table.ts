import { Refusal } from '@/lib/i18n/problem';
import { meaningsIn } from '../table/headings';
import { MOST_ROWS, tooManyStations } from '../table/limits';
import { filled, type OpenOptions, type TableContent, type TableRow } from '../table/table';
import { headerIn, linesOf, type Block } from './blocks';
import { joinSheets } from './book';
import type { Budget } from './budget';
import { holdsPosition, noteRow } from './sheet';

const MOST_TITLE_ROWS = 10;
const CONTINUED = /^\W*\d*\W*$|continu|turpin|продолж|окончан/i;
const FOOTNOTE = /^([*†⁰¹²³⁴-⁹]|\d\)|notes?\b|piezīm|примеч)/i;

export interface DocumentContent {
  blocks: Block[];
  /** Footnotes, comments, and the heads and feet of pages. */
  notes?: string[];
  /** Files within the document, which are not read. */
  embedded?: string[];
}

interface Section {
  name: string;
  hidden?: boolean;
  above: string[];
  rows: TableRow[];
  header?: string;
}

const lineOf = ({ cells }: TableRow): string => [...new Set(filled(cells))].join(' ');
const holdsStation = (row: TableRow): boolean => filled(row.cells).length > 2 && holdsPosition(lineOf(row));
/** Headings with no position among them, as where a wide table is cut in two. */
const namesFigures = ({ cells }: TableRow): boolean => meaningsIn(cells).size >= 3;
const holdsFigures = ({ cells }: TableRow): boolean =>
  filled(cells).filter((text) => /^-?[\d.,]+$/.test(text)).length > 3;
const isNumbering = ({ cells }: TableRow): boolean =>
  filled(cells).length > 3 && filled(cells).every((text, index) => text === String(index + 1));

/** A line of text stands in no table, and has no number. */
const rowsAsWritten = (block: Block, index: number): TableRow[] =>
  typeof block === 'string' ? [{ row: 0, cells: [block] }] : block.rows.map((row) => ({ ...row, sheet: `#${index}` }));

/** Each table of stations is read as a sheet, named by its number, with the text round it as its title and notes. */
export function documentTable(
  { blocks, notes = [], embedded = [] }: DocumentContent,
  budget: Budget,
  options: OpenOptions,
): TableContent {
  const tables = blocks.filter((block) => typeof block !== 'string');
  if (tables.length === 0) throw new Refusal('invalid', { code: 'station-file-no-table' });
  if (options.asWritten) return { headings: [], rows: [...blocks, ...notes].flatMap(rowsAsWritten) };
  const headers = new Map(
    tables.map((table) => {
      budget.checkTime();
      return [table, headerIn(table.rows)];
    }),
  );
  // With no header anywhere, a person maps the columns of the widest table.
  const widest = [...headers.values()].some(Boolean)
    ? undefined
    : tables.reduce((a, b) => (b.columns > a.columns ? b : a));
  const sections: Section[] = [];
  let lines: string[] = [];
  let [count, width] = [0, 0];
  for (const block of blocks) {
    if (typeof block === 'string') {
      lines.push(block);
      continue;
    }
    count++;
    const last = sections.at(-1);
    const headerRow = headers.get(block);
    const header = headerRow && lineOf(headerRow);
    const goesOn = lines.every((line) => CONTINUED.test(line) && line.length < 80);
    const hasHeadings = block.rows.slice(0, 3).some((row) => namesFigures(row) && !holdsStation(row));
    const isRest = header ? header === last?.header && goesOn : block.columns === width && !hasHeadings;
    if (last && isRest) {
      const end = last.rows.at(-1)!.row;
      for (const line of lines) last.rows.push(noteRow(end, line));
      for (const row of block.rows) if (header || !isNumbering(row)) last.rows.push({ ...row, row: end + row.row });
      if (last.rows.length > MOST_ROWS) throw tooManyStations();
    } else if (
      header ||
      hasHeadings ||
      (last && block.rows.some(holdsFigures)) ||
      block === widest ||
      block.rows.some(holdsStation)
    ) {
      // Between two tables, the last line is the next one's caption, and a footnote belongs to the one before.
      const end = last?.rows.at(-1)!.row ?? 0;
      for (const [index, line] of lines.entries())
        if (index < lines.length - 1 || FOOTNOTE.test(line)) last?.rows.push(noteRow(end, line));
      const above = last ? lines.filter((line) => !FOOTNOTE.test(line)) : lines;
      sections.push({ name: String(count), above, rows: [...block.rows], header });
      width = block.columns;
    } else {
      // A letterhead, a legend or the signatures.
      for (const line of linesOf(block)) lines.push(line);
      continue;
    }
    lines = [];
  }
  const rowsOf = (section: Section): TableRow[] => {
    const { above, rows } = section;
    if (rows.length === 0) return [];
    // What opens or closes the document may speak of all its tables.
    const opening = section === sections[0] ? [] : sections[0]!.above;
    const below = [...opening, ...lines, ...notes];
    budget.spend(below.length, below.join('').length);
    const title = [above.slice(0, -MOST_TITLE_ROWS).join('\n'), ...above.slice(-MOST_TITLE_ROWS)].filter(Boolean);
    const end = rows.at(-1)!.row;
    return [
      ...title.map((line) => ({ row: 0, cells: [line] })),
      ...rows,
      ...below.map((line, index) => noteRow(end + index + 1, line)),
    ];
  };
  const unread = embedded.map((name): Section => ({ name, hidden: true, above: [], rows: [] }));
  return joinSheets([...sections, ...unread], rowsOf, options);
}
