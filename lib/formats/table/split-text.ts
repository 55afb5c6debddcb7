import { Refusal } from '@/lib/i18n/problem';
import { MOST_CELLS, MOST_COLUMNS, MOST_ROWS, tooManyCells, tooManyStations } from './limits';
import { isEmpty, type TableRow } from './table';

/**
 * The rows of RFC 4180 text that are not empty. It is written here because the reader also runs in a browser, and
 * must stop at the limits before it has filled the memory.
 */
export function splitText(text: string, separator: string): TableRow[] {
  const rows: TableRow[] = [];
  let cellCount = 0;
  let nextQuote = text.indexOf('"');
  for (let at = 0, row = 1; at < text.length; row++) {
    let end = lineEnd(text, at);
    if (end > at) {
      if (nextQuote >= 0 && nextQuote < at) nextQuote = text.indexOf('"', at);
      const cells: string[] = [];
      if (nextQuote < 0 || nextQuote > end) splitPlain(text, at, end, separator.charCodeAt(0), cells);
      else end = splitQuoted(text, at, separator, cells, row);
      cellCount += cells.length;
      if (cells.length > MOST_COLUMNS || cellCount > MOST_CELLS * 4) throw tooManyCells();
      // The copy has no spare room, which an array keeps as it grows.
      if (!cells.every(isEmpty) && rows.push({ row, cells: cells.slice() }) > MOST_ROWS) throw tooManyStations();
      if (rows.length * cells.length > MOST_CELLS) throw tooManyCells();
    }
    at = end + 1;
  }
  return rows;
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** Quicker than `split`, which leaves compiled code for every line. */
function splitPlain(text: string, start: number, end: number, separator: number, cells: string[]): void {
  let from = start;
  for (let at = start; at < end && cells.length <= MOST_COLUMNS; at++) {
    if (text.charCodeAt(at) !== separator) continue;
    cells.push(text.slice(from, at));
    from = at + 1;
  }
  cells.push(text.slice(from, end));
}

/** Fills `cells` and gives the row's end. A quotation mark inside a cell, as in 57°03'00", is plain text. */
function splitQuoted(text: string, start: number, separator: string, cells: string[], row: number): number {
  let at = start;
  while (cells.length <= MOST_COLUMNS) {
    let open = at;
    while (text[open] === ' ') open++;
    let close = -1;
    if (text[open] === '"') {
      close = text.indexOf('"', open + 1);
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close < 0) throw badQuotes(row);
    }
    let end = Math.max(at, close + 1);
    while (end < text.length && text[end] !== separator && text[end] !== '\n') end++;
    const whole = text.slice(at, end);
    if (close >= 0 && text.slice(close + 1, end).trim() === '')
      cells.push(text.slice(open + 1, close).replaceAll('""', '"'));
    else if (whole.includes('\n')) throw badQuotes(row);
    else cells.push(whole);
    if (text[end] !== separator) return end;
    at = end + 1;
  }
  return at;
}

const badQuotes = (line: number): Refusal =>
  new Refusal('invalid', { code: 'station-file-bad-quotes', values: { line } });
