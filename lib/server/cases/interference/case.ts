import { z } from 'zod';
import { correctionRules, LETTER_CHANNELS, type RecordedAct } from '@/lib/procedures/interference';
import { decideCorrection } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { inTransaction } from '../../database/client';
import { prose } from '../../platform/input';
import { appendTo, lockCase } from '../../ledger/append';
import { contextOf, correctionInput, readCorrection, replacementFields } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { viewOf, type CaseView } from '../../ledger/view';
import { follow } from './append-event';
import { getReport } from './stored-report';

export const correctionSchema = correctionInput(
  z.strictObject({ ...replacementFields, channel: z.enum(LETTER_CHANNELS), text: z.literal('').or(prose()) }).partial(),
);

export async function viewReport(actor: Actor, reference: string): Promise<CaseView> {
  return viewOf(actor, await getReport(actor, reference), {
    describe: ({ t }, { type, party }) => t(`interference.event.${type}`, { party: { party } }),
    isTheirs: () => isOfficer(actor),
    replaceable: correctionRules([], contextOf(actor)).replaceable,
  });
}

export async function correctReport(actor: Actor, reference: string, input: unknown): Promise<RecordedAct> {
  const { id } = await getReport(actor, reference);
  requireRole(actor, isOfficer);
  return inTransaction(async (tx) => {
    await lockCase(tx, id);
    const stored = await getReport(actor, reference);
    const { attachments, ...command } = readCorrection(actor, stored, correctionSchema, input);
    const [acts, context] = [actsOf(stored), contextOf(actor)];
    const act = decideCorrection(acts, command, context, correctionRules(acts, context));
    await follow(tx, { ...stored, chain: await appendTo(tx, stored, { act, authorName: actor.name, attachments }) });
    return act;
  });
}
