import { z } from 'zod';
import { correctedMail } from '@/emails/notices/correction';
import { Refusal } from '@/lib/i18n/problem';
import { correctionRules, decidedIn, type RecordedAct, type Replacement } from '@/lib/procedures/application';
import { withoutStaffOnly } from '@/lib/record/chain';
import { applyCorrections, rootOf } from '@/lib/record/corrections';
import { decideCorrection } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { isOfficer, isOperator, isStaff, requireRole } from '../../accounts/roles';
import { inTransaction } from '../../database/client';
import { peek, prose } from '../../platform/input';
import { contextOf, correctionInput, readCorrection, replacementFields } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { viewOf, type CaseView } from '../../ledger/view';
import { visibleApplication } from './access';
import { appendAct, lockApplications } from './stored-application';
import { mailToApplicant } from './tell';

const comment = z.literal('').or(prose());
const replacementSchema = z
  .strictObject({
    on: replacementFields.on,
    reason: replacementFields.reason,
    comment,
    comments: z.record(z.string(), comment),
  })
  .partial();
export const correctionSchema = correctionInput(replacementSchema);

function isTheirs(actor: Actor, { type }: RecordedAct): boolean {
  return type === 'decide' ? isOfficer(actor) : type !== 'reopen' && isOperator(actor);
}

export async function viewApplication(actor: Actor, reference: string): Promise<CaseView> {
  const application = await visibleApplication(actor, reference);
  const { operator, chain } = application;
  return viewOf(
    actor,
    { ...application, chain: isStaff(actor) ? chain : chain.map(withoutStaffOnly) },
    {
      describe: ({ t }, act) =>
        act.type === 'decide'
          ? t('cases.application.decide', {
              cleared: act.clear.length,
              returned: act.return.length,
              requested: act.request.length,
            })
          : t(`cases.application.${act.type}`, {
              operator,
              count: (act.type === 'submit' ? act.stations : act.assignments).length,
            }),
      facts: ({ t }) => [{ label: t('cases.operator'), value: operator }],
      isTheirs: (root) => isTheirs(actor, root),
      replaceable: ({ type }) => (type === 'withdraw' ? ['on'] : ['on', 'comment']),
    },
  );
}

/** As when it was decided, one comment is for the returned stations, or for all where none is returned. */
function replacementFor(root: RecordedAct | undefined, given: z.infer<typeof replacementSchema>): Replacement {
  const { comment, comments, ...rest } = given;
  if (root?.type !== 'decide') return { ...rest, comment, comments: comments && [] };
  if (comment === undefined && !comments) return rest;
  const decided = decidedIn(root);
  const texts = new Map(root.comments.map(({ id, text }) => [id, text]));
  if (comment !== undefined) for (const id of root.return.length > 0 ? root.return : decided) texts.set(id, comment);
  for (const [id, text] of Object.entries(comments ?? {})) {
    if (!decided.includes(id))
      throw new Refusal('invalid', {
        code: 'application-comment-undecided',
        field: `replacement.comments.${id}`,
        values: { id },
      });
    texts.set(id, text);
  }
  return { ...rest, comments: [...texts].flatMap(([id, text]) => (text ? { id, text } : [])) };
}

/** Officers correct decisions, and the operator its own acts. Stations of a voided decision wait again. */
export async function correctApplication(actor: Actor, reference: string, input: unknown): Promise<RecordedAct> {
  return inTransaction(async (tx) => {
    await lockApplications(tx, actor.party);
    const application = await visibleApplication(actor, reference);
    const acts = actsOf(application);
    const target = acts.find(({ number }) => number === peek(input, 'corrects'));
    const root = target && applyCorrections(acts).find(({ number }) => number === rootOf(acts, target).number);
    requireRole(actor, () => (root ? isTheirs(actor, root) : isOfficer(actor) || isOperator(actor)));
    const { attachments, replacement, ...command } = readCorrection(actor, application, correctionSchema, input);
    const context = contextOf(actor);
    const asked = { ...command, replacement: replacement && replacementFor(root, replacement) };
    const act = decideCorrection(acts, asked, context, correctionRules(acts, context));
    const author = { authorName: actor.name, attachments };
    await appendAct(tx, application, isStaff(actor) ? { act, staffOnly: author } : { act, ...author });
    if (isStaff(actor))
      await mailToApplicant(tx, application, (words, about) => correctedMail(words, { ...about, reason: act.reason }));
    return act;
  });
}
