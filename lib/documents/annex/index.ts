export { writeAnswerAnnex } from './write-answer-annex';
