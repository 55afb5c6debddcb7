import { DATUM_NAMES } from '@/lib/geo/datums';
import { meaningsIn, readHeading } from './headings';
import { filled, isEmpty, textOf, type Cell, type TableRow } from './table';
import { unitNamed } from './units';
import { wordsOf } from './wording';

export const POSITION = /\d{2}([.,]\d{3}|\s?[°NE])/;
const PART_OF_DEGREE = /^(min(utes|ūtes)?|мин(уты)?|se[ck](onds|undes)?|сек(унды)?|['′"″])\.?$/i;

/** One heading for each column of the header at `index`, which may take several rows, and the last of those rows. */
export function readHeader(
  rows: readonly TableRow[],
  index: number,
  isFirst: boolean,
): { headings: string[]; last: number } {
  const { cells } = rows[index]!;
  let last = index;
  let headings = Array.from(cells, textOf);
  const [above, below] = [isFirst ? rows[index - 1]?.cells : undefined, rows[index + 1]?.cells];
  if (below && !isUnitRow(below) && isTier(below)) headings = stacked(headings, rows[++last]!.cells);
  else if (above && isTier(above) && spansBoth(above, cells)) headings = stacked(Array.from(above, textOf), cells);
  if (isUnitRow(rows[last + 1]?.cells)) headings = withUnits(headings, rows[++last]!.cells);
  if (isNumbering(rows[last + 1]?.cells)) last++;
  return { headings: withAxes(headings), last };
}

/** A column headed just "min" or "sec" belongs to the coordinate on its left. */
function withAxes(headings: string[]): string[] {
  let axis: string | undefined;
  return headings.map((heading) => {
    if (axis && PART_OF_DEGREE.test(heading)) return `${axis} ${heading}`;
    const { meaning } = readHeading(heading);
    const isAxis = meaning === 'latitude' || meaning === 'longitude';
    axis = isAxis
      ? wordsOf(heading)
          .filter((word) => !unitNamed(word) && !PART_OF_DEGREE.test(word))
          .join(' ')
      : undefined;
    return heading;
  });
}

/** One of the two rows of a header whose columns are grouped. */
function isTier(cells: readonly Cell[]): boolean {
  return (
    !cells.some((cell) => /^[-+]?\d/.test(textOf(cell)) || POSITION.test(textOf(cell))) && meaningsIn(cells).size >= 2
  );
}

/** A heading with no group is merged down, or has a gap under it. A line such as "Operator, LMT" has neither. */
function spansBoth(upper: readonly Cell[], lower: readonly Cell[]): boolean {
  return upper.some((cell, index) => !isEmpty(cell) && (isEmpty(lower[index]) || lower[index] === cell));
}

/** A group's heading counts where it changes the sense, as "Effective" does over "height". */
function stacked(upper: string[], lower: readonly Cell[]): string[] {
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const own = textOf(lower[index]);
    if (!own || own === upper[index]) return upper[index] ?? '';
    const group = upper.slice(0, index + 1).findLast(Boolean) ?? '';
    const both = `${group} ${own}`.trim();
    const { meaning, resembles } = readHeading(both);
    if (meaning || (resembles && (upper[index] || !readHeading(own).meaning))) return both;
    return [own, ...(group.match(DATUM_NAMES) ?? [])].join(' ');
  });
}

function isUnitRow(cells: readonly Cell[] = []): boolean {
  const texts = filled(cells);
  return texts.some((text) => unitNamed(text)) && texts.every((text) => !/^[-+]?\d/.test(text));
}

/** Minutes and seconds stand under the heading of their degrees. */
function withUnits(headings: string[], units: readonly Cell[]): string[] {
  return Array.from({ length: Math.max(headings.length, units.length) }, (_, index) => {
    const unit = textOf(units[index]);
    const heading = headings[index] || (unit && headings.slice(0, index).findLast(Boolean)) || '';
    return /^(|[-–—]|text|yyyy.mm.dd|dd.mm.yyyy)$/i.test(unit) || unit === heading ? heading : `${heading} ${unit}`;
  });
}

/** Official forms number their columns under the header. */
function isNumbering(cells: readonly Cell[] = []): boolean {
  const texts = filled(cells);
  return texts.length > 3 && texts.every((text, index) => text === String(index + 1));
}
