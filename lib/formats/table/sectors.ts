import { Lists } from './lists';
import type { Meaning } from './meanings';
import { isDigit, plainNumber } from './numbers';
import type { Placed, RowReader } from './row-reader';
import { OF_SECTOR } from './sector-labels';
import { textOf, type Cell, type Table } from './table';

const OF_CHANNEL: Meaning[] = ['frequency', 'downlink', 'uplink', 'lower_edge', 'upper_edge', 'band_edges'];
/** From a channel's downlink to its uplink. */
const DUPLEX_MHZ = [41, 45, 55];
const [COMMA, POINT] = [0x2c, 0x2e];

/** One of the stations that a row holds. */
export interface Sector {
  /** Added to the row's id. */
  label: string;
  cells: readonly Cell[];
}

/** Makes a station of each sector and channel in a row, whether they stand in columns of their own or in lists. */
export class Sectors {
  private readonly columns: Placed[];
  private readonly numbered: Placed[];
  private readonly lists: Lists;

  constructor(
    table: Table,
    private readonly row: RowReader,
  ) {
    const of = (meanings: readonly Meaning[]): Placed[] =>
      meanings.flatMap((meaning) => row.columns.get(meaning) ?? []);
    this.columns = of(OF_SECTOR);
    this.numbered = this.columns.filter(({ sector }) => sector !== undefined);
    this.lists = new Lists(table, of(['latitude', 'longitude']));
  }

  /** Of the reader's present row. Undefined where it is a single station as it stands. */
  split(): Sector[] | undefined {
    if (this.numbered.length === 0 && !this.mayList()) return undefined;
    const { cells } = this.row;
    const sectors = this.byColumns().flatMap((sector) => {
      this.row.cells = sector.cells;
      return this.byLists().map((own) => ({ ...own, label: [sector.label, own.label].filter(Boolean).join('.') }));
    });
    this.row.cells = cells;
    return sectors.length > 1 ? sectors : undefined;
  }

  /** Most cells are a plain figure, such as 796 or 52,5, and are passed at a glance. */
  private mayList(): boolean {
    const { cells } = this.row;
    for (const { index, meaning } of this.columns) {
      const cell = cells[index];
      if (typeof cell !== 'string') continue;
      for (let at = 1; at < cell.length; at++) {
        const code = cell.charCodeAt(at);
        if (isDigit(code) || code === POINT) continue;
        if (code !== COMMA || at !== cell.length - 2 || meaning === 'azimuth') return true;
      }
    }
    return false;
  }

  private byColumns(): Sector[] {
    const { cells } = this.row;
    const numbersOf = (columns: Placed[]): number[] =>
      [...new Set(columns.map(({ sector }) => sector!))].sort((a, b) => a - b);
    const channels = this.numbered.filter(({ meaning }) => OF_CHANNEL.includes(meaning));
    const azimuths = this.numbered.filter(({ meaning }) => meaning === 'azimuth');
    // Channels that are not numbered as the sectors are radiate from every sector.
    const crossed =
      channels.length > 0 &&
      azimuths.length > 0 &&
      (String(numbersOf(channels)) !== String(numbersOf(azimuths)) ||
        channels.some(({ heading }) => /carrier|nesēj|несущ/i.test(heading)));
    const goesWithChannel = (column: Placed): boolean => {
      const own = String(numbersOf(this.numbered.filter(({ meaning }) => meaning === column.meaning)));
      const isAlike = own === String(numbersOf(channels));
      return (
        channels.includes(column) ||
        (isAlike && (column.meaning === 'bandwidth' || own !== String(numbersOf(azimuths))))
      );
    };
    const sets = crossed
      ? [this.numbered.filter((column) => !goesWithChannel(column)), this.numbered.filter(goesWithChannel)]
      : [this.numbered];
    let sectors: Sector[] = [{ label: '', cells }];
    for (const set of sets) {
      const filled = set.filter((column) => this.row.cell(column) !== undefined);
      // A site's own figure stands for its sectors where they give none.
      const given = filled.filter(
        (column) => column.sector !== 0 || filled.some((other) => other !== column && other.meaning === column.meaning),
      );
      const used = numbersOf(given);
      if (used.length < 2) continue;
      // A sector left without an effective height would be judged by its mast alone.
      const heights = given.filter(({ meaning }) => meaning === 'effective_height');
      if (heights[0] && numbersOf(heights).length < used.length)
        this.row.fault('station-list-length', heights[0], { count: heights.length });
      sectors = sectors.flatMap((sector) =>
        used.map((number) => {
          const own = [...sector.cells];
          for (const column of given) if (column.sector !== number) own[column.index] = undefined;
          return { label: sector.label ? `${sector.label}.${number}` : String(number), cells: own };
        }),
      );
    }
    return sectors;
  }

  private byLists(): Sector[] {
    const { row } = this;
    const whole = [{ label: '', cells: row.cells }];
    const lists: { column: Placed; items: string[] }[] = [];
    let sectors: { count: number; byCommas: boolean } | undefined;
    const faults = row.problems.length;
    // The azimuth comes first, and tells how to read the others.
    for (const column of this.columns.filter(({ index }) => typeof row.cells[index] === 'string')) {
      const text = textOf(row.cell(column));
      if (!Number.isNaN(plainNumber(text))) continue;
      const items = this.lists.itemsOf(text, column, sectors);
      if (!items) row.fault('station-list-or-decimal', column);
      if (!items || items.length === 1) continue;
      if (column.meaning === 'azimuth')
        sectors = { count: items.length, byCommas: /\d,\d/.test(text) && !/[/;|\s]/.test(text) };
      lists.push({ column, items });
    }
    const channels = lists.find(({ column }) => OF_CHANNEL.includes(column.meaning));
    const [sectorCount = 1, channelCount = 1] = [sectors?.count, channels?.items.length];
    if (channels) {
      const figures = channels.items.map((item) => parseFloat(item.replace(',', '.')));
      if (figures.some((one) => figures.some((other) => DUPLEX_MHZ.includes(Math.round((one - other) * 1000) / 1000))))
        row.fault('station-other-link', channels.column);
      // As many different channels as sectors: one for each, or all from every one?
      else if (channelCount === sectorCount && new Set(channels.items).size === channelCount)
        row.fault('station-lists-unpaired', channels.column);
    }
    for (const { column, items } of lists) {
      const fits = items.length === sectorCount || items.length === channelCount;
      if (fits) continue;
      if (column.meaning === 'effective_height' && !sectors) lists.find((list) => list.column === column)!.items = [];
      else row.fault('station-list-length', column, { count: items.length });
    }
    if (row.problems.length > faults || sectorCount * channelCount === 1) return whole;
    const crossed = sectorCount !== channelCount;
    const idColumn = row.filled('id');
    const ids = idColumn ? textOf(row.cell(idColumn)).split(/\s*[,;\n]\s*/) : [];
    const count = crossed ? sectorCount * channelCount : sectorCount;
    return Array.from({ length: count }, (_, at) => {
      const [sector, channel] = crossed ? [Math.floor(at / channelCount), at % channelCount] : [at, at];
      const cells = [...row.cells];
      for (const { column, items } of lists)
        if (items.length > 0) cells[column.index] = items[items.length === sectorCount ? sector : channel];
      if (ids.length === count) cells[idColumn!.index] = ids[at];
      const label = sectorCount > 1 && channelCount > 1 && crossed ? `${sector + 1}.${channel + 1}` : String(at + 1);
      return { label: ids.length === count ? '' : label, cells };
    });
  }
}
