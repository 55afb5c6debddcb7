export { correctAnswers } from './correct-answers';
export { getAnswers, type StandingAnswers } from './get-answers';
export { answersCorrectionSchema, answersSchema, MOST_ANSWERS, type Answer } from './input';
export { previewAnswers, recordAnswers, type AnswersPreview } from './record-answers';
