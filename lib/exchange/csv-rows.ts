import { CsvError, parse } from 'csv-parse/sync';
import { Refusal } from '@/lib/i18n/problem';
import { COLUMNS, type AnyColumn } from './columns';
import type { SourceRow } from './read-records';

const SEPARATORS = [',', ';', '\t', '|'];
/** How far down the header may stand, under a title. */
const HEADER_WITHIN_LINES = 30;

function columnOf(heading: string, known: readonly AnyColumn[] = COLUMNS): AnyColumn | undefined {
  const name = heading
    .replaceAll('"', '')
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
  return known.find((column) => column === name);
}

/** The header is the first line that names the coordinates, and its separator is the file's. */
function findHeader(text: string): { line: number; delimiter: string } {
  for (const [index, line] of text.split('\n', HEADER_WITHIN_LINES).entries()) {
    const delimiter = SEPARATORS.find((separator) => {
      const columns = line.split(separator, 1000).map((heading) => columnOf(heading));
      return columns.includes('latitude') && columns.includes('longitude');
    });
    if (delimiter) return { line: index + 1, delimiter };
  }
  throw new Refusal('invalid', { code: 'station-file-no-header' });
}

/** The rows under the header, numbered as a spreadsheet shows them. */
export function csvRows(source: string, most: number, further: readonly AnyColumn[] = []): SourceRow[] {
  const text = source.replace(/\r\n?/g, '\n');
  const { line, delimiter } = findHeader(text);
  const [header, ...body] = parseTable(text, delimiter, line, most);
  const columns = header?.cells.map((heading) => columnOf(heading, [...COLUMNS, ...further])) ?? [];
  const repeated = columns.find((column, index) => column && columns.indexOf(column) < index);
  if (repeated) throw new Refusal('invalid', { code: 'station-file-duplicate-column', values: { name: repeated } });

  const needed = columns.findLastIndex(Boolean) + 1;
  return body.map(({ row, cells }) => {
    // A cell too many or too few shifts the values into the wrong columns.
    if (cells.length < needed || cells.slice(columns.length).some((cell) => cell.trim())) {
      return {
        row,
        problem: { code: 'station-cell-count', values: { count: cells.length, expected: columns.length } },
      };
    }
    const record: Partial<Record<AnyColumn, string>> = {};
    columns.forEach((column, index) => {
      if (column) record[column] = cells[index];
    });
    return { row, record };
  });
}

function parseTable(
  text: string,
  delimiter: string,
  firstLine: number,
  most: number,
): { row: number; cells: string[] }[] {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      from_line: firstLine,
      // Leaves room for empty rows, yet caps the memory that a file of nothing else could take.
      to: most * 10,
      relax_column_count: true,
      relax_quotes: true,
    }).flatMap((cells, index, all) => {
      if (all.length >= most * 10)
        throw new Refusal('too-large', { code: 'station-file-too-many', values: { maximum: most } });
      return cells.some((cell) => cell.trim()) ? [{ row: firstLine + index, cells }] : [];
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Refusal('invalid', { code: 'station-file-bad-quotes', values: { line: Number(error.lines) } });
  }
}
