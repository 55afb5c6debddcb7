import { dayOfSerial } from '../table/days';
import type { Cell } from '../table/table';
import { unitNamed } from '../table/units';

export const DAYS_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;
const BUILT_IN: [number[], string][] = [
  [[9, 10], '0%'],
  [[14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58], 'd'],
  [[18, 19, 20, 21, 46], 'h'],
  [[41, 42, 43, 44], '0;-0;-'],
];
const LITERAL = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[(?!h)[^\]]*\]/gi;

/** What a cell's number format adds to its number. */
export interface NumberFormat {
  kind?: 'day' | 'time';
  /** As in `0.0" dBW"`, which shows a unit that the value does not hold. */
  unit?: string;
  /** Leading zeros make up this many. */
  digits?: number;
  /** The power of ten by which the shown figure differs, as in `0.0,," MHz"` over a value in hertz. */
  exponent?: number;
  hidesZero?: boolean;
}

export interface CellStyle {
  format: NumberFormat;
  raised?: boolean;
  struck?: boolean;
}

export function numberFormat(id: number, stated: string | undefined): NumberFormat {
  const code = stated?.slice(0, 255) ?? BUILT_IN.find(([ids]) => ids.includes(id))?.[1];
  if (!code) return {};
  const sections = [...`${code};`.matchAll(/((?:"[^"]*"|\\.|[^;])*?);/g)].map(([, section = '']) => section);
  const ofZero = sectionOfZero(sections).replace(LITERAL, '$1$2');
  const hidesZero = !/0|general|standard|@/i.test(ofZero);
  const [positive = ''] = sections.filter((section) => !section.includes('[=0]'));
  const bare = positive.replace(LITERAL, '').replace(/general|standard/gi, '#');
  if (/[dy]|mmm/i.test(bare)) return { kind: 'day' };
  if (/h/i.test(bare)) return { kind: 'time' };
  let [before, after] = ['', ''];
  for (const { 1: text, 2: one, 3: currency, index } of positive.matchAll(LITERAL)) {
    const words = text ?? one ?? currency ?? '';
    if (/[0#?]|general/i.test(positive.slice(index).replace(LITERAL, ''))) before += words;
    else after += words;
  }
  const exponent = bare.includes('%') ? 2 : -3 * (/[0#?](,+)\s*$/.exec(bare)?.[1]?.length ?? 0);
  const unit = bare.includes('%') ? '%' : unitIn(before, after);
  return { unit, exponent, hidesZero, digits: /^0{2,}$/.test(bare) ? bare.length : undefined };
}

function sectionOfZero(sections: string[]): string {
  const conditions = sections.map((section) => /\[([<>=]+)(-?[\d.]+)\]/.exec(section));
  if (!conditions.some(Boolean)) return sections[2] ?? sections[0] ?? '';
  const sign = (limit: number): string => (limit > 0 ? '<' : limit < 0 ? '>' : '=');
  return sections[conditions.findIndex((match) => !match || match[1]!.includes(sign(Number(match[2]))))] ?? '0';
}

/** A unit that we do not know, such as dBm/MHz, must reach the reader too, to be refused there. */
function unitIn(before: string, after: string): string | undefined {
  const leading = before.trim();
  const isUnit = /\p{L}/u.test(leading) && (unitNamed(leading) || /dB|дБ|Hz|Гц/i.test(leading));
  const words = `${isUnit ? leading : ''} ${after}`.trim();
  return /\p{L}/u.test(words.replace('º', '')) ? words : undefined;
}

/** A number as its cell shows it, unrounded. A zero shown as a blank or a dash was not given. */
export function shownAs(value: number, format: NumberFormat, epochDays = 0): Cell {
  const { kind, unit, digits, exponent, hidesZero } = format;
  if (value === 0 && hidesZero) return undefined;
  const number = exponent ? Number((value * 10 ** exponent).toPrecision(15)) : value;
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

/** The format that a file shows by keeping a cell's text beside its value. Nothing where that text is not one figure. */
export function formatShown(value: number, text: string): NumberFormat | undefined {
  if (/^(#[A-Z]|Err:)/.test(text)) return undefined;
  if (!/\d/.test(text)) return { hidesZero: !text.includes('#') };
  const [, before = '', figure, after = ''] =
    /^(\D*)(\d(?:[\d.,\s']*\d)?(?:e[+-]?\d+)?)((?![\d.,:/-]*\d).*)$/i.exec(text.trim().slice(0, 100)) ?? [];
  if (!figure || /\d[.,]\d{1,2}[.,]\d/.test(figure)) return undefined;
  if (after.includes('%')) return { unit: '%', exponent: 2 };
  // Either mark may be the decimal one, and the figure is rounded.
  const readings = [figure.replace(/[^\d.e+-]/gi, ''), figure.replace(/[^\d,e+-]/gi, '').replace(',', '.')];
  const fits = (power: number): boolean =>
    readings.some((shown) => Math.abs(Number(shown) - Math.abs(value) * 10 ** power) <= 0.5 + Number(shown) / 20);
  const exponent = [0, -3, -6, -9].find(fits);
  if (exponent === undefined) return undefined;
  return { unit: unitIn(before, after), exponent, digits: /^0\d+$/.test(figure) ? figure.length : undefined };
}
