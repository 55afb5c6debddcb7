import { z } from 'zod';
import {
  answersCorrectionSchema,
  answersSchema,
  correctAnswers,
  getAnswers,
  previewAnswers,
  recordAnswers,
} from '@/lib/server/cases/answers';
import { day } from '@/lib/server/platform/input';
import { route } from './api-route';
import { ACT_LIMIT_MB } from './requests';

const created = z.object({ id: z.string() });
const count = z.int();

export const answerRoutes = [
  route({
    method: 'POST',
    path: '/letters',
    summary: 'Make or record one letter with an answer for each assignment, whole or not at all',
    body: answersSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: created,
    run: ({ actor, body }) => recordAnswers(actor, body),
  }),
  route({
    method: 'POST',
    path: '/letter-previews',
    summary: 'See what a letter of answers would do and say, without making it',
    storesNothing: true,
    body: answersSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    answer: z.object({
      counts: z.object({ agreed: count, withLimits: count, withConditions: count, refused: count, unanswered: count }),
      flags: z.array(z.object({ reference: z.string(), id: z.string(), kind: z.string(), code: z.string() })),
      letter: z.object({ subject: z.string(), text: z.string() }).optional(),
    }),
    async run({ actor, body }) {
      const { counts, flags, letter } = await previewAnswers(actor, body);
      return { counts, flags, letter: letter && { subject: letter.subject, text: letter.text } };
    },
  }),
  route({
    method: 'GET',
    path: '/letters/{id}/answers',
    summary: 'Read the answers of a letter, with its corrections applied',
    answer: answersSchema
      .pick({ party: true, arrivedOn: true, letter: true, channel: true, answers: true })
      .extend({ id: z.string(), on: day, voided: z.boolean() }),
    run: ({ actor, param }) => getAnswers(actor, param('id')),
  }),
  route({
    method: 'POST',
    path: '/letters/{id}/corrections',
    summary: 'Correct a letter of answers as one, or take it back',
    body: answersCorrectionSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: created,
    run: ({ actor, param, body }) => correctAnswers(actor, param('id'), body),
  }),
];
