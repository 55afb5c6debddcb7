import { z } from 'zod';
import { requireOwnEntry, type Context, type CorrectionCommand } from '@/lib/record/decide-correction';
import type { Actor } from '../accounts/actor';
import { now } from '../platform/clock';
import type { NewFile } from '../files/blobs';
import { attachmentsSchema, refuseLargeAttachments } from '../files/uploads';
import { day, line, parseInput, peek, prose, withoutEmpty } from '../platform/input';
import { actsOf, type StoredCase } from './read';

const blank = z.literal('');

/** What a correction may replace in an act of any kind of case. An empty text removes a value. */
export const replacementFields = { on: day, letter: blank.or(line()), reason: blank.or(prose()) };

export const correctionFields = {
  corrects: z.number().int().optional().describe('The number of the act that a correction voids or changes.'),
  voids: z.boolean().optional(),
  reason: prose().optional(),
};

export interface CorrectionInput<Replacement> extends CorrectionCommand<Replacement> {
  attachments: NewFile[];
}

export function correctionInput<Replacement>(
  replacement: z.ZodType<Replacement>,
): z.ZodType<CorrectionInput<Replacement>> {
  return z.object({
    type: z.literal('correct'),
    ...correctionFields,
    replacement: replacement.optional().describe('The values that it puts in place. An empty text removes one.'),
    letter: line().optional(),
    attachments: attachmentsSchema,
  });
}

export const isCorrection = (input: unknown): boolean => peek(input, 'type') === 'correct';

export function contextOf({ party, hostedParties }: Actor): Context {
  return { actingParty: party, hostedParties, now: now() };
}

/** Refusals come in the order forbidden, too large, invalid. */
export function readCorrection<Replacement>(
  actor: Actor,
  stored: StoredCase,
  schema: z.ZodType<CorrectionInput<Replacement>>,
  input: unknown,
): CorrectionInput<Replacement> {
  requireOwnEntry(actsOf(stored), peek(input, 'corrects'), actor.party);
  refuseLargeAttachments(peek(input, 'attachments'));
  const given = parseInput(schema, withoutEmpty(input));
  return { ...given, hasAttachment: given.attachments.length > 0 };
}
