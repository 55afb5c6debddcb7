import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { correctionRules, describeAct, mayEnter, type RecordedAct } from '@/lib/procedures/preliminary';
import { rootOf } from '@/lib/record/corrections';
import { decideCorrection } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { inTransaction } from '../../database/client';
import { peek } from '../../platform/input';
import { appendTo, lockCase } from '../../ledger/append';
import { contextOf, correctionInput, readCorrection, replacementFields } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { viewOf, type CaseView } from '../../ledger/view';
import { agentOf, getPreliminary, preliminaryToActOn, takesPart } from './access';
import { follow } from './append-act';
import { readCase, withState } from './stored-case';
import { tellOfCorrection } from './tell';

export const correctionSchema = correctionInput(z.strictObject(replacementFields).partial());

function isTheirs(actor: Actor, root: RecordedAct): boolean {
  return takesPart(actor) && root.type !== 'correct' && root.type !== 'letter' && mayEnter(agentOf(actor), root);
}

export async function viewPreliminary(actor: Actor, reference: string): Promise<CaseView> {
  const found = await getPreliminary(actor, reference);
  return viewOf(actor, found, {
    describe: (words, act) => describeAct(words, act, found.operators),
    facts: ({ t }) => PARTIES.map((party) => ({ label: t(`party.${party}`), value: found.operators[party] })),
    isTheirs: (root) => isTheirs(actor, root),
    replaceable: correctionRules([], contextOf(actor)).replaceable,
  });
}

/** Each of the four corrects its own steps, and officers also those that they recorded from letters. */
export async function correctPreliminary(actor: Actor, reference: string, input: unknown): Promise<RecordedAct> {
  const { id } = await preliminaryToActOn(actor, reference);
  return inTransaction(async (tx) => {
    await lockCase(tx, id);
    const found = (await readCase({ id }))!;
    const acts = actsOf(found);
    const target = acts.find(({ number }) => number === peek(input, 'corrects'));
    if (target && !isTheirs(actor, rootOf(acts, target)))
      throw new Refusal('forbidden', { code: 'preliminary-for-another' });
    const { attachments, ...command } = readCorrection(actor, found, correctionSchema, input);
    const context = contextOf(actor);
    const act = decideCorrection(acts, command, context, correctionRules(acts, context));
    const files = isStaff(actor) ? { staffOnly: { attachments } } : { attachments };
    const after = withState({ ...found, chain: await appendTo(tx, found, { act, authorName: actor.name, ...files }) });
    await follow(tx, after, actor.name);
    await tellOfCorrection(tx, after, agentOf(actor), act.reason);
    return act;
  });
}
