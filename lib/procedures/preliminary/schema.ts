import { z } from 'zod';
import { resultSchema, stationsSchema } from '@/lib/compliance/schemas';
import { correctionSchema, entryFields, type Correction } from '@/lib/record/entry';
import { ordinaryLetterSchema, type OrdinaryLetter } from '@/lib/record/ordinary-letter';

const text = z.string().optional();
/** Entered by an officer from the letter of a side that is not hosted. */
const step = z.object({ ...entryFields, fromLetter: z.boolean() });

const offering = step.extend({
  type: z.enum(['propose', 'change']),
  offer: z.object({ stations: stationsSchema, terms: text }),
  /** Article 2 for the offer, as it stood then. */
  results: z.array(resultSchema).optional(),
});
const answer = step.extend({
  type: z.enum(['accept', 'approve', 'decline', 'reject', 'withdraw']),
  offer: z.undefined().optional(),
  results: z.undefined().optional(),
});
const replacement = z.object({ on: text, letter: text, reason: text });

export type Step = z.infer<typeof offering | typeof answer>;
export type Replacement = z.infer<typeof replacement>;
export type RecordedAct = Step | Correction<Replacement> | OrdinaryLetter;

export const recordedActSchema: z.ZodType<RecordedAct> = z.union([
  offering,
  answer,
  correctionSchema(replacement),
  ordinaryLetterSchema,
]);
