import { quote } from '../cells';
import { needsDateOrder } from './days';
import { readHeading, type Heading } from './headings';
import { preferTrueId } from './identity';
import { isPower, type Meaning } from './meanings';
import {
  isEmpty,
  textOf,
  type ColumnMapping,
  type Mapping,
  type MappingOptions,
  type Question,
  type Table,
} from './table';
import { mayMatter } from './unclear';

const LABELS: (Meaning | null)[] = ['id', 'name', 'operator'];

/** What each heading means, as far as it says so. */
export function guessMapping(table: Table): Mapping {
  const headings = table.headings.map(readHeading);
  // Figures that say the same thing are all kept, and must agree. Labels need not.
  const givesWay = (own: Heading, index: number): boolean =>
    (own.looseness >= 1 || LABELS.includes(own.meaning)) &&
    headings.some(
      (other, at) =>
        other.meaning === own.meaning &&
        other.looseness < own.looseness &&
        table.rows.some(({ cells }) => !isEmpty(cells[at]) && !isEmpty(cells[index])),
    );
  const columns = headings.map((own, index): ColumnMapping => {
    const { heading, meaning, unit, datum, resembles } = own;
    if (givesWay(own, index)) return { heading, meaning: null };
    return { heading, meaning, ...(unit && { unit }), ...(datum && { datum }), ...(resembles && { resembles }) };
  });
  preferTrueId(table, columns);
  return { columns, questions: openQuestions(table, columns) };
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
  columns.forEach(({ heading, meaning, unit, datum, resembles }, column) => {
    const ask = (answer: Question['answer'], code: Question['code']): void =>
      void questions.push({ answer, code, column, values: { heading: quote(heading) } });
    const holds = (pattern: RegExp): boolean => table.rows.some(({ cells }) => pattern.test(textOf(cells[column])));
    if (!meaning) {
      if (resembles && table.rows.some(({ cells }) => mayMatter(resembles, textOf(cells[column]), has)))
        ask('meaning', 'station-column-unclear');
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
