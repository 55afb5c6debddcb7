import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { withoutBlanks } from '@/lib/record/corrections';
import { nextEntry, refuseInvalid } from '@/lib/record/decide-correction';
import { wasLetter } from '@/lib/record/entry';
import { LETTER_CHANNELS, letterProblems, type OrdinaryLetter } from '@/lib/record/ordinary-letter';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import type { NewFile } from '../../files/blobs';
import { attachmentsSchema, refuseLargeAttachments } from '../../files/uploads';
import { lockCase, type NewLetter } from '../../ledger/append';
import { withNumber } from '../../ledger/numbers';
import { contextOf } from '../../ledger/correct';
import { actsOf, type StoredCase } from '../../ledger/read';
import { day, line, parseInput, party, peek, prose, withoutEmpty } from '../../platform/input';
import { getCase } from '../kinds';
import { appendLetter } from './append';
import { composeLetter } from './compose';
import { holdBack } from '../approvals/hold-back';

export const letterSchema = z.object({
  type: z.literal('letter'),
  subject: line(),
  text: prose()
    .optional()
    .describe('Needed for a letter that goes out now. One that is recorded may have a scan instead.'),
  party: party.optional().describe("Whose letter it is. Default: the caller's Party."),
  fromOperator: z.boolean().optional().describe("On an application: it is the operator's letter, and is recorded."),
  on: day.optional().describe('Default: today. Our own letter of an earlier day is recorded, and not sent.'),
  letter: line().optional(),
  channel: z.enum(LETTER_CHANNELS).optional().describe('Default for a letter that goes out now: `email`.'),
  attachments: attachmentsSchema,
});

interface Prepared {
  stored: StoredCase;
  act: OrdinaryLetter;
  attachments: NewFile[];
  /** It is ours and of today, so it is made here. */
  isWritten: boolean;
}

async function prepare(actor: Actor, reference: string, input: unknown): Promise<Prepared> {
  const stored = await getCase(actor, reference);
  requireRole(actor, isOfficer);
  refuseLargeAttachments(peek(input, 'attachments'));
  const { attachments, party = actor.party, on, ...given } = parseInput(letterSchema, withoutEmpty(input));
  const isApplication = stored.kind === 'application';
  if (isApplication ? party !== actor.party : given.fromOperator)
    throw new Refusal('invalid', { code: 'letter-wrong-side', field: isApplication ? 'party' : 'fromOperator' });
  if (party !== actor.party && actor.hostedParties.includes(party))
    throw new Refusal('forbidden', { code: 'letter-of-hosted-party', values: { party: { party } } });

  const context = contextOf(actor);
  const entry = nextEntry(actsOf(stored), party, context);
  const dated = withoutBlanks({ ...entry, ...given, on: on ?? entry.enteredOn });
  const isWritten = wasLetter(dated) && !given.fromOperator;
  const act: OrdinaryLetter = isWritten ? { channel: 'email', ...dated } : dated;
  const isEmpty = !act.text && (isWritten || attachments.length === 0);
  refuseInvalid([
    ...letterProblems(act, context.now),
    ...(isEmpty ? [{ code: 'required', field: 'text' } as const] : []),
  ]);
  // A first act would freeze the draft, and show it to the other Party.
  if (stored.chain.length === 0) throw new Refusal('conflict', { code: 'letter-on-draft' });
  return { stored, act, attachments, isWritten };
}

/** Writes the Party's own ordinary letter on a case of any kind, or records one that came or went outside. */
export function writeLetter(actor: Actor, reference: string, input: unknown): Promise<OrdinaryLetter> {
  return holdBack(actor, {
    operation: 'letter',
    target: reference,
    input,
    run: (given) => makeLetter(actor, reference, given),
  });
}

async function makeLetter(actor: Actor, reference: string, input: unknown): Promise<OrdinaryLetter> {
  const { stored, act: given, attachments, isWritten } = await prepare(actor, reference, input);
  const append = async (act: OrdinaryLetter): Promise<OrdinaryLetter> => {
    await appendLetter(stored, {
      ...{ act, attachments, authorName: actor.name, isMailed: act.channel === 'email' },
      compose: async (hash) =>
        isWritten ? [await composeLetter(stored, act, { authorName: actor.name, attachments, hash })] : [],
    });
    return act;
  };
  return withNumber(
    given,
    isWritten,
    (number) => append(number(given)),
    async (tx) => {
      if (stored.kind === 'preliminary' || stored.kind === 'interference') await lockCase(tx, stored.id);
    },
  );
}

/** What `writeLetter` would do, with nothing stored. */
export async function previewLetter(
  actor: Actor,
  reference: string,
  input: unknown,
): Promise<{ act: OrdinaryLetter; letter?: NewLetter }> {
  const { stored, act, attachments, isWritten } = await prepare(actor, reference, input);
  return {
    act,
    letter: isWritten ? await composeLetter(stored, act, { authorName: actor.name, attachments }) : undefined,
  };
}
