import { isRefusal } from '@/lib/i18n/problem';
import { HEADER_WITHIN_ROWS, joinGrids } from './grid';
import { isHeader, meaningsIn } from './headings';
import { MOST_ROWS, tooManyStations } from './limits';
import { splitText } from './split-text';
import type { Cell, OpenOptions, TableContent } from './table';

const SEPARATORS = ['\t', ';', ',', '|'];
const LONGEST_HEADER = 20_000;

/** CSV, TSV, pasted cells, or columns lined up with spaces. */
export function textTable(source: string, options: OpenOptions): TableContent {
  let text = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  // A spreadsheet obeys this line and does not show it.
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const read = (separator: string, from = text): TableContent =>
    joinGrids([{ rows: splitText(from, separator), countsCells: true, commaSeparated: separator === ',' }], options);

  const lines = text
    .slice(0, LONGEST_HEADER * 5)
    .split('\n')
    .filter((line) => line.trim())
    .slice(0, HEADER_WITHIN_ROWS);
  for (const [index, line] of lines.entries()) {
    // A heading may be wrapped over several lines.
    const start = line.includes('"') ? lines.slice(index, index + 30).join('\n') : line;
    const splits = SEPARATORS.filter((separator) => line.includes(separator)).map((separator) => ({
      separator,
      cells: firstRow(start, separator),
    }));
    const headers = splits.filter(({ cells }) => isHeader(cells));
    if (headers.length > 1) headers.sort((a, b) => meaningsIn(b.cells).size - meaningsIn(a.cells).size);
    if (headers[0]) return read(headers[0].separator);
    for (const gap of [/ {2,}/g, / +/g]) {
      if (splits.length > 0 && gap.source === ' +') continue;
      if (/\d/.test(lines[index + 1] ?? '') || /^[-= ]+$/.test(lines[index + 1] ?? ''))
        if (isHeader(line.slice(0, LONGEST_HEADER).trim().split(gap, 100)))
          return read('\t', alignedToTabs(text, line, gap));
    }
  }
  const count = (separator: string): number => lines.join('').split(separator).length;
  return read(declared?.[1] ?? SEPARATORS.find((separator) => count(separator) > lines.length) ?? ',');
}

function firstRow(text: string, separator: string): Cell[] {
  try {
    const start = text.slice(0, LONGEST_HEADER);
    const [line = ''] = start.split('\n', 1);
    return splitText(line.split('"').length % 2 === 1 ? line : start, separator)[0]?.cells ?? [];
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** A row with empty cells is cut where the headings begin, provided that this cuts no value. */
function alignedToTabs(text: string, header: string, gap: RegExp): string {
  const starts = [
    0,
    ...[...header.trimEnd().matchAll(gap)]
      .filter(({ index }) => index > 0)
      .map((match) => match.index + match[0].length),
  ];
  const lines = text.split('\n', MOST_ROWS * 2);
  if (lines.length === MOST_ROWS * 2) throw tooManyStations();
  return lines
    .map((line) => {
      const cells = line.trim().split(gap, starts.length * 2);
      const lined = / {2}/.test(header) && starts.slice(1).every((start) => (line[start - 1] ?? ' ') === ' ');
      if (cells.length === starts.length || !lined) return cells.join('\t');
      const cut = starts.map((start, index) => line.slice(start, starts[index + 1]));
      return (cut.some((cell) => cell.trim() && cell.startsWith(' ')) ? cells : cut).join('\t');
    })
    .join('\n');
}
