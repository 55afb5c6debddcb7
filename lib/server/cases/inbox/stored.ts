import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { limitsSchema } from '@/lib/compliance/limits';
import { MOST_MESSAGE_BYTES } from '@/lib/formats/mail/limits';
import { en } from '@/lib/i18n/messages/en';
import { Refusal, type Problem, type ProblemCode } from '@/lib/i18n/problem';
import { fileDigestSchema } from '@/lib/record/chain';
import { valuesSchema } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { isAdmin, isStaff } from '../../accounts/roles';
import { db } from '../../database/client';
import type { InboxMessage, Prisma } from '../../database/generated/client';

export { MESSAGE_KINDS, type MessageKind } from '@/lib/formats/mail/message';
export const LARGEST_MESSAGE_MB = MOST_MESSAGE_BYTES / 2 ** 20;
export const MESSAGE_STATES = ['unread', 'recorded', 'no-action'] as const;
export type MessageState = (typeof MESSAGE_STATES)[number];
export const STORED_STATE = { unread: 'unread', recorded: 'recorded', 'no-action': 'noAction' } as const;

export const problemSchema: z.ZodType<Problem> = z.object({
  code: z.custom<ProblemCode>((code) => typeof code === 'string' && Object.hasOwn(en.problems, code)),
  values: valuesSchema.optional(),
  about: z.string().optional(),
});

/** Each has its words under `inboxMatch`. `text` is what was found. */
export const reasonSchema = z.object({
  by: z.enum([
    ...(['thread', 'earlier-message', 'reference', 'their-reference', 'our-letter', 'their-letter'] as const),
    ...(['table', 'station', 'officer'] as const),
  ]),
  text: z.string(),
});
export type Reason = z.infer<typeof reasonSchema>;

/** By the id of the case. */
export type Matches = Map<string, Reason[]>;

const text = z.string().optional();

export const seemingAnswerSchema = z.object({
  ...{ reference: z.string(), id: z.string(), outcome: z.enum(['agree', 'object']) },
  ...{ conditions: text, limits: limitsSchema.optional(), calculations: text, counterProposal: text, theirId: text },
});
export type SeemingAnswer = z.infer<typeof seemingAnswerSchema>;

export const recipientSchema = z.object({
  address: z.string(),
  action: z.enum(['failed', 'delayed', 'delivered']),
  status: text,
  diagnostic: text,
});

export const contentSchema = z.object({
  to: z.array(z.string()),
  text: z.string(),
  html: text,
  attachments: z.array(fileDigestSchema),
  recipients: z.array(recipientSchema),
  remarks: z.array(problemSchema),
});
export type Content = z.infer<typeof contentSchema>;

export const pageOfMessage = (id: string): string => `/inbox/${id}`;

/** An application is between an operator and its administration, so no neighbour's mail belongs to one. */
export function casesOpenTo(party: Party): Prisma.CaseWhereInput {
  return {
    OR: [
      { kind: { in: ['preliminary', 'interference'] } },
      { request: { OR: [{ sent: true }, { enteredBy: party, undone: false }] } },
    ],
  };
}

export function messagesVisibleTo(actor: Actor): Prisma.InboxMessageWhereInput {
  if (!isStaff(actor)) return { id: { in: [] } };
  return { party: actor.party, ...(!isAdmin(actor) && { forAdmins: false }) };
}

export async function visibleMessage(actor: Actor, id: string): Promise<InboxMessage> {
  const where = { AND: [{ id }, messagesVisibleTo(actor)] };
  const found = /^[\da-f-]{36}$/.test(id) && (await db().inboxMessage.findFirst({ where }));
  if (!found) throw new Refusal('not-found', { code: 'not-found' });
  return found;
}
