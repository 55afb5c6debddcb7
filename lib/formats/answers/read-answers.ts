import { Refusal, type Problem } from '@/lib/i18n/problem';
import { quote } from '../cells';
import { Candidates } from './candidates';
import { differing, matchRow, type Matched } from './match';
import { openRows } from './open-rows';
import { readOutcome } from './outcome';
import { mayNarrow, questionsConsent } from './phrases';
import type { AnswerReading, AnswerRow, AnswerSource, Candidate, RowAnswer } from './reading';
import type { Role } from './roles';
import { about, RowSaying, type RowCell } from './row-answer';
import { settleRoles } from './settle-roles';
import { signReader, type Signs } from './signs';
import { findTables, type TableLine } from './tables';
import { bearingNotes } from './text-around';

interface Draft extends Matched {
  shown: Pick<AnswerRow, 'row' | 'cells' | 'headings'>;
  answer: RowAnswer;
  doubts: Problem[];
  remarks: Problem[];
}

const LABELS: Role['is'][] = ['station', 'aside', 'number', 'counter', 'theirId'];

/** What the other Party's table says of each assignment. Throws a `Refusal` where it has no rows or cannot be opened. */
export async function readAnswers(source: AnswerSource, candidates: readonly Candidate[]): Promise<AnswerReading> {
  const known = new Candidates(candidates);
  const lines = await openRows(source, (text) => known.withId(text).length > 0);
  const { tables, notes } = findTables(lines, known);
  const drafts: Draft[] = [];
  for (const table of tables) {
    const roles = settleRoles(table, known);
    const headings = roles.map((_, at) => table.headings[at] ?? '');
    const signsOf = await signReader(table, roles, notes);
    // A letterhead or the signatures, laid out as a table.
    const isOfAnswers = roles.some(({ is }) => ['outcome', 'question', 'ourId', 'theirId', 'station'].includes(is));
    for (const line of table.lines) {
      if (isOfAnswers) drafts.push(draftOf(line, headings, roles, signsOf(line.cells), known));
      else notes.push(line.cells.filter(Boolean).join(' '));
    }
  }
  if (drafts.length === 0) throw new Refusal('invalid', { code: 'answer-table-empty' });
  doubtRepeats(drafts);
  const around = bearingNotes([...notes, ...new Set(lines.flatMap(({ sheet }) => sheet ?? []))]);
  return { rows: drafts.map((draft) => rowOf(draft, around)), ...(notes.length > 0 && { notes }) };
}

function draftOf(line: TableLine, headings: string[], roles: Role[], signs: Signs, known: Candidates): Draft {
  const matched = matchRow(signs, known);
  const candidate = matched.by && matched.fits[0];
  const cells = roles.map((_, at) => line.cells[at] ?? '');
  const ours: unknown[] = Object.values(candidate?.station ?? {});
  const isOurFigure = (text: string): boolean => ours.includes(Number(text.replace(',', '.')));
  const filled = cells.flatMap((text, at): RowCell[] => {
    // Words typed beside a name or a date count as much as those in a column of their own.
    const hidesWords =
      LABELS.includes(roles[at]!.is) &&
      /\p{L}{4}/u.test(text) &&
      !ours.includes(text) &&
      (mayNarrow(text) || questionsConsent(text));
    const role: Role = hidesWords || signs.unread.includes(at) ? { is: 'unknown' } : roles[at]!;
    const repeats = role.is === 'unknown' && !headings[at] && isOurFigure(text);
    // A cell merged across the row says its text once.
    const isMerged = text === cells[at - 1] && readOutcome(text) && roles[at - 1]!.is === 'outcome';
    return text && !repeats && !isMerged ? [{ text, heading: headings[at]!, role }] : [];
  });
  const comments = line.comments.map((text): RowCell => ({ text, heading: '', role: { is: 'remark' } }));
  const saying = new RowSaying([...filled, ...comments], candidate?.station);
  const { outcome, doubts, remarks } = saying;
  if (outcome === 'agree') {
    // A consent covers the characteristics for which it was given.
    const text = candidate && differing(signs, candidate);
    if (text !== undefined)
      doubts.push({ code: 'answer-table-contradiction', values: { id: quote(candidate!.id), text: quote(text) } });
    const unread = signs.unread.find((at) => cells[at]);
    if (unread !== undefined) doubts.push(about('answer-table-in-question', cells[unread]!));
    if (line.caption && readOutcome(line.caption.replace(/:$/, ''))?.outcome === 'object')
      doubts.push(about('answer-table-in-question', line.caption));
  }
  return {
    ...matched,
    shown: { row: line.row, cells, headings },
    answer: { outcome, ...saying.particulars, theirId: signs.theirId },
    doubts: matched.doubt ? [matched.doubt, ...doubts] : doubts,
    remarks: outcome === 'agree' ? remarks : [],
  };
}

/** An assignment has no answer while any row that may be about it says something else. */
function doubtRepeats(drafts: readonly Draft[]): void {
  const speaking = drafts.filter(
    ({ answer, doubts, doubt }) => answer.outcome || doubts.length > Number(doubt !== undefined),
  );
  const sayings = new Map<Candidate, Set<string>>();
  for (const { fits, answer, doubts, doubt } of speaking) {
    const saying = JSON.stringify([{ ...answer, theirId: undefined }, doubts.some((each) => each !== doubt)]);
    for (const candidate of fits) sayings.set(candidate, (sayings.get(candidate) ?? new Set<string>()).add(saying));
  }
  for (const { by, fits, doubts } of speaking)
    if (by && sayings.get(fits[0]!)!.size > 1)
      doubts.push({ code: 'answer-table-twice', values: { id: quote(fits[0]!.id) } });
}

function rowOf(
  { shown, by, fits, answer, doubts, remarks }: Draft,
  { unsettling, narrowing }: ReturnType<typeof bearingNotes>,
): AnswerRow {
  if (answer.outcome && unsettling) doubts.push(about('answer-table-in-question', unsettling));
  if (answer.outcome === 'agree' && narrowing.length > 0) {
    answer.conditions = [answer.conditions ?? [], narrowing].flat().join('; ');
    remarks.push(...narrowing.map((line) => about('answer-table-other-text', line)));
  }
  const given = { ...answer, outcome: doubts.length > 0 ? undefined : answer.outcome };
  return {
    ...shown,
    ...(by && { match: { reference: fits[0]!.reference, id: fits[0]!.id, by } }),
    answer: Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    doubts: [...doubts, ...remarks],
  };
}
