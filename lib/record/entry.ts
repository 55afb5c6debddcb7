import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';

export const CASE_KINDS = ['request', 'preliminary', 'interference', 'application'] as const;
export type CaseKind = (typeof CASE_KINDS)[number];

const party = z.enum(PARTIES);

/** What an exchange file told of its act's place in the other installation's record. */
export const originSchema = z.object({ party, number: z.number(), wasLetter: z.boolean() });

/** What every act of every case has. An act is plain JSON, and is never edited or deleted. */
export const entryFields = {
  /** From 1, in the order entered. */
  number: z.number(),
  /** Whose act it is, whoever entered it. */
  party,
  on: z.string(),
  /** The reference of the letter that carried it. */
  letter: z.string().optional(),
  reason: z.string().optional(),
  /** In the time zone of `party`, so that `on < enteredOn` means back-dated. */
  enteredOn: z.string(),
  enteredBy: party,
  /** Orders the acts of one day alike in both installations: about the millisecond at which it was first entered. */
  turn: z.number().optional(),
  origin: originSchema.optional(),
  /** The id of a letter that carried several acts, perhaps on several cases. */
  inLetter: z.string().optional(),
};

/** A correction names the act that it corrects, and either voids it or replaces some of its values. */
export const correctionFields = { corrects: z.number(), voids: z.boolean().optional() };

export const entrySchema = z.object({
  ...entryFields,
  type: z.string(),
  corrects: z.number().optional(),
  voids: z.boolean().optional(),
  replacement: z.custom<object>((value) => typeof value === 'object').optional(),
});
export type Entry = z.infer<typeof entrySchema>;

export type Correction<Replacement extends object> = Omit<Entry, 'replacement'> & {
  type: 'correct';
  corrects: number;
  replacement?: Replacement;
};

export function correctionSchema<Replacement extends object>(
  replacement: z.ZodType<Replacement>,
): z.ZodType<Correction<Replacement>> {
  return z.object({
    ...entryFields,
    ...correctionFields,
    type: z.literal('correct'),
    replacement: replacement.optional(),
  });
}

export function isBackDated({ on, enteredOn }: Pick<Entry, 'on' | 'enteredOn'>): boolean {
  return on < enteredOn;
}

/** It left Borderband as a letter, here or in the other installation, so what it says is no slip of typing. */
export function wasLetter(act: Entry): boolean {
  return act.origin ? act.origin.wasLetter : act.party === act.enteredBy && !isBackDated(act);
}
