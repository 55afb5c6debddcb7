import { decodeText } from '../decode-text';
import { containerOf } from '../sheets/signatures';
import { FORMATS } from '../table/formats';
import { refuseLargeFile } from '../table/limits';
import { openTable } from '../table/open-table';
import { splitText } from '../table/split-text';
import { textOf, type TableRow } from '../table/table';
import type { AnswerSource } from './reading';

export interface Line {
  row: number;
  sheet?: string;
  cells: string[];
}

const SEPARATORS = [';', '|', ','];
const LINES_SAMPLED = 60;
const ID_THEN_WORDS = /^ *([^\s;|,]+?):? +(?:[-–—] +)?(?=[^\s;|,])/;

const tidied = (cell: unknown): string =>
  (typeof cell === 'boolean' ? String(cell) : textOf(cell))
    .normalize()
    .replace(/\p{Cf}|(?!\s)\p{Cc}/gu, '')
    .replace(/[^\S\n]+/g, ' ')
    .trim();

/** Every row of every table, as text. Throws a `Refusal` where the file cannot be opened. */
export async function openRows(source: AnswerSource, isId: (text: string) => boolean): Promise<Line[]> {
  const rows = await rowsOf(source, isId);
  return rows.map(({ row, sheet, cells }) => ({ row, sheet, cells: Array.from(cells, tidied) }));
}

async function rowsOf(source: AnswerSource, isId: (text: string) => boolean): Promise<TableRow[]> {
  const { name, bytes } = 'pasted' in source ? { name: '', bytes: new TextEncoder().encode(source.pasted) } : source;
  refuseLargeFile(bytes.length);
  if (!containerOf(bytes)) {
    const text = decoded(bytes, name);
    const format = FORMATS.find(({ matches }) => matches({ bytes, fileName: name, text, options: {} }));
    if (format?.name === 'text')
      return splitRows(text.replace(/\r\n?/g, '\n').replace(/^"?sep=."?[,;\t]*\n/i, ''), isId);
  }
  const { headings, rows } = await openTable(bytes, name, { asWritten: true });
  return headings.length > 0 ? [{ row: 0, cells: headings }, ...rows] : rows;
}

/** Where two code pages read as well, the words of an answer tell them apart. */
function decoded(bytes: Uint8Array, name: string): string {
  const { text, encodingUnsure } = decodeText(bytes, name);
  if (!encodingUnsure) return text;
  const russian = decodeText(bytes, name, 'windows-1251').text;
  return /соглас|возраж|отказ/i.test(russian) ? russian : decodeText(bytes, name, 'windows-1257').text;
}

function splitRows(text: string, isId: (text: string) => boolean): TableRow[] {
  const lines = text.split('\n');
  const sample = lines.filter((line) => line.trim()).slice(0, LINES_SAMPLED);
  const count = (fits: (line: string) => boolean): number => sample.filter(fits).length;
  // A stray tab within one cell of a CSV parts nothing.
  const tabbed = count((line) => line.trim().includes('\t'));
  if (
    tabbed > 1 ||
    (tabbed === 1 &&
      !SEPARATORS.some((each) => sample.length > 1 && count((line) => line.includes(each)) === sample.length))
  )
    return splitText(text, '\t');
  // Lines from the body of a letter: "LV-1 - agreed".
  if (count((line) => isId(ID_THEN_WORDS.exec(line)?.[1] ?? '')) * 2 >= sample.length)
    return splitText(
      lines
        .map((line) => (isId(ID_THEN_WORDS.exec(line)?.[1] ?? '') ? line.replace(ID_THEN_WORDS, '$1\t') : line))
        .join('\n'),
      '\t',
    );
  const unquoted = (line: string): string => line.replace(/(?<=^|[;|,])"[^"]*"/g, '');
  const separator = SEPARATORS.find((each) => count((line) => unquoted(line).includes(each)) * 2 > sample.length);
  const declared = separator ?? SEPARATORS.find((each) => count((line) => line.includes(each)) > 1);
  return declared && (separator || !/\S {2,}\S/.test(text))
    ? splitText(text, declared)
    : splitText(text.replace(/ {2,}/g, '\t'), '\t');
}
