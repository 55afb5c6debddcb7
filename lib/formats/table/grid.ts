import { datumMentioned, namesShiftedDatum } from '@/lib/geo/datums';
import { Refusal } from '@/lib/i18n/problem';
import { POSITION, readHeader, type Header } from './header-rows';
import { isHeader, meaningsIn, readHeading } from './headings';
import { MOST_COLUMNS, MOST_CELLS, tooManyCells } from './limits';
import { annotate, mayBear, noDataIn, notesIn, sectorsOfEverySite, type Note } from './notes';
import { isDigit } from './numbers';
import { filled, isEmpty, textOf, type Cell, type OpenOptions, type TableContent, type TableRow } from './table';
import { COMMENTARY } from './vocabulary';

/** The rows of a text or a sheet that are not empty, header and all. */
export interface Grid {
  name?: string;
  rows: TableRow[];
  /** In a text, a cell too many or too few shifts the values into the wrong columns. */
  countsCells?: boolean;
  commaSeparated?: boolean;
}

export const HEADER_WITHIN_ROWS = 50;
const MOST_HEADERS = 500;
const MOST_NOTES = 200;
const TOTAL = /^(grand total|sub-?total|totals?|sum|count|average|kopā|kopa|pavisam|summa|итого?|всего)(?!\p{L})/iu;

/** Finds the stations of every grid, and lays them under one set of headings. */
export function joinGrids(grids: readonly Grid[], { anyHeader, asWritten }: OpenOptions): TableContent {
  if (asWritten)
    return { headings: [], rows: grids.flatMap(({ name, rows }) => rows.map((row) => ({ ...row, sheet: name }))) };
  const table = new Joined();
  const starts = grids.map(({ rows }) => rows.slice(0, HEADER_WITHIN_ROWS).findIndex(({ cells }) => isHeader(cells)));
  if (starts.every((start) => start < 0)) {
    const first = grids.findIndex(({ rows }) => rows.length > 0);
    if (first < 0) throw new Refusal('invalid', { code: 'station-file-empty' });
    if (!anyHeader) throw new Refusal('invalid', { code: 'station-file-no-header' });
    const widths = grids[first]!.rows.slice(0, HEADER_WITHIN_ROWS).map(({ cells }) => filled(cells).length);
    starts[first] = widths.indexOf(Math.max(...widths));
  }
  const several = starts.filter((start) => start >= 0).length > 1;
  // A sheet with no table may be the key to the others.
  const key = grids.flatMap(({ name = '', rows }, index) =>
    starts[index]! < 0 && !COMMENTARY.has(name.toLowerCase()) && rows.length <= HEADER_WITHIN_ROWS
      ? rows.map(({ cells }) => lineOf(cells))
      : [],
  );
  grids.forEach((grid, index) => {
    const start = starts[index]!;
    if (start >= 0) return table.add(grid, start, several ? grid.name : undefined, key);
    const station = grid.rows.slice(0, HEADER_WITHIN_ROWS).find(({ cells }) => looksLikeStations(cells));
    if (station)
      table.rows.push({ row: station.row, sheet: grid.name, cells: [], problem: { code: 'station-sheet-unread' } });
  });
  const sheets = grids.flatMap(({ name }, index) => (name === undefined ? [] : { name, read: starts[index]! >= 0 }));
  const { headings, rows, titles, noData, sectors } = table;
  return { headings, rows, titles, sheets, ...(noData.length > 0 && { noData }), ...(sectors && { sectors }) };
}

/** A merged cell says its text once. */
const lineOf = (cells: readonly Cell[]): string => [...new Set(filled(cells))].join(' ');

/** The rows under one header. */
interface Section extends Header {
  rows: TableRow[];
}

function looksLikeStations(cells: readonly Cell[]): boolean {
  const positions = filled(cells).filter((text) => text.length < 30 && POSITION.test(text));
  return positions.length >= 2 || meaningsIn(cells).size >= 4;
}

class Joined {
  readonly headings: string[] = [];
  readonly rows: TableRow[] = [];
  readonly titles = new Map<string | undefined, string>();
  readonly noData: number[] = [];
  sectors: TableContent['sectors'];
  private headers = 0;
  private notedCells = 0;

  add(grid: Grid, start: number, sheet: string | undefined, key: readonly string[]): void {
    let title = '';
    for (const { row, cells } of grid.rows.slice(0, start)) {
      // A station above the header would otherwise pass for a title.
      if (filled(cells).length > 4 && filled(cells).filter((text) => POSITION.test(text)).length >= 2)
        this.rows.push({ row, sheet, cells: [], problem: { code: 'station-above-header' } });
      else title += `${filled(cells).join(' ')}\n`;
    }
    const { sections, remarks } = this.sectionsOf(grid, start);
    const lines = [
      ...new Set([...sections.flatMap(({ titles }) => titles), ...remarks, grid.name ?? '', ...key]),
    ].filter(Boolean);
    const text = lines.join('\n');
    // The title's own datum is not put in doubt by a note that names a like one.
    this.titles.set(sheet, datumMentioned(title) && !namesShiftedDatum(text) ? title : `${title}${text}`);
    this.noData.push(...new Set(noDataIn(text)));
    this.sectors ??= sectorsOfEverySite(lines);
    const notes = bearingNotes(lines);
    for (const section of sections) {
      if ((this.notedCells += notes.length * section.headings.length) > MOST_CELLS / 10) throw tooManyCells();
      // Among several tables, only a table's own title is surely about it.
      const sure = new Set([...section.titles, ...(sections.length === 1 ? remarks : [])]);
      const own = notes.map(([line, note]): [Note, boolean] => [note, sure.has(line)]);
      const places = this.placesOf(own.length > 0 ? annotate(section.headings, section.rows, own) : section.headings);
      for (const row of section.rows) {
        const { cells, notes: called } = row;
        if (sheet !== undefined) row.sheet = sheet;
        if (places) {
          row.cells = [];
          for (const [from, to] of places.entries()) row.cells[to] = cells[from];
          if (called)
            row.notes = Object.fromEntries(places.flatMap((to, from) => (called[from] ? [[to, called[from]]] : [])));
        } else if (cells.length > section.headings.length) cells.length = section.headings.length;
        if (this.rows.push(row) * this.headings.length > MOST_CELLS) throw tooManyCells();
      }
    }
  }

  private sectionsOf(
    { rows, countsCells, commaSeparated }: Grid,
    start: number,
  ): { sections: Section[]; remarks: string[] } {
    const sections: Section[] = [];
    const remarks = new Map<number, string>();
    // Some programs end every row with a separator. In only some rows, it may come from a decimal comma.
    const leastCount = commaSeparated ? fewestCells(rows.slice(start + 1)) : Infinity;
    let [width, needed, position, firstFree] = [0, 0, 0, 0];
    for (let index = start; index < rows.length; index++) {
      const row = rows[index]!;
      const { cells } = row;
      const placed = index > start && beginsWithFigure(cells[position]) && !isMergedLine(cells, position);
      // A further header may bring other units, so it starts a table of its own.
      if (index === start || (!placed && mayBeHeader(cells) && isHeader(cells))) {
        if (++this.headers > MOST_HEADERS * 4) throw tooManyCells();
        const header = readHeader(rows, index, firstFree);
        for (let at = firstFree; at < index; at++) remarks.delete(at);
        // What stood between two tables and seemed a station with no position is this one's upper heading.
        const earlier = sections.at(-1)?.rows ?? [];
        while (earlier.length > 0 && earlier.at(-1)!.row >= rows[firstFree]!.row) earlier.pop();
        sections.push({ ...header, rows: [] });
        index = header.last;
        firstFree = index + 1;
        const meanings = header.headings
          .map((heading) => readHeading(heading))
          .map(({ meaning, note }) => meaning ?? note);
        width = meanings.length;
        needed = meanings.findLastIndex(Boolean) + 1;
        position = meanings.findIndex(
          (meaning) => meaning === 'latitude' || meaning === 'coordinates' || meaning === 'x',
        );
        continue;
      }
      if (placed ? isSum(cells, position) : isRemark(cells)) {
        const isTotal = TOTAL.test(filled(cells)[0] ?? '') && /^[\d\s.,-]+$/.test(filled(cells).at(-1)!);
        if (!placed && !isTotal) remarks.set(index, lineOf(cells));
        continue;
      }
      // It is rejected as a station with no position, but it may be a note that a separator has cut up.
      if (
        !placed &&
        filled(cells).length <= 4 &&
        filled(cells)
          .slice(1)
          .every((text) => /\p{L}/u.test(text))
      )
        remarks.set(index, lineOf(cells));
      const tooMany = cells.length > width && (cells.length > leastCount || !cells.slice(width).every(isEmpty));
      if (countsCells && (cells.length < needed || tooMany))
        row.problem = { code: 'station-cell-count', values: { count: cells.length, expected: width } };
      sections[sections.length - 1]!.rows.push(row);
      if (placed || !isGroupRow(cells)) firstFree = index + 1;
    }
    return { sections, remarks: [...remarks.values()] };
  }

  /** Where each heading stands among all of them; nothing where that is its own place. */
  private placesOf(own: string[]): number[] | undefined {
    const taken = new Set<number>();
    for (const heading of own) {
      const place = this.headings.findIndex((other, index) => other === heading && !taken.has(index));
      taken.add(place < 0 ? this.headings.push(heading) - 1 : place);
    }
    if (this.headings.length > MOST_COLUMNS) throw tooManyCells();
    const places = [...taken];
    return places.every((place, index) => place === index) ? undefined : places;
  }
}

/** Each line's notes. Headings of regions and the like, of which a long list has many, can bear on nothing. */
function bearingNotes(lines: readonly string[]): [line: string, note: Note][] {
  const notes = lines.flatMap((line) =>
    notesIn(line).flatMap((note) => (mayBear(note) ? [[line, note] as [string, Note]] : [])),
  );
  if (notes.length > MOST_NOTES)
    throw new Refusal('too-large', { code: 'station-file-many-notes', values: { maximum: MOST_NOTES } });
  return notes;
}

function beginsWithFigure(cell: Cell): boolean {
  return (
    typeof cell === 'number' ||
    (typeof cell === 'string' && (isDigit(cell.charCodeAt(0)) || /\d/.test(cell.trim().slice(0, 4))))
  );
}

/** A note merged across the table fills even the column of latitudes. */
function isMergedLine(cells: readonly Cell[], position: number): boolean {
  const cell = cells[position];
  return (
    typeof cell === 'string' &&
    cell === cells[position + 1] &&
    /\p{L}{3}/u.test(cell) &&
    new Set(filled(cells)).size === 1
  );
}

/** Words with gaps or repeats, and no figure. */
function isGroupRow(cells: readonly Cell[]): boolean {
  return (
    mayBeHeader(cells) &&
    new Set(filled(cells)).size <= cells.length / 2 &&
    !filled(cells).some((text) => POSITION.test(text)) &&
    filled(cells).some((text) => notesIn(text).some(mayBear))
  );
}

/** Of the rows that hold a station. */
function fewestCells(rows: readonly TableRow[]): number {
  let fewest = Infinity;
  for (const { cells } of rows)
    if (cells.length < fewest && cells.filter((cell) => /\d/.test(textOf(cell))).length >= 2 && !isRemark(cells))
      fewest = cells.length;
  return fewest;
}

function mayBeHeader(cells: readonly Cell[]): boolean {
  return !cells.some((cell) => /^[\d.,-]+$/.test(textOf(cell)));
}

/** A row of totals that adds up even the latitudes. */
function isSum(cells: readonly Cell[], position: number): boolean {
  // Nearly every row is passed by its latitude alone.
  const cell = cells[position];
  if (typeof cell === 'number' ? cell <= 90 : typeof cell === 'string' && cell[2] === '.' && cell[0] !== '9')
    return false;
  if (!TOTAL.test(textOf(cells[0]))) return false;
  const sum = Number(textOf(cell).replace(',', '.'));
  return sum > 90 && !/\p{L}/u.test(filled(cells.slice(1)).join(''));
}

/** A total, a comment or a footnote, in a row that has no position. */
function isRemark(cells: readonly Cell[]): boolean {
  const texts = filled(cells);
  const [first = ''] = texts;
  if (texts.every((text) => /^[-=_+:|` ]+$/.test(text)) || texts.slice(0, 2).some((text) => TOTAL.test(text)))
    return true;
  if (texts.some((text) => POSITION.test(text.replace(/\d+\.\d+\.\d+/g, '')))) return false;
  const isFootnote =
    new Set(texts).size <= 2 &&
    /^(?:\(?\d\)|\[\d\]|(?:notes?|piezīmes?|примечани[ея])[:.]?$)/i.test(first) &&
    /\p{L}/u.test(texts.at(-1)!);
  return (
    isFootnote ||
    /^(#\s|\/\/|[*†‡¹²³⁴-⁹⁽ᵃ-ᵛ])/.test(first) ||
    (new Set(texts).size === 1 && /\p{L}.*[\s:]|^#/u.test(first.slice(0, 200)))
  );
}
