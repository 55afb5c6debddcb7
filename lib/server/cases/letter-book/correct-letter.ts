import { z } from 'zod';
import { decideCorrection } from '@/lib/record/decide-correction';
import type { Entry } from '@/lib/record/entry';
import { LETTER_CHANNELS, letterCorrectionRules } from '@/lib/record/ordinary-letter';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { contextOf, correctionInput, readCorrection, replacementFields } from '../../ledger/correct';
import { actsOf, type StoredCase } from '../../ledger/read';
import { line, prose } from '../../platform/input';
import { appendLetter } from './append';

export const letterCorrectionSchema = correctionInput(
  z
    .strictObject({
      ...replacementFields,
      channel: z.enum(LETTER_CHANNELS),
      subject: line(),
      text: z.literal('').or(prose()),
    })
    .partial(),
);

/** `stored` is the case as this user may see it. */
export async function correctLetter(actor: Actor, stored: StoredCase, input: unknown): Promise<Entry> {
  requireRole(actor, isOfficer);
  const { attachments, ...command } = readCorrection(actor, stored, letterCorrectionSchema, input);
  const context = contextOf(actor);
  const rules = letterCorrectionRules(stored.kind !== 'application', context.now);
  const act = decideCorrection(actsOf(stored), command, context, rules);
  await appendLetter(stored, { act, attachments, authorName: actor.name });
  return act;
}
