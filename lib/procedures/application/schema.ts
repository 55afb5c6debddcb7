import { z } from 'zod';
import { resultSchema, stationsSchema } from '@/lib/compliance/schemas';
import { correctionSchema, entryFields, type Correction } from '@/lib/record/entry';
import { ordinaryLetterSchema, type OrdinaryLetter } from '@/lib/record/ordinary-letter';

const text = z.string().optional();
const ids = z.array(z.string());
/** Pairs, since a station's id could be any key. */
const comments = z.array(z.object({ id: z.string(), text: z.string(), shared: z.boolean().optional() }));
const entry = z.object(entryFields);

/** Version 0.1.0 kept no acts, and timed each station by itself. */
const instants = z.array(z.object({ id: z.string(), at: z.string() })).optional();

const submit = entry.extend({
  type: z.literal('submit'),
  stations: stationsSchema,
  comment: text,
  /** Of a decision that was undone, version 0.1.0 kept the comment alone. */
  earlierComments: comments.optional(),
});
const decide = entry.extend({ type: z.literal('decide'), clear: ids, return: ids, request: ids, comments, instants });
/** `reopen`: they left the draft request into which a decision had put them. */
const takeBack = entry.extend({ type: z.enum(['withdraw', 'reopen']), assignments: ids, instants });
const replacement = z.object({ on: text, reason: text, comment: text, comments: comments.optional() });

export type Comments = z.infer<typeof comments>;
export type Decision = z.infer<typeof decide>;
export type ApplicationAct = z.infer<typeof submit | typeof decide | typeof takeBack>;
export type Replacement = z.infer<typeof replacement>;
export type RecordedAct = ApplicationAct | Correction<Replacement> | OrdinaryLetter;

export const recordedActSchema: z.ZodType<RecordedAct> = z.union([
  submit,
  decide,
  takeBack,
  correctionSchema(replacement),
  ordinaryLetterSchema,
]);

/** What staff alone see of a decision: the draft that it made, and the checks on which it cleared stations. */
export const decisionFileSchema = z.object({ request: text, results: z.array(resultSchema).optional() });
