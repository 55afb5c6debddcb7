import { CUES, OF_EVERY_SITE, sectorsIn } from './cues';
import { readHeading, withNote } from './headings';
import { marksIn, splitFootnote, splitMarked, withoutCalls } from './marks';
import { isFigure } from './meanings';
import { clausesOf, isAskedAbout, phraseOf, senseOf, type Clause, type Tie } from './senses';
import { textOf, type TableContent, type TableRow } from './table';

/** A title, a footnote or any other line round a table. */
export interface Note {
  line: string;
  mark?: string;
  clauses: Clause[];
}

const NO_DATA =
  /(?<![\d.,])["“„«]?([-−]?\d+(?:[.,]\d+)?)["”“»]?\s*(?:=|[-–—:]|means|stands for|nozīmē|означает)\s*(?:that |ka |что )?(?:no data|unknown|not (?:known|given|available|measured|stated)|missing|n\/a|nav (?:datu|zinām|norādīt)|dat\p{L}+ nav|nezinām|нет данных|данных нет|данные отсутств|неизвестн|не (?:указан|определ|извест))/giu;

/** Several footnotes may share a cell. */
export function notesIn(text: string): Note[] {
  return text
    .slice(0, 5000)
    .split(/\n\s*(?=[*†‡¹²³⁴-⁹]|\(?\d[.)])|(?<=[.;])\s+(?=[*†‡¹²³⁴-⁹])/)
    .map((line) => {
      const { mark, text: own } = splitFootnote(line);
      return { line, mark, clauses: clausesOf(own.replaceAll('\n', ' ')) };
    });
}

/** The note that gives every site several sectors. */
export function sectorsOfEverySite(lines: readonly string[]): TableContent['sectors'] {
  for (const note of lines.filter((line) => /se[ck]t|сект/i.test(line))) {
    const phrase = phraseOf(note.slice(0, 500));
    if (sectorsIn(phrase) > 0 && OF_EVERY_SITE.test(phrase)) return { note, count: sectorsIn(phrase) };
  }
  return undefined;
}

/** A first sifting, which keeps every note that could be called or could change a column. */
export function mayBear({ mark, clauses }: Note): boolean {
  if (mark !== undefined) return true;
  return clauses.some(
    ({ topics, units, phrase }) =>
      topics.length + units.length > 0 || CUES.some(({ words, attachedOnly }) => !attachedOnly && words.test(phrase)),
  );
}

/** The figures that a note declares to mean "no data". */
export const noDataIn = (text: string): number[] =>
  [...text.matchAll(NO_DATA)].map(([, figure]) => Number(figure!.replace('−', '-').replace(',', '.')));

/**
 * A heading with what a note says of it: a unit is added, and what is not understood is attached, so that the column is
 * asked about. A unit is taken only from a note that is `sure` to be about this table.
 */
export function qualified(heading: string, { line, clauses }: Note, tie: Tie, sure = true): string {
  const column = readHeading(heading);
  const { meaning } = column;
  if (!meaning || !isFigure(meaning)) return heading;
  const sense = senseOf(clauses, { ...column, meaning }, tie);
  if (!sense) return heading;
  if (sense !== 'doubt') {
    const withUnit = `${heading} (${sense})`;
    if (sure && readHeading(withUnit).unit === sense) return withUnit;
    if (isAskedAbout(meaning)) return heading;
  }
  return withNote(heading, line);
}

/** Lays a table's notes on its headings, and on the cells that call them. */
export function annotate(
  headings: string[],
  rows: readonly TableRow[],
  notes: readonly [Note, sure: boolean][],
): string[] {
  const marked = notes.flatMap(([note]) => (note.mark ? note : []));
  const keys = marked.map(({ mark }) => mark!);
  const calls = headings.map(marksIn);
  const ofCells = new Set<Note>();
  for (const row of marked.length > 0 ? rows : [])
    row.cells.forEach((cell, index) => {
      const mark = typeof cell === 'string' && splitMarked(textOf(cell))?.mark;
      const called = mark ? marked.filter((note) => note.mark === mark) : [];
      if (called.length > 0) (row.notes ??= {})[index] = called.map(({ line }) => line).join('; ');
      if (mark && !calls.some((own) => own.includes(mark))) for (const note of called) ofCells.add(note);
    });
  return headings.map((own, index) => {
    let heading = withoutCalls(own, keys);
    for (const [note, sure] of notes) {
      const isCalled = note.mark !== undefined && calls[index]!.includes(note.mark);
      // A footnote that one figure calls says nothing of the others.
      const isOthers = calls.some(
        (marks, at) => marks.includes(note.mark!) && holdsFigure(withoutCalls(headings[at]!, keys)),
      );
      const namesIt = (): boolean => note.clauses.some(({ topics }) => topics.includes(readHeading(heading).meaning!));
      const isSame = (at: number): boolean =>
        readHeading(withoutCalls(headings[at]!, keys)).meaning === readHeading(heading).meaning;
      if (isCalled) heading = qualified(heading, note, 'called');
      else if (!isOthers && !ofCells.has(note)) heading = qualified(heading, note, 'loose', sure);
      else if (isOthers && namesIt() && !calls.some((marks, at) => marks.includes(note.mark!) && isSame(at)))
        heading = qualified(heading, note, 'loose', sure);
    }
    return heading;
  });
}

function holdsFigure(heading: string): boolean {
  const { meaning, resembles } = readHeading(heading);
  const held = meaning ?? resembles;
  return held !== undefined && isFigure(held);
}
