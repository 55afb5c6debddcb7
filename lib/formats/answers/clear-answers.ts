import type { AnswerReading, RowAnswer } from './reading';

export type ClearAnswer = RowAnswer & Required<Pick<RowAnswer, 'outcome'>> & { reference: string; id: string };

/** One answer for each assignment whose row needs no officer's eye. */
export function clearAnswers({ rows }: AnswerReading): ClearAnswer[] {
  const answers = new Map<string, ClearAnswer>();
  for (const { match, answer, doubts } of rows) {
    if (!match || !answer.outcome || doubts.some(({ code }) => code !== 'answer-table-limit-in-words')) continue;
    const { reference, id } = match;
    answers.set(JSON.stringify([reference, id]), { reference, id, ...answer, outcome: answer.outcome });
  }
  return [...answers.values()];
}
