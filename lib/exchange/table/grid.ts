import { Refusal } from '@/lib/i18n/problem';
import { POSITION, readHeader } from './header-rows';
import { isHeader, meaningsIn, readHeading } from './headings';
import { MOST_COLUMNS, MOST_CELLS, tooManyCells } from './limits';
import { filled, isEmpty, textOf, type Cell, type OpenOptions, type TableContent, type TableRow } from './table';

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
const TOTAL = /^(grand total|sub-?total|totals?|sum|count|average|kopā|kopa|pavisam|summa|итого?|всего)(?!\p{L})/iu;

/** Finds the stations of every grid, and lays them under one set of headings. */
export function joinGrids(grids: readonly Grid[], { anyHeader }: OpenOptions): TableContent {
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
  grids.forEach((grid, index) => {
    const start = starts[index]!;
    if (start >= 0) return table.add(grid, start, several ? grid.name : undefined);
    const station = grid.rows.slice(0, HEADER_WITHIN_ROWS).find(({ cells }) => looksLikeStations(cells));
    if (station)
      table.rows.push({ row: station.row, sheet: grid.name, cells: [], problem: { code: 'station-sheet-unread' } });
  });
  const sheets = grids.flatMap(({ name }, index) => (name === undefined ? [] : { name, read: starts[index]! >= 0 }));
  return { headings: table.headings, rows: table.rows, titles: table.titles, sheets };
}

function looksLikeStations(cells: readonly Cell[]): boolean {
  const positions = filled(cells).filter((text) => text.length < 30 && POSITION.test(text));
  return positions.length >= 2 || meaningsIn(cells).size >= 4;
}

class Joined {
  readonly headings: string[] = [];
  readonly rows: TableRow[] = [];
  readonly titles = new Map<string | undefined, string>();
  private headers = 0;

  add({ rows, countsCells, commaSeparated }: Grid, start: number, sheet: string | undefined): void {
    let title = '';
    for (const { row, cells } of rows.slice(0, start)) {
      // A station above the header would otherwise pass for a title.
      if (filled(cells).length > 4 && filled(cells).filter((text) => POSITION.test(text)).length >= 2)
        this.rows.push({ row, sheet, cells: [], problem: { code: 'station-above-header' } });
      else title += `${filled(cells).join(' ')}\n`;
    }
    this.titles.set(sheet, title);
    // Some programs end every row with a separator. In only some rows, it may come from a decimal comma.
    const leastCount = commaSeparated ? fewestCells(rows.slice(start + 1)) : Infinity;
    let places: number[] | undefined;
    let [width, needed, position] = [0, 0, 0];
    for (let index = start; index < rows.length; index++) {
      const row = rows[index]!;
      const { cells } = row;
      const placed = index > start && /\d/.test(textOf(cells[position]).slice(0, 4));
      // A further header may bring other units, so it starts a table of its own.
      if (index === start || (!placed && mayBeHeader(cells) && isHeader(cells))) {
        if (++this.headers > MOST_HEADERS * 4) throw tooManyCells();
        const { headings: own, last } = readHeader(rows, index, index === start);
        index = last;
        const meanings = own.map((heading) => readHeading(heading).meaning);
        width = own.length;
        needed = meanings.findLastIndex(Boolean) + 1;
        position = meanings.findIndex(
          (meaning) => meaning === 'latitude' || meaning === 'coordinates' || meaning === 'x',
        );
        places = this.placesOf(own);
        continue;
      }
      if (placed ? isSum(cells, position) : isRemark(cells)) continue;
      const tooMany = cells.length > width && (cells.length > leastCount || !cells.slice(width).every(isEmpty));
      if (countsCells && (cells.length < needed || tooMany))
        row.problem = { code: 'station-cell-count', values: { count: cells.length, expected: width } };
      if (sheet !== undefined) row.sheet = sheet;
      if (places) {
        row.cells = [];
        for (const [from, to] of places.entries()) row.cells[to] = cells[from];
      } else if (cells.length > width) cells.length = width;
      if (this.rows.push(row) * this.headings.length > MOST_CELLS) throw tooManyCells();
    }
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
  if (!TOTAL.test(textOf(cells[0]))) return false;
  const sum = Number(textOf(cells[position]).replace(',', '.'));
  return sum > 90 && !/\p{L}/u.test(filled(cells.slice(1)).join(''));
}

/** A total, a comment or a footnote, in a row that has no position. */
function isRemark(cells: readonly Cell[]): boolean {
  const texts = filled(cells);
  const [first = ''] = texts;
  if (texts.every((text) => /^[-=_+:|` ]+$/.test(text)) || texts.slice(0, 2).some((text) => TOTAL.test(text)))
    return true;
  if (texts.some((text) => POSITION.test(text.replace(/\d+\.\d+\.\d+/g, '')))) return false;
  return /^(#\s|\/\/|\*)/.test(first) || (new Set(texts).size === 1 && /\p{L}.*[\s:]|^#/u.test(first.slice(0, 200)));
}
