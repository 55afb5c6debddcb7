import { z } from 'zod';
import { CHANNELS, MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import { attachmentsSchema } from '../../files/uploads';
import { day, line, party, prose, withoutEmpty } from '../../platform/input';
import { actSchema, particularFields } from '../requests/act-input';

/** A letter may answer two requests of the greatest size. */
export const MOST_ANSWERS = 2 * MOST_ASSIGNMENTS;

/** Agreements first: one that a correction takes back must be gone before the refusal that replaces it is judged. */
export const OUTCOMES = ['agree', 'object'] as const;

/** Strict, since a misspelt `limits` that was passed over would widen a consent. */
const answerSchema = z.strictObject({
  reference: line(40),
  ...particularFields,
  outcome: z.enum(OUTCOMES),
  station: z
    .record(z.string(), z.unknown())
    .optional()
    .describe('With a refusal: the characteristics that are proposed instead, by column name.'),
});
export type Answer = z.output<typeof answerSchema>;

const answers = z.array(z.preprocess(withoutEmpty, answerSchema)).min(1).max(MOST_ANSWERS);
const { paragraph, withLetter, withCalculations } = actSchema.shape;

export const answersSchema = z.object({
  party: party.describe('Whose letter it is.'),
  on: day.optional().describe("The letter's date. Default: today."),
  arrivedOn: day.optional().describe('The day on which it arrived. It moves no date.'),
  letter: line().optional().describe("The letter's reference."),
  channel: z.enum(CHANNELS).optional(),
  answers: answers.describe('An assignment with no answer stays as it was.'),
  attachments: attachmentsSchema,
  ...{ paragraph, withLetter, withCalculations },
});

const blank = z.literal('');

export const answersCorrectionSchema = z.object({
  reason: prose(),
  voids: z.boolean().optional().describe('Takes back the whole letter.'),
  on: day.optional(),
  arrivedOn: blank.or(day).optional(),
  letter: blank.or(line()).optional().describe('An empty text removes it.'),
  channel: z.enum(CHANNELS).optional(),
  answers: answers.optional().describe('All its answers as they should have been. One left out is taken back.'),
  attachments: attachmentsSchema,
});
