import { quote } from '../cells';
import { needsDateOrder } from './days';
import { readHeading, type Heading } from './headings';
import { preferTrueId } from './identity';
import { isPower, type Meaning } from './meanings';
import { numberSectors, sectorNamed } from './sector-labels';
import {
  isEmpty,
  textOf,
  type ColumnMapping,
  type Mapping,
  type MappingOptions,
  type Question,
  type Table,
  type TableRow,
} from './table';
import { doubtOf, mayMatter, quoteNote } from './unclear';

const LABELS: (Meaning | null)[] = ['id', 'name', 'operator'];
const BRANCHES = /^(?:siso|(?:mimo ?)?\d+ ?[tт]x?[ /]?\d+ ?[rр]x?(?: mimo)?|mimo ?\d+[x×х]\d+|\d+[x×х]\d+ ?mimo)$/i;
const CONFIGURATION = new RegExp(`${BRANCHES.source}|^(?:[1248]|16|32|64) ?[x×х] ?(?:[1248]|16|32|64)$`, 'i');

/** What each heading means, as far as it says so. */
export function guessMapping(table: Table): Mapping {
  const headings = table.headings.map(readHeading);
  // Figures that say the same thing are all kept, and must agree. Labels need not.
  const givesWay = (own: Heading, index: number): boolean =>
    (own.looseness >= 1 || LABELS.includes(own.meaning)) &&
    headings.some(
      (other, at) =>
        other.meaning === own.meaning &&
        other.sector === own.sector &&
        other.looseness < own.looseness &&
        table.rows.some(({ cells }) => !isEmpty(cells[at]) && !isEmpty(cells[index])),
    );
  const columns = headings.map((own, index): ColumnMapping => {
    const { looseness: _, ...column } = own;
    return givesWay(own, index) ? { heading: own.heading, meaning: null } : column;
  });
  preferTrueId(table, columns);
  suspectByCells(table, columns);
  countPorts(columns);
  numberSectors(columns);
  return { columns, questions: openQuestions(table, columns) };
}

/** "4T4R" tells what it is under any heading, and figures with no heading beside an azimuth may be more of them. */
function suspectByCells({ rows }: Table, columns: ColumnMapping[]): void {
  columns.forEach((column, index) => {
    if (column.meaning || column.resembles) return;
    const left = columns[index - 1];
    const followsAzimuth =
      (/^$|^(az\b|direction|virziens|направлени)(?!.*(border|robež|границ))/i.test(column.heading) ||
        sectorNamed(column.heading) !== undefined) &&
      (left?.meaning ?? left?.resembles) === 'azimuth';
    const isConfiguration = /conf|mode|konfig|režīm|конфиг|режим|схема/i.test(column.heading);
    const shape = followsAzimuth
      ? /^\d{1,3}([.,]\d+)?°?$/
      : /^(tx|прд)$/i.test(column.heading)
        ? /^[1-8]$/
        : isConfiguration
          ? CONFIGURATION
          : BRANCHES;
    const fits = ({ cells }: TableRow): boolean => shape.test(textOf(cells[index]));
    if (rows.every((row) => /^[-–—]?$/.test(textOf(row.cells[index])) || fits(row)) && rows.some(fits))
      Object.assign(column, { resembles: followsAzimuth ? 'azimuth' : 'transmitter_count', byCells: true });
  });
}

/** A power per port beside one count of ports leaves nothing to ask. */
function countPorts(columns: ColumnMapping[]): void {
  const [count, ...others] = columns.filter(({ resembles }) => resembles === 'transmitter_count');
  const powers = columns.filter(({ perPort, note }) => perPort && !note);
  if (!count || others.length > 0 || powers.length === 0 || columns.some(({ meaning }) => meaning && isPower(meaning)))
    return;
  Object.assign(count, { meaning: 'transmitter_count', resembles: undefined });
  for (const power of powers) Object.assign(power, { meaning: 'transmitter_power', resembles: undefined });
}

/** What is still to be asked, given the columns' meanings and the answers so far. */
export function openQuestions(
  table: Table,
  columns: readonly ColumnMapping[],
  options: MappingOptions = {},
): Question[] {
  const questions: Question[] = [];
  const has = (...meanings: Meaning[]): boolean => columns.some(({ meaning }) => meaning && meanings.includes(meaning));
  if (table.encodingUnsure) questions.push({ answer: 'encoding', code: 'station-file-code-page' });
  if (!has('kind') && !options.values?.kind) questions.push({ answer: 'kind', code: 'station-kind-missing' });
  columns.forEach((own, column) => {
    const { heading, meaning, unit, datum, resembles } = own;
    const ask = (answer: Question['answer'], code: Question['code']): void =>
      void questions.push({ answer, code, column, values: { heading: quote(heading) } });
    const holds = (pattern: RegExp): boolean => table.rows.some(({ cells }) => pattern.test(textOf(cells[column])));
    if (!meaning) {
      if (resembles && table.rows.some(({ cells }) => mayMatter(own, textOf(cells[column]), has))) {
        const { code, values } = doubtOf(own);
        // The page's question shows only the heading, so there it carries the note.
        questions.push({
          answer: 'meaning',
          code,
          column,
          values: { ...values, heading: quoteNote(heading || `#${column + 1}`) },
        });
      }
      return;
    }
    if (isPower(meaning) && !unit && !options.powerUnit && !has('power_unit') && holds(/\d$/))
      ask('powerUnit', 'station-power-unit');
    if (meaning === 'power' && !options.powerIs && !has('gain', 'eirp', 'erp')) ask('powerIs', 'station-power-kind');
    if (meaning === 'gain' && !unit && !options.gainUnit && !has('eirp', 'erp') && holds(/\d$/))
      ask('gainUnit', 'station-gain-unit');
    if (
      (meaning === 'x' || meaning === 'latitude') &&
      !datum &&
      !options.datum &&
      !has('datum') &&
      holds(/^\d{6,7}([.,]|$)/)
    )
      ask('datum', 'station-grid-coordinates');
    if (meaning === 'in_use_on' && !options.dateOrder && needsDateOrder(table.rows.map(({ cells }) => cells[column])))
      ask('dateOrder', 'station-date-order');
  });
  return questions;
}

/** The headings of the columns that hold something and are not read. */
export function ignoredColumns({ rows }: Table, columns: readonly ColumnMapping[]): string[] {
  return columns.flatMap(({ heading, meaning }, index) =>
    meaning || rows.every(({ cells }) => isEmpty(cells[index])) ? [] : quote(heading || `#${index + 1}`),
  );
}
