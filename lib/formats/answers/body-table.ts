import { readOutcome } from './outcome';
import type { AnswerSource } from './reading';

const QUOTE_BEGINS =
  /^\s*-{2,}\s*(original message|исходное сообщение|sākotnējais ziņojums)|^\s*(from|от|no):.*\n\s*(sent|date|отправлено|дата|nosūtīts):/im;
const HTML_QUOTE_BEGINS =
  /-{2,}\s{0,9}(original message|исходное сообщение|sākotnējais ziņojums)|<(b|strong)>(<span[^<>]*>)?(from|от|no):/i;
const RULE = /^[\s|+:=_-]*$/;
const SEPARATORS = [/\t/, /\|/, /;/, / {2,}/, /,/];
const ID_THEN_WORDS = /^(\S+?)(?::| [-–—]) +(.+)$/;
const LONGEST_LINE = 5_000;

function withoutBlockquotes(html: string): string {
  let depth = 0;
  return html
    .split(/(<\/?blockquote[^<>]*>)/i)
    .filter((part, at) => {
      if (at % 2 === 0) return depth === 0;
      depth = Math.max(0, depth + (part[1] === '/' ? -1 : 1));
      return false;
    })
    .join('');
}

const cellsOf = (line: string, separator: RegExp): string[] =>
  line
    .replace(/^\||\|$/g, '')
    .split(separator)
    .map((cell) => cell.trim());

/** Puts tabs between the cells of each run of lines that is a table. The prose round it stays, since it may narrow a consent. */
function tabulate(lines: string[]): string[] {
  const result = [...lines];
  const isDone = lines.map((line) => line.length > LONGEST_LINE);
  for (const separator of SEPARATORS) {
    const isRow = (at: number): boolean => !isDone[at] && separator.test(lines[at] ?? '');
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
      while (isRow(end)) end++;
      const rows = lines.slice(start, end).map((line) => cellsOf(line, separator));
      // Prose has commas and semicolons too, but not the same number in every line.
      const isEven = rows.length > 1 && rows.every((cells) => cells.length === rows[0]!.length);
      const isSure = SEPARATORS.indexOf(separator) < 2;
      const isSpaced = separator === SEPARATORS[3] && rows.length > 1;
      const saysOutcome = rows.some((cells) => cells.slice(1).some((cell) => readOutcome(cell)));
      if (!isSure && !(saysOutcome && (isEven || isSpaced))) continue;
      rows.forEach((cells, at) => ([result[start + at], isDone[start + at]] = [cells.join('\t'), true]));
    }
  }
  return result.map((line, at) => {
    const [, id, words] = (!isDone[at] && ID_THEN_WORDS.exec(line)) || [];
    return words && (/\d/.test(id!) || readOutcome(words)) ? `${id}\t${words}` : line;
  });
}

/** What a mail says in its own body, as `readAnswers` takes it. What it quotes of earlier mail answers nothing. */
export function bodyTable({ text, html = '' }: { text: string; html?: string }): AnswerSource {
  const own = withoutBlockquotes(html).split(HTML_QUOTE_BEGINS)[0]!;
  if (/<table[\s>]/i.test(own)) return { pasted: `<html><body>${own}</body></html>` };
  const lines = text
    .replace(/\r\n?/g, '\n')
    .replace(/\n\s*\n/g, '\n\n')
    .split(QUOTE_BEGINS)[0]!
    .split('\n')
    .map((line) => line.replace(/^ +/, '').trimEnd())
    .filter((line) => !line.startsWith('>') && (line === '' || !RULE.test(line)));
  const tabulated = tabulate(lines);
  return { pasted: tabulated.some((line) => line.includes('\t')) ? tabulated.join('\n') : '' };
}
