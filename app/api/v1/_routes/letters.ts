import { z } from 'zod';
import { CASE_KINDS } from '@/lib/record/entry';
import { exportLetters, lettersExportSchema } from '@/lib/server/cases/letter-book/export-letters';
import { getLetter } from '@/lib/server/cases/letter-book/get-letter';
import { DIRECTIONS, lettersQuerySchema, listLetters } from '@/lib/server/cases/letter-book/list-letters';
import { MAIL_STATES } from '@/lib/server/mail/mail-state';
import { day, party } from '@/lib/server/platform/input';
import { route, type ApiRoute } from './api-route';
import { fileSchema, pageOf } from './schemas';

const itemSchema = z.object({
  id: z.string(),
  party,
  direction: z.enum(DIRECTIONS),
  operator: z.string().nullable().describe('On an application, the other side.'),
  on: day,
  letter: z.string().nullable().describe("The sender's number."),
  inReplyTo: z.array(z.string()).describe("The addressee's numbers of the letters that it follows."),
  subject: z.string(),
  references: z.array(z.string()),
  cases: z.array(z.object({ kind: z.enum(CASE_KINDS), reference: z.string(), acts: z.array(z.number()) })),
  voided: z.boolean(),
  mail: z.object({ id: z.string(), state: z.enum(MAIL_STATES) }).nullable(),
});

export const letterRoutes: ApiRoute[] = [
  route({
    method: 'GET',
    path: '/letters',
    summary: 'List the letters in and out, the latest first',
    query: lettersQuerySchema,
    answer: pageOf(itemSchema),
    run: ({ actor, query, words }) => listLetters(actor, query, words),
  }),
  route({
    method: 'GET',
    path: '/letters/{id}',
    summary: 'Read a letter',
    answer: itemSchema.extend({
      text: z.string().nullable(),
      files: z.array(fileSchema.extend({ reference: z.string().describe('The case under which it is downloaded.') })),
      answers: z.object({ agreed: z.number(), withLimits: z.number(), refused: z.number() }).nullable(),
      isOrdinary: z.boolean(),
      mayCorrect: z.boolean(),
    }),
    run: ({ actor, param, words }) => getLetter(actor, param('id'), words),
  }),
  {
    method: 'GET',
    path: '/exports/letters',
    summary: 'Download the letters that match',
    query: lettersExportSchema,
    download: ({ actor, query, words }) => exportLetters(actor, query, words),
  },
];
