import { DATUM_NAMES } from '@/lib/geo/datums';
import { meaningsIn, readHeading } from './headings';
import { isFigure } from './meanings';
import { notesIn, qualified } from './notes';
import { sectorNamed } from './sector-labels';
import type { Tie } from './senses';
import { filled, isEmpty, textOf, type Cell, type TableRow } from './table';
import { unitNamed } from './units';
import { wordsOf } from './wording';

export const POSITION = /\d{2}([.,]\d{3}|\s?[°NE])/;
const PART_OF_DEGREE = /^(min(utes|ūtes)?|мин(уты)?|se[ck](onds|undes)?|сек(унды)?|['′"″])\.?$/i;

const MOST_TIERS = 3;

export interface Header {
  /** One for each column. */
  headings: string[];
  /** The last of its rows. */
  last: number;
  /** The lines above it, less what its columns took as their groups. */
  titles: string[];
}

/** The header at `index`, which may take several rows. The rows from `first` stand above it and hold no stations. */
export function readHeader(rows: readonly TableRow[], index: number, first: number): Header {
  const { cells } = rows[index]!;
  let [top, last] = [index, index];
  let headings = Array.from(cells, textOf);
  const [above, below] = [index > first ? rows[index - 1]?.cells : undefined, rows[index + 1]?.cells];
  if (below && !isUnitRow(below) && isTier(below)) headings = stacked(headings, rows[++last]!.cells);
  else if (above && isTier(above) && spansBoth(above, cells))
    headings = stacked(Array.from(rows[--top]!.cells, textOf), cells);
  for (let hasUnits = false; last < index + MOST_TIERS && rows[last + 1]; last++) {
    const next = rows[last + 1]!.cells;
    if (!hasUnits && isUnitRow(next)) [headings, hasUnits] = [withUnits(headings, next, rows[last]!.cells), true];
    else if (isLowerTier(next, rows[last]!.cells, headings)) headings = overLower(headings, next, rows[last]!.cells);
    else break;
  }
  if (isNumbering(rows[last + 1]?.cells)) last++;
  const titles: string[] = [];
  for (let at = top - 1; at >= first; at--) {
    const upper = Array.from(rows[at]!.cells, textOf);
    const isGroups = at >= top - MOST_TIERS && groupsColumns(upper, headings.length);
    const isLone = new Set(filled(upper)).size === 1;
    const isTaken = (text: string, column: number): boolean => {
      const { meaning } = readHeading(headings[column] ?? '');
      return (
        isGroups && !!headings[column] && (!meaning || isFigure(meaning)) && !(isLone && text.split(' ').length > 4)
      );
    };
    titles.unshift([...new Set(upper.filter((text, column) => text && !isTaken(text, column)))].join(' '));
    if (isGroups) headings = underGroups(upper, headings);
  }
  return { headings: withAxes(headings), last, titles };
}

/** A title begins at the left and says one thing, and a line of facts leaves no gaps. */
function groupsColumns(upper: readonly string[], width: number): boolean {
  const texts = filled(upper);
  const distinct = new Set(texts).size;
  if (distinct === 1) return upper[0] === '';
  return upper.findLastIndex(Boolean) >= texts.length || distinct < texts.length || texts.length >= width - 1;
}

/** Only figures take their sense from a row that may be no part of the header. */
function underGroups(upper: readonly string[], headings: readonly string[]): string[] {
  return headings.map((own, index) => {
    const group = groupOf(upper, index, headings);
    if (!group || group === own) return own;
    const both = `${group} ${own}`.trim();
    const [alone, { meaning, resembles }] = [readHeading(own), readHeading(both)];
    const isOpen = alone.meaning
      ? isFigure(alone.meaning)
      : !alone.note && (!!upper[index] || sectorNamed(own) !== undefined);
    if (!isOpen) return own;
    if (meaning && isFigure(meaning) && (upper[index] || !alone.meaning || sectorNamed(group))) return both;
    if (!alone.meaning) return resembles && !alone.resembles && readHeading(group).meaning ? both : own;
    return inGroup(own, group, !!upper[index]);
  });
}

/** A group reaches to the right, but the last sector's does not take in the site's own columns after it. */
function groupOf(upper: readonly string[], index: number, lower: readonly Cell[]): string {
  const group = upper.slice(0, index + 1).findLast(Boolean) ?? '';
  const isRepeated = (): boolean => lower.some((cell, at) => at !== index && textOf(cell) === textOf(lower[index]));
  return upper[index] || sectorNamed(group) === undefined || isRepeated() ? group : '';
}

function inGroup(own: string, group: string, isOver: boolean, tie: Tie = isOver ? 'over' : 'beside'): string {
  const { meaning } = readHeading(own);
  return notesIn(group).reduce(
    (heading, note) => {
      const isSure = isOver || note.clauses.some(({ topics }) => topics.includes(meaning!));
      return qualified(heading, note, tie, isSure);
    },
    own + (/[*†‡¹²³⁴-⁹]+$/.exec(group)?.[0] ?? ''),
  );
}

/** A row under the header that names no position and holds no figure, unless it numbers sectors. */
function isLowerTier(cells: readonly Cell[], upper: readonly Cell[], headings: readonly string[]): boolean {
  const own = Array.from(cells, (cell, index) => (textOf(cell) === textOf(upper[index]) ? '' : textOf(cell)));
  const meanings = own.flatMap((text, index) =>
    text ? readHeading(headings.slice(0, index + 1).findLast(Boolean) ?? '') : [],
  );
  const numbers = own.filter((text) => /^[-+]?\d/.test(text) && !/\p{L}{2}.* \p{L}{3}/u.test(text));
  return (
    !own[0] &&
    meanings.some(({ meaning, resembles }) => resembles || (meaning && isFigure(meaning))) &&
    meanings.every(({ meaning }) => !meaning || isFigure(meaning)) &&
    numbers.every((text) => sectorNamed(text)) &&
    (numbers.length === 0 || (sectorNamed(numbers[0]!) === 1 && sectorNamed(numbers[1] ?? '') === 2))
  );
}

/** What stands under a heading completes it, or else is a note to it. */
function overLower(headings: readonly string[], lower: readonly Cell[], upper: readonly Cell[]): string[] {
  const width = Math.max(headings.length, lower.length);
  const groups = Array.from(
    { length: width },
    (_, index) => headings[index] || (textOf(lower[index]) && headings.slice(0, index).findLast(Boolean)) || '',
  );
  return groups.map((group, index) => {
    const own = textOf(lower[index]);
    if (!own || own === textOf(upper[index]) || /^[-–—]$/.test(own)) return group;
    const both = `${group} ${own}`.trim();
    if (readHeading(both).meaning || !readHeading(group).meaning) return both;
    if (readHeading(own).meaning) return inGroup(own, group, true);
    return groups.filter((other) => other === group).length > 1 ? both : inGroup(group, own, true, 'called');
  });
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
    const group = groupOf(upper, index, lower);
    const both = `${group} ${own}`.trim();
    const { meaning, resembles } = readHeading(both);
    if (meaning) return both;
    const alone = readHeading(own).meaning;
    const noted = inGroup([own, ...(group.match(DATUM_NAMES) ?? [])].join(' '), group, !!upper[index]);
    if (readHeading(noted).note) return noted;
    const isOfFigure =
      !alone && !readHeading(own).resembles && !!upper[index] && isFigure(readHeading(group).meaning ?? 'id');
    return (resembles && (upper[index] || !alone)) || isOfFigure ? both : noted;
  });
}

function isUnitRow(cells: readonly Cell[] = []): boolean {
  const texts = filled(cells);
  return texts.some((text) => unitNamed(text)) && texts.every((text) => !/^[-+]?\d/.test(text));
}

/** Minutes and seconds stand under the heading of their degrees. */
function withUnits(headings: string[], units: readonly Cell[], upper: readonly Cell[]): string[] {
  return Array.from({ length: Math.max(headings.length, units.length) }, (_, index) => {
    const unit = textOf(units[index]);
    const heading = headings[index] || (unit && headings.slice(0, index).findLast(Boolean)) || '';
    return /^(|[-–—]|text|yyyy.mm.dd|dd.mm.yyyy)$/i.test(unit) || unit === textOf(upper[index])
      ? heading
      : `${heading} ${unit}`;
  });
}

/** Official forms number their columns under the header. */
function isNumbering(cells: readonly Cell[] = []): boolean {
  const texts = filled(cells);
  return texts.length > 3 && texts.every((text, index) => text === String(index + 1));
}
