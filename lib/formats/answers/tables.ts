import { unitNamed } from '../table/units';
import type { Candidates } from './candidates';
import type { Line } from './open-rows';
import { readOutcome } from './outcome';
import { readRole, type Role } from './roles';

export interface TableLine extends Line {
  /** Comments on its cells, and what runs over into a row of its own. */
  comments: string[];
  /** The line of text that it stands under. */
  caption?: string;
}

export interface AnswerTable {
  headings: string[];
  /** Absent where there is no header. */
  roles?: Role[];
  lines: TableLine[];
}

const IDENTIFYING: Role['is'][] = ['number', 'station'];
const OF_TEXT: Role['is'][] = ['conditions', 'limits', 'limit', 'remark', 'calculations', 'counterProposal'];
const TOTAL = /^(?:итого|всего|kopā|total)(?!\p{L})/iu;

const distinct = (cells: readonly string[]): string[] => [...new Set(cells.filter(Boolean))];
const isFigure = (text: string): boolean => /^[-+]?\d[\d\s.,°'"′″]*$/.test(text);
const isNumbering = (cells: readonly string[]): boolean =>
  cells.length > 1 &&
  cells.filter(Boolean).length > 1 &&
  cells.filter(Boolean).every((text, index) => text === String(index + 1));

/** Parts a document into its tables and the text round them. */
export function findTables(lines: readonly Line[], known: Candidates): { tables: AnswerTable[]; notes: string[] } {
  const isOurs = (text: string): boolean => known.withId(text).length + known.withTheirId(text).length > 0;
  const holdsData = ({ cells }: Line): boolean => cells.some((text) => text && (isFigure(text) || isOurs(text)));
  const rolesIn = ({ cells }: Line): Role['is'][] =>
    distinct(cells).flatMap((text) => [readRole(text).is].filter((role) => role !== 'unknown'));
  const isHeader = (line: Line): boolean => {
    if (distinct(line.cells).length < 2 || holdsData(line)) return false;
    const roles = rolesIn(line);
    if (roles.some((role) => IDENTIFYING.includes(role)))
      return roles.length > 1 || !line.cells.some((text) => /\d/.test(text) || readOutcome(text));
    return roles.includes('outcome');
  };
  const isBelow = (upper: Line, lower: Line | undefined): lower is Line =>
    lower !== undefined &&
    lower.sheet === upper.sheet &&
    lower.row === upper.row + 1 &&
    !holdsData(lower) &&
    distinct(upper.cells).length > 1 &&
    (isHeader(lower) ||
      (distinct(lower.cells).length > 1 &&
        lower.cells.every((text) => !text || unitNamed(text) || readRole(text).is !== 'unknown')) ||
      lower.cells.some((text, index) => text && text === upper.cells[index] && !readOutcome(text)));

  const tables: AnswerTable[] = [];
  const notes: string[] = [];
  let [table, caption]: [AnswerTable?, string?] = [];
  let [sheet, lastRow]: [string | undefined, number] = [undefined, -1];
  let byRow = new Map<number, TableLine>();
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    const texts = distinct(line.cells);
    if (texts.length === 0) continue;
    if (line.sheet !== sheet) [sheet, lastRow, byRow] = [line.sheet, -1, new Map()];
    // A sheet gives its comments after its rows, each under the number of its own.
    const commented = line.row <= lastRow && byRow.get(line.row);
    const isNewTable = lastRow < 0;
    lastRow = Math.max(lastRow, line.row);
    const next = lines[index + 1];
    const runsOver =
      table?.roles && line.cells.every((text, at) => !text || OF_TEXT.includes(table!.roles![at]?.is ?? 'unknown'));
    // A table goes on over a page's end with no header, but with the same columns.
    if (isNewTable && line.row > 0 && table && !fitsUnder(table, line, lines, index)) table = undefined;
    if (commented) commented.comments.push(texts.join(' '));
    else if (
      isHeader(line) ||
      (next &&
        !holdsData(line) &&
        isBelow(line, next) &&
        isHeader(next) &&
        !line.cells.some((text) => readOutcome(text)))
    ) {
      const lower = isBelow(line, next) ? lines[++index] : undefined;
      tables.push((table = headed(line.cells, lower?.cells)));
    } else if (isNumbering(line.cells)) continue;
    else if (runsOver && table?.lines.at(-1)) table.lines.at(-1)!.comments.push(...texts);
    else if (!texts.some(isOurs) && (texts.length === 1 || TOTAL.test(texts[0]!)))
      notes.push((caption = texts.join(' ')));
    else {
      if (!table) tables.push((table = { headings: [], lines: [] }));
      const own = { ...line, comments: [], caption };
      table.lines.push(own);
      byRow.set(line.row, own);
    }
  }
  return { tables: tables.filter((each) => each.lines.length > 0), notes };
}

function fitsUnder({ headings }: AnswerTable, first: Line, lines: readonly Line[], from: number): boolean {
  const rest = lines.slice(from, from + 50).filter(({ sheet }) => sheet === first.sheet);
  return (
    rest.every(({ cells }) => cells.length <= headings.length) &&
    rest.some(({ cells }) => cells.length >= headings.length - 2)
  );
}

function headed(upper: string[], lower: string[] = []): AnswerTable {
  let spanning = '';
  const pairs = Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    // In plain text, a merged heading stands only over the first of its columns.
    spanning = upper[at] || (lower[at] && lower[at - 1] ? spanning : '');
    return [spanning, lower[at] === spanning ? '' : (lower[at] ?? '')].map((text) => text.replaceAll('\n', ' '));
  });
  return {
    headings: pairs.map((pair) => pair.filter(Boolean).join(': ')),
    roles: pairs.map(([above = '', own = '']) => readRole(own, above)),
    lines: [],
  };
}
