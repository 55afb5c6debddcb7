import { describeNote } from '@/lib/wording/check';
import type { Note, StationResult } from '@/lib/compliance/result';
import { finish, mapSteps, type Steps } from '@/lib/compliance/steps';
import type { ProblemCode } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { RejectedRow } from '@/lib/formats/read-records';

type WordedNote = Note & { message: string };

/** What `borderband check --json` prints and `POST /api/v1/checks` answers. */
export interface CheckReport {
  stations: (StationResult & { assumptions: WordedNote[]; warnings: WordedNote[] })[];
  rejected: { row: number; code: ProblemCode; message: string; id?: string; field?: string }[];
}

export function checkReport(...given: Parameters<typeof reportSteps>): CheckReport {
  return finish(reportSteps(...given));
}

export function* reportSteps(
  results: readonly StationResult[],
  rejected: readonly RejectedRow[],
  words: Words,
): Steps<CheckReport> {
  // A network repeats the same few notes thousands of times.
  const worded = new Map<string, WordedNote>();
  const word = (note: Note): WordedNote => {
    const key = note.values ? note.code + JSON.stringify(note.values) : note.code;
    if (!worded.has(key)) worded.set(key, { ...note, message: describeNote(note, words) });
    return worded.get(key)!;
  };
  return {
    stations: yield* mapSteps(results, (result) => ({
      ...result,
      assumptions: result.assumptions.map(word),
      warnings: result.warnings.map(word),
    })),
    rejected: yield* mapSteps(rejected, (problem) => {
      const { row, code, id, field, sheet, others = [] } = problem;
      const message = [problem, ...others].map(words.problem).join(' ');
      return {
        row,
        code,
        message: sheet === undefined ? message : words.t('reading.inSheet', { sheet, message }),
        id,
        field,
      };
    }),
  };
}
