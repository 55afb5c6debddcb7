import { textOf, type Cell, type DateOrder } from './table';
import { fold } from './wording';

const MONTHS = [
  'jan|янв',
  'feb|фев',
  'mar|мар',
  'apr|апр',
  'ma[iy]|ма[ия]',
  'jun|июн',
  'jul|июл',
  'aug|авг',
  'sep|сен',
  'o[ck]t|окт',
  'nov|ноя',
  'dec|дек',
].map((stems) => new RegExp(`(?<!\\p{L})(?:${stems})`, 'u'));
const TIME = /(?:T|,?\s+)\d{1,2}:\d{2}(?::\d{2}(?:[.,]\d+)?)?\s*(?:[ap]m)?\s*(?:Z|UTC|[+-]\d{2}:?\d{2})?$/i;
const YEAR_LAST = /^(\d{1,2})([./-]) ?(\d{1,2})\2 ?(\d{4}|\d{2})$/;
const SERIAL_OF_1970 = 25_569;
const LONGEST_DATE = 60;

const bare = (cell: Cell): string =>
  textOf(cell)
    .slice(0, LONGEST_DATE)
    .replace(TIME, '')
    .replace(/\s?(г|g)?\.?$/, '');
const fullYear = (year: string): string => (year.length > 2 ? year : `${Number(year) < 70 ? 20 : 19}${year}`);
const dayOf = (year: string, month: string, day: string): string =>
  `${fullYear(year)}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

/** 26-03-15 may be 15 March 2026. */
const mayBeginWithYear = (text: string): boolean => /^(19|[23]\d)-\d\d-\d\d$/.test(text);

/** A spreadsheet's count of days. */
export function dayOfSerial(serial: number): string {
  return new Date(Math.floor(serial - SERIAL_OF_1970 + 1e-8) * 86_400_000).toISOString().slice(0, 10);
}

/** The order that a column's dates with slashes or dashes prove, by a day above 12. */
export function dateOrderOf(cells: readonly Cell[]): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const cell of cells) {
    const match = cell ? YEAR_LAST.exec(bare(cell)) : null;
    if (!match || match[2] === '.' || mayBeginWithYear(match[0])) continue;
    if (Number(match[1]) > 12) orders.add('dmy');
    if (Number(match[3]) > 12) orders.add('mdy');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

export function needsDateOrder(cells: readonly Cell[]): boolean {
  return cells.some((cell) => cell && readDay(cell, undefined) === null) && !dateOrderOf(cells);
}

/** YYYY-MM-DD; null where the order of its parts is open; the cell itself where it is no date. */
export function readDay(cell: Cell, order: DateOrder | undefined): Cell {
  const text = bare(cell);
  const iso = /^(\d{4})[./-] ?(\d{1,2})[./-] ?(\d{1,2})$/.exec(text) ?? /^(\d{4})(\d{2})(\d{2})$/.exec(text);
  if (iso) return dayOf(iso[1]!, iso[2]!, iso[3]!);
  if (/^[2-6]\d{4}([.,]\d+)?$/.test(text)) return dayOfSerial(parseInt(text));
  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  if (first && second && year) {
    if (!order && mayBeginWithYear(text)) return null;
    // Points are always day first, in Latvia and in Russia.
    if (mark === '.' || Number(first) > 12 || Number(first) === Number(second)) return dayOf(year, second, first);
    if (Number(second) > 12 || order === 'mdy') return dayOf(year, first, second);
    return order ? dayOf(year, second, first) : null;
  }
  const month = MONTHS.findIndex((name) => name.test(fold(text))) + 1;
  const [one, other, more] = text.match(/\d+/g) ?? [];
  if (!month || !one || !other || more) return cell;
  return one.length === 4 ? dayOf(one, String(month), other) : dayOf(other, String(month), one);
}
