import { keysOf, matches, type Term } from './search-keys';

const [WORDS_BEFORE, WORDS_AFTER, LONGEST_WORD] = [8, 16, 120];

/** Plain text in runs, of which the marked ones matched. */
export type Snippet = { text: string; marked: boolean }[];

/** The words round the first match. */
export function snippetOf(text: string, terms: Term[]): Snippet {
  const words = text.split(/\s+/).filter(Boolean);
  const isMatch = (word: string): boolean => {
    const keys = keysOf(word);
    return terms.some((pieces) => pieces.some((piece) => matches(piece, keys)));
  };
  const first = Math.max(0, words.findIndex(isMatch));
  const [from, to] = [Math.max(0, first - WORDS_BEFORE), first + WORDS_AFTER + 1];
  const runs: Snippet = [];
  const add = (text: string, marked = false): void => {
    const last = runs.at(-1);
    if (last?.marked === marked) last.text += text;
    else runs.push({ text, marked });
  };
  if (from > 0) add('… ');
  words.slice(from, to).forEach((word, at) => {
    if (at > 0) add(' ');
    add(word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD).toWellFormed()}…` : word, isMatch(word));
  });
  if (to < words.length) add(' …');
  return runs;
}
