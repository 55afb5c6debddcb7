import { z } from 'zod';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { day, party } from '@/lib/server/input';
import { MAIL_STATES } from '@/lib/server/mail/mail-state';
import { getMail, listOutbox, MAIL_KINDS, outboxQuerySchema } from '@/lib/server/mail/outbox';
import { sendAgain, sendAgainSchema } from '@/lib/server/mail/send-again';
import { route } from './api-route';
import { emptySchema, fileSchema, pageOf } from './schemas';

const itemSchema = z.object({
  id: z.string(),
  kind: z.enum(MAIL_KINDS),
  state: z.enum(MAIL_STATES),
  obstacle: z.string().nullable().describe('Why it has not gone.'),
  unsentSince: day.nullable(),
  reference: z.string().nullable(),
  actNumber: z.number().nullable(),
  subject: z.string(),
  toParty: party.nullable(),
  address: z.string().nullable(),
  createdAt: z.date(),
  acceptedAt: z.date().nullable(),
  receivedOn: day.nullable(),
});

export const outboxRoutes = [
  route({
    method: 'GET',
    path: '/outbox',
    summary: "List the Party's mail, the latest first",
    query: outboxQuerySchema,
    answer: pageOf(itemSchema).extend({ counts: z.record(z.enum(MAIL_STATES), z.number()) }),
    run: ({ actor, query }) => listOutbox(actor, query),
  }),
  route({
    method: 'GET',
    path: '/outbox/{id}',
    summary: 'Read a mail',
    answer: itemSchema.extend({
      messageId: z.string(),
      attempts: z.number(),
      lastError: z.string().nullable(),
      text: z.string().nullable(),
      enclosures: z.array(fileSchema),
    }),
    run: ({ actor, param }) => getMail(actor, param('id')),
  }),
  route({
    method: 'POST',
    path: '/outbox/{id}/send-again',
    summary: 'Queue a failed mail again, a letter also to a corrected address',
    guard: ({ actor, param }) => getMail(actor, param('id')).then(() => requireRole(actor, isOfficer)),
    body: sendAgainSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => sendAgain(actor, param('id'), body).then(() => ({})),
  }),
];
