import { sectorsIn, stems } from './cues';
import { readHeading } from './headings';
import { isFigure, type Meaning } from './meanings';
import { notesIn } from './notes';
import type { Placed, RowReader } from './row-reader';
import { isAskedAbout, phraseOf, senseOf, type Clause } from './senses';
import { textOf, type ColumnMapping, type Table } from './table';
import { quoteNote } from './unclear';
import { COMMENTARY } from './vocabulary';

const MOST_REMEMBERED = 5000;
const MOST_SECTORS = 12;
/** Most remarks are addresses and names, and are passed over at a glance. */
const MAY_BEAR =
  /hz|гц|db|дб|\bft\b|feet|pēd|фут|power|rp\b|jaud|мощн|эи?им|height|augst|высот|azim|азим|beam|stara|ширин|gain|pastipr|усил|loss|zudum|потер|radi|rādi|радиус|tilt|noliec|наклон|fre[kq]|частот|port|порт|carrier|nesēj|несущ|branch|тракт|spe[ck]tr|спектр|mimo|\d ?tx|transmitters|raidītāji|передатчика|sea level|a?msl|\basl|jūras lī|моря|plane|plakn|плоскост|\d ?t ?\d/i;
const SECTOR_COUNT = stems(
  '(?:number|no|count) of sectors|sectors_|sector count|sektoru skaits|sektori_|(?:число|количество|кол во) секторов|секторов_|секторность',
);

/** Finds what a row's unread cells, and the footnotes that its labels call, say of its figures. */
export class Remarks {
  private readonly unread: Placed[];
  private readonly counts: Placed[];
  private readonly figures: Placed[];
  private readonly known = new Map<string, { clauses: Clause[]; figures: Placed[] }>();
  private sites?: Map<string, number>;

  constructor(
    private readonly table: Table,
    private readonly columns: readonly ColumnMapping[],
    private readonly row: RowReader,
  ) {
    this.unread = columns.flatMap((column, index) =>
      // A count of transmitters is asked about as a column, and the answer stands.
      column.meaning ||
      column.byCells ||
      COMMENTARY.has(column.heading.toLowerCase()) ||
      readHeading(column.heading).resembles === 'transmitter_count'
        ? []
        : { ...column, meaning: 'name' as const, index },
    );
    this.counts = this.unread.filter(({ heading }) => SECTOR_COUNT.test(phraseOf(heading)));
    this.figures = [...row.columns.values()].flat().filter(({ meaning }) => isFigure(meaning));
  }

  /** Of the reader's present row, which holds so many `stations`. */
  check(stations: number): void {
    const { row } = this;
    if (this.unread.length === 0 && !row.notes && !this.table.sectors) return;
    for (const column of this.unread) {
      const cell = row.cells[column.index];
      if (typeof cell === 'string' && MAY_BEAR.test(cell)) this.judge(cell, column);
    }
    for (const index in row.notes) {
      const column = this.columns[Number(index)];
      if (column && !(column.meaning && isFigure(column.meaning)))
        this.judge(row.notes[Number(index)]!, { ...column, meaning: 'name', index: Number(index) });
    }
    const azimuth = row.filled('azimuth');
    if (azimuth) this.checkSectors(stations, azimuth);
  }

  /** A site said to have three sectors is not judged by one. */
  private checkSectors(stations: number, azimuth: Placed): void {
    const { row } = this;
    const isShort = (count: number): boolean =>
      count > stations && count <= MOST_SECTORS && count > this.rowsAtSite() * stations;
    for (const column of this.unread) {
      const text = textOf(row.cells[column.index]);
      const isCount = this.counts.includes(column);
      const count = isCount ? Number(text) : /se[ck]t|сект/i.test(text) ? sectorsIn(phraseOf(text.slice(0, 500))) : 0;
      if (isShort(count)) return row.fault('station-sectors-missing', column, { text: count });
    }
    const { sectors } = this.table;
    if (sectors && isShort(sectors.count))
      row.fault('station-sectors-missing', azimuth, { heading: quoteNote(sectors.note), text: sectors.count });
  }

  private judge(text: string, source: Placed): void {
    const { row } = this;
    const bears = (clauses: Clause[], column: Placed, value?: number): boolean => {
      const sense = senseOf(clauses, column, 'loose', value);
      const stated = column.meaning === 'gain' ? row.options.gainUnit : row.options.powerUnit;
      return (
        sense === 'doubt' || (sense !== undefined && !(isAskedAbout(column.meaning) && sense === (stated ?? sense)))
      );
    };
    if (!this.known.has(text)) {
      if (this.known.size === MOST_REMEMBERED) this.known.clear();
      const clauses = notesIn(text).flatMap((note) => note.clauses);
      const values = [
        undefined,
        ...clauses.flatMap(({ figures }) => figures.slice(0, 4).map(({ value }) => value)),
      ].slice(0, 9);
      this.known.set(text, {
        clauses,
        figures: this.figures.filter((column) => values.some((value) => bears(clauses, column, value))),
      });
    }
    const { clauses, figures } = this.known.get(text)!;
    const isSpare = ({ meaning }: Placed): boolean =>
      ['transmitter_power', 'power', 'gain', 'loss'].includes(meaning) &&
      (row.filled('eirp') ?? row.filled('erp')) !== undefined;
    const figure = figures.find((column) => {
      const cell = row.cell(column);
      return (
        cell !== undefined && !isSpare(column) && bears(clauses, column, parseFloat(textOf(cell).replace(',', '.')))
      );
    });
    if (figure) row.fault('station-remark-bears', source, { note: quoteNote(text), other: quoteNote(figure.heading) });
  }

  private rowsAtSite(): number {
    const meanings: Meaning[] = ['latitude', 'longitude', 'coordinates', 'x', 'y'];
    const position = meanings.flatMap((meaning) => this.row.columns.get(meaning) ?? []);
    // The antennas of one mast may be placed a few metres apart.
    const siteOf = (cells: readonly unknown[]): string =>
      position.map(({ index }) => textOf(cells[index]).replace(/^(\d\d[.,]\d\d)\d+$/, '$1')).join(' ');
    if (!this.sites) {
      this.sites = new Map();
      for (const { cells } of this.table.rows) this.sites.set(siteOf(cells), (this.sites.get(siteOf(cells)) ?? 0) + 1);
    }
    return this.sites.get(siteOf(this.row.cells)) ?? 1;
  }
}
