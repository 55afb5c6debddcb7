import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { ACT_TYPES, isReceipt } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { isOfficer } from '../../accounts/roles';
import { db } from '../../database/client';
import { toJson } from '../../database/json';
import { storeFiles } from '../../files/blobs';
import { attachmentsSchema } from '../../files/uploads';
import { administrationOf } from '../../installation/contacts';
import { inTurn, type Made } from '../../ledger/outgoing';
import { releaseInHand } from '../../ledger/release';
import { now } from '../../platform/clock';
import { parseInput, peek, withoutEmpty } from '../../platform/input';
import { attempt, undoAndMeasure } from './attempt';
import { storeFinal, storeShown } from './papers';
import { readWaiting, type Operation } from './stored';
import { tellOfWaiting } from './tell';
import { LetterWaits } from './waits';

export const signOutsideSchema = z.object({
  signOutside: z
    .boolean()
    .optional()
    .describe("The letter waits to be signed outside Borderband. Default: the Party's setting."),
});

interface Call<Result> {
  operation: Operation;
  /** The reference of its case, or the id of the mail that it replaces. */
  target?: string;
  input: unknown;
  /** Takes the input without `signOutside`, which is no part of an act. */
  run: (input: unknown) => Promise<Result>;
}

/**
 * Goes round every operation that can make a letter. Where the letter must wait for approval or a signature, the
 * operation is tried and taken back, what it would do is kept, and `LetterWaits` is thrown.
 */
export async function holdBack<Result>(actor: Actor, call: Call<Result>): Promise<Result> {
  const isNamed = peek(call.input, 'signOutside') !== undefined;
  const { signOutside: _, ...own } = Object(call.input);
  const run = (): Promise<Result> => call.run(isNamed ? own : call.input);
  if (releaseInHand()) return run();
  const { party } = actor;
  const { requiresApproval, signsOutside } = await administrationOf(party);
  const asked = peek(withoutEmpty(call.input), 'signOutside');
  const mayWait = isOfficer(actor) && (requiresApproval || signsOutside || (asked ?? false) !== false);
  if (!mayWait) return run();

  const outcome = await inTurn(party, async () => {
    const tried = await attempt({ isTrial: true }, run);
    const { signOutside = signsOutside } = parseInput(signOutsideSchema, { signOutside: asked });
    if (tried.letters.length === 0) {
      if (asked) throw new Refusal('invalid', { code: 'approval-no-letter', field: 'signOutside' });
      return { result: tried.result };
    }
    const { effects, caseIds, marks } = await undoAndMeasure(tried);
    if (!requiresApproval && !signOutside) return { result: await run() };
    const attachments = parseInput(attachmentsSchema, peek(withoutEmpty(call.input), 'attachments'));
    const row = await db().waitingLetter.create({
      data: {
        ...{ party, authorId: actor.id, authorName: actor.name, operation: call.operation, target: call.target ?? '' },
        ...{ state: requiresApproval ? 'approval' : 'signature', signOutside, subject: tried.letters[0]!.subject },
        ...{ effects: toJson(effects), caseIds, marks, createdAt: now(), changedAt: now() },
        input: JSON.stringify(undated(call, tried)),
        attachments: await storeFiles(db(), attachments),
        letters: toJson(await storeShown(tried.letters)),
      },
    });
    const waiting = readWaiting(row);
    if (requiresApproval) await tellOfWaiting(waiting);
    else await storeFinal(waiting, run);
    return { waits: row.id };
  });
  if (outcome.waits !== undefined) throw new LetterWaits(outcome.waits);
  return outcome.result;
}

/** A letter is dated when it leaves. The day of a receipt is a fact, which its confirmation names however late it goes. */
function undated({ operation, input }: Call<unknown>, { acts: [first] }: Made): object {
  const type = operation === 'act' && ACT_TYPES.find((each) => each === first?.act.type);
  const day = type && isReceipt(type) ? { on: first?.act.on, confirmToday: true } : { on: undefined };
  return { ...Object(input), ...day, version: undefined, attachments: undefined };
}
