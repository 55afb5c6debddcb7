import { dayOfSerial } from './days';
import type { Cell } from './table';
import { unitNamed } from './units';

const LAST_SERIAL = 2_958_465;
const BUILT_IN_DAYS = ['14', '15', '16', '17', '22'];
const BUILT_IN_TIMES = ['20', '21', '46'];

/** What a cell's number format adds to its number. */
export interface NumberFormat {
  kind?: 'day' | 'time';
  /** As in `0.0" dBW"`, which shows a unit that the value does not hold. */
  unit?: string;
  /** Leading zeros make up this many. */
  digits?: number;
}

export function numberFormat(id: string, code: string | undefined): NumberFormat {
  if (code === undefined)
    return { kind: BUILT_IN_DAYS.includes(id) ? 'day' : BUILT_IN_TIMES.includes(id) ? 'time' : undefined };
  const [positive = ''] = code.slice(0, 255).split(';', 1);
  let words = '';
  const bare = positive.replace(/"([^"]*)"|\\(.)|[_*].|\[(?!h)[^\]]*\]|general/gi, (_, text?: string, one?: string) => {
    words += text ?? one ?? '';
    return '';
  });
  if (/[dy]/i.test(bare)) return { kind: 'day' };
  if (/h/i.test(bare)) return { kind: 'time' };
  // A unit that we do not know, such as dBm/MHz, must reach the reader too, to be refused there.
  const unit = words.trim();
  if (/\p{L}/u.test(unit) && (unitNamed(unit) || /dB|дБ|Hz|Гц/i.test(unit))) return { unit };
  return /^0{2,}$/.test(bare) ? { digits: bare.length } : {};
}

/** A number as its cell shows it, unrounded. */
export function shownAs(number: number, { kind, unit, digits }: NumberFormat, epochDays: number): Cell {
  // With a further zero, 1.125 cannot be taken for thousands.
  if (unit) return `${String(number).replace(/\.\d{3}$/, '$&0')} ${unit}`;
  if (number < 0 || number > LAST_SERIAL) return number;
  if (kind === 'day') return dayOfSerial(number + epochDays);
  if (kind === 'time') {
    // 57:03:00, typed for degrees, is stored as a time.
    const minutes = Number((number * 1440).toFixed(8));
    return `${Math.floor(minutes / 60)}:${(minutes % 60).toFixed(8)}`;
  }
  return digits && Number.isInteger(number) ? String(number).padStart(digits, '0') : number;
}
