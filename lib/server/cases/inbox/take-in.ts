import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { isBase64 } from '../../files/uploads';
import { parseInput, reporting } from '../../platform/input';
import { keepMessage } from './keep';
import { openMessage } from './open-message';
import { getMessage, type WholeMessage } from './read';

export const takeInSchema = z.object({
  base64: z.string().min(1).refine(isBase64, reporting('not-base64')).describe('One whole message, .eml or .msg.'),
});

/** Takes in a message for the uploader's Party. It records and answers nothing. */
export async function takeIn(actor: Actor, input: unknown): Promise<WholeMessage & { isNew: boolean }> {
  requireRole(actor, isOfficer);
  const bytes = Buffer.from(parseInput(takeInSchema, input).base64, 'base64');
  if (bytes.length === 0) throw new Refusal('invalid', { code: 'required', field: 'base64' });
  const source = { party: actor.party, uploadedBy: actor.name, bytes, sizeBytes: bytes.length };
  const { id, isNew } = await keepMessage({ ...source, ...(await openMessage(bytes)) });
  // The uploader has the message in hand, even if it is one that only administrators find in the list.
  return { ...(await getMessage({ ...actor, role: 'admin' }, id)), isNew };
}
