export { clearAnswers, type ClearAnswer } from './clear-answers';
export { readAnswers } from './read-answers';
export type { AnswerReading, AnswerRow, AnswerSource, Candidate, Match, RowAnswer } from './reading';
