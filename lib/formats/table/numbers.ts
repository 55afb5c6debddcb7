import type { Unit } from './meanings';
import { unitNamed } from './units';

/** The decimal mark that a file's figures prove, if they agree on one. */
export type DecimalMark = '.' | ',' | 'both' | undefined;

const QUANTITY = /^([+-]?(?:\d[\d.,' ]*|[.,]\d+)(?:e[+-]?\d+)?)\s*(\D*)$/i;
const DESIGNATOR = /^(\d{0,3})([HKMG])(\d{0,3})(?:[A-Z][\dX][A-Z][A-Z-]{0,2})?$/i;
const DESIGNATOR_UNITS: Record<string, Unit> = { H: 'Hz', K: 'kHz', M: 'MHz', G: 'GHz' };
const LONGEST_NUMBER = 60;
const MOST_EXACT_DIGITS = 15;
const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];

export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/**
 * The commonest cell, such as 796 or -3.25, read in one pass. NaN for any other, and for three decimals, which may be
 * thousands. Both sides of the division are exact, so it gives what `Number` gives.
 */
export function plainNumber(text: string): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length === start || text.length > MOST_EXACT_DIGITS) return NaN;
  let digits = 0;
  let divisor = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code)) {
      digits = 10 * digits + (code - ZERO);
      divisor *= 10;
    } else if (code === POINT && divisor === 0 && at > start) divisor = 1;
    else return NaN;
  }
  if (divisor === 1 || divisor === 1000) return NaN;
  return (start === 0 ? digits : -digits) / (divisor || 1);
}

/** The figure and the unit of a cell such as "1 500,5 W". The unit is null where it is not one of ours. */
export function splitQuantity(cell: string): { figure: string; unit?: Unit | null } | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  const [, figure, unit] = QUANTITY.exec(cell.replace(/^[−–]/, '-').replace(/\s/g, ' ').replace('’', "'")) ?? [];
  return figure ? { figure: figure.trim(), unit: unit ? (unitNamed(unit) ?? null) : undefined } : undefined;
}

/** A bandwidth as in Appendix 1 of the Radio Regulations: 10M0, 200K, 5M00G7W. */
export function splitDesignator(cell: string): { figure: string; unit: Unit } | undefined {
  const [, whole, letter, part] = DESIGNATOR.exec(cell.replace('М', 'M').replace('К', 'K')) ?? [];
  if (!letter || !(whole || part)) return undefined;
  return { figure: `${whole}.${part}0000`, unit: DESIGNATOR_UNITS[letter.toUpperCase()]! };
}

/**
 * NaN where it is no number, and null where "1,500" may be thousands or a decimal. `markOf` is given for the
 * quantities that do run into thousands.
 */
export function readFigure(figure: string, markOf?: () => DecimalMark): number | null {
  const single = markOf && /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/.exec(figure)?.[1];
  if (single) {
    const mark = markOf();
    if (mark === single || (single === '.' && mark === undefined)) return Number(figure.replace(',', '.'));
    return mark === '.' ? Number(figure.replace(',', '')) : null;
  }
  if (/^[+-]?\d*[.,]?\d*(e[+-]?\d+)?$/i.test(figure)) return Number(figure.replace(',', '.'));
  const [, whole, group, mark, part = '0'] =
    /^([+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/.exec(figure) ?? [];
  return whole && group !== mark ? Number(`${whole.replaceAll(group!, '')}.${part}`) : NaN;
}

export function decimalMarkOf(texts: Iterable<string>): DecimalMark {
  const marks = new Set<'.' | ','>();
  for (const text of texts) {
    const mark = /^-?\d+([.,])(\d{1,2}|\d{4,})$/.exec(text)?.[1];
    if (mark) marks.add(mark as '.' | ',');
  }
  return marks.size > 1 ? 'both' : [...marks][0];
}
