import { isDate } from './marks';
import { decimalMarkOf, splitQuantity, type DecimalMark } from './numbers';
import type { Placed } from './row-reader';
import { textOf, type Table } from './table';

const MOST_ITEMS = 12;
const SEPARATOR = /\s*(?:[/;|\\\n&]|,\s|\s(?:and|un|и)\s)\s*/;
const PAIR = /^(\d{1,4}),(\d{1,3})(\s?[^\d\s.,]*)$/;
/** The channels of one band lie within this of each other. */
const BAND_MHZ = 45;
const FREQUENCIES = ['frequency', 'downlink', 'uplink'];

/** A cell's values, one where it is no list, or null where "270,30" may be one value or two. */
export type Items = string[] | null;

/** Tells lists from numbers, by what the rest of the table shows of its decimals. */
export class Lists {
  private mark?: { found: DecimalMark };
  private readonly decimals = new Map<string, boolean>();

  constructor(
    private readonly table: Table,
    private readonly positions: readonly Placed[],
  ) {}

  /** `sectors` is how the row lists its azimuths, if it does. */
  itemsOf(text: string, column: Placed, sectors?: { count: number; byCommas: boolean }): Items {
    const whole = [text];
    if (text.length > 200 || isDate(text)) return whole;
    const { meaning } = column;
    const pair = PAIR.exec(text);
    if (pair && meaning !== 'pattern') {
      const isList = this.isPairList(pair[1]!, pair[2]!, column, sectors?.count === 2 && sectors.byCommas);
      return isList ? [pair[1]! + pair[3]!, pair[2]! + pair[3]!] : isList === null ? null : whole;
    }
    let items = text.replace(/[;,]$/, '').split(SEPARATOR);
    if (meaning === 'pattern') return items.length === sectors?.count ? items : whole;
    if (items.length === 1) {
      const byCommas = text.split(',');
      const others = text.split(
        meaning === 'azimuth' ? /\s+(?=\d)|(?<=\d)[-–+](?=\d)/ : /(?<=\d)(?:\s+|\s*\+\s*)(?=\d)/,
      );
      const isThousands = meaning !== 'azimuth' && /^\d{1,2}([ ,]\d{3})+(?!\d)/.test(text);
      if (isThousands) return whole;
      if (byCommas.length > 2 || (byCommas.length === 2 && byCommas.every((item) => /\.\d{1,2}$|°$/.test(item))))
        items = byCommas;
      // "27 30" may be degrees and minutes, and "0-90" an arc.
      else if (
        meaning === 'azimuth'
          ? others.length > 2 || /^\d+°?\s+(?:[6-9]\d|\d{3})°?$/.test(text)
          : others.length === sectors?.count
      )
        items = others;
    }
    const isValue = (item: string): boolean => /^(?:[-−+]?\d|[-–—]$|omni)/i.test(item);
    // "23 dBm/5 MHz" is no list.
    const units = new Set(items.map((item) => splitQuantity(item)?.unit).filter((unit) => unit !== undefined));
    if (items.length > MOST_ITEMS || !items.every(isValue) || units.size > 1) return whole;
    const unit = /\d(\s*\p{L}+)$/u.exec(items.at(-1)!)?.[1] ?? '';
    return items.map((item) => (/\d$/.test(item) ? item + unit : item));
  }

  private isPairList(first: string, second: string, column: Placed, besidePair: boolean): boolean | null {
    const [one, other] = [Number(first), Number(second)];
    if (column.meaning === 'azimuth') {
      if (other > 360 || other === 0 || second.length === 1)
        return second === '0' && one > 0 && this.pointed() && this.noTenths(column) ? null : false;
      if (this.hasDecimals(column, second.length)) return false;
      if (second.length === 3) return other >= 100 || null;
      const isQuarter = other % 25 === 0;
      if (this.pointed()) return isQuarter || other < 10 ? null : true;
      return other % 5 === 0 && other >= 10 && !isQuarter ? null : false;
    }
    if (FREQUENCIES.includes(column.meaning)) {
      if (Math.abs(one - other) > BAND_MHZ || second.length < 3 || this.hasDecimals(column, 3)) return false;
      return this.pointed() || (other % 25 === 0 ? false : null);
    }
    if (!besidePair) return false;
    if (this.pointed()) return true;
    const isSmall = ['tilt', 'loss', 'service_radius'].includes(column.meaning);
    return second.length > 1 || (isSmall && other !== 5 && other !== 0) ? null : false;
  }

  /** The coordinates have decimal points, so a comma is hardly one. */
  private pointed(): boolean {
    this.mark ??= {
      found: decimalMarkOf(
        this.table.rows.flatMap(({ cells }) =>
          this.positions.flatMap(({ index }) => (typeof cells[index] === 'string' ? textOf(cells[index]) : [])),
        ),
      ),
    };
    return this.mark.found === '.';
  }

  private noTenths(column: Placed): boolean {
    return !this.hasDecimals(column, 1);
  }

  /** Some cell of the column has so many decimals and can be no list. */
  private hasDecimals({ index, meaning }: Placed, places: number): boolean {
    const key = `${index} ${places}`;
    const proves = (text: string): boolean => {
      const [, first, second = ''] = PAIR.exec(text) ?? [];
      const part = Number(second);
      if (second.length !== places) return false;
      if (meaning !== 'azimuth') return Math.abs(Number(first) - part) > BAND_MHZ;
      return places === 1 ? part > 0 : part === 0 || part > 360 || (places === 2 && part % 5 !== 0 && !this.pointed());
    };
    if (!this.decimals.has(key))
      this.decimals.set(
        key,
        this.table.rows.some(({ cells }) => proves(textOf(cells[index]))),
      );
    return this.decimals.get(key)!;
  }
}
