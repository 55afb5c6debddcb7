import { z } from 'zod';
import { STOP_CODES, STOP_KINDS } from '@/lib/procedures/letter-stop';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { day, party } from '@/lib/server/platform/input';
import { copiesSchema } from '@/lib/server/mail/copies';
import { MAIL_STATES } from '@/lib/server/mail/mail-state';
import { getEnclosure, getMail, listOutbox, MAIL_KINDS, outboxQuerySchema } from '@/lib/server/mail/outbox';
import { packingSchema } from '@/lib/server/mail/packing';
import { reportsSchema } from '@/lib/server/mail/reports';
import { oversizeSchema } from '@/lib/server/mail/size';
import { tryNow } from '@/lib/server/mail/try-now';
import { sendAgain, sendAgainSchema } from '@/lib/server/cases/letters/send-again';
import { markSeenTo, writeAnew, writeAnewSchema } from '@/lib/server/cases/letters/write-anew';
import { route, type ApiRoute } from './api-route';
import { emptySchema, fileSchema, pageOf } from './schemas';

const itemSchema = z.object({
  id: z.string(),
  kind: z.enum(MAIL_KINDS),
  state: z.enum(MAIL_STATES),
  obstacle: z.string().nullable().describe('Why it has not gone.'),
  unsentSince: day.nullable(),
  stop: z
    .object({
      kind: z.enum(STOP_KINDS),
      code: z.enum(STOP_CODES),
      owed: z
        .array(z.string())
        .describe('The assignments for which a letter is still needed; for a case that is no request, its reference.'),
    })
    .nullable()
    .describe('Why the record no longer supports it.'),
  awaitsOfficer: z.boolean().describe('It was stopped, and an officer has yet to see to what follows.'),
  refusedCopies: z.array(z.string()).describe('The further addresses that the mail server would not take.'),
  reference: z.string().nullable().describe('Of its case, which may be of any kind.'),
  actNumber: z.number().nullable(),
  subject: z.string(),
  toParty: party.nullable(),
  address: z.string().nullable(),
  createdAt: z.date(),
  acceptedAt: z.date().nullable(),
  receivedOn: day.nullable(),
});

const guard: ApiRoute['guard'] = ({ actor, param }) =>
  getMail(actor, param('id')).then(() => requireRole(actor, isOfficer));

export const outboxRoutes: ApiRoute[] = [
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
      nextAttemptAt: z.date().nullable().describe('The end of its pause, while it waits after a failure.'),
      copies: copiesSchema,
      reports: reportsSchema.describe('The bounces, delays and delivery notices about it.'),
      oversize: oversizeSchema.nullable().describe('Set where it was refused as too large.'),
      packing: packingSchema.nullable().describe('Set where it goes in parts, or with enclosures left out.'),
      partsSent: z.number(),
      text: z.string().nullable(),
      enclosures: z.array(fileSchema),
      replacedBy: z.string().nullable().describe('The letter that was written in its place.'),
    }),
    run: ({ actor, param }) => getMail(actor, param('id')),
  }),
  route({
    method: 'POST',
    path: '/outbox/{id}/send-again',
    summary: 'Queue a failed or bounced mail again, a letter also to a corrected address or in smaller mails',
    guard,
    body: sendAgainSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => sendAgain(actor, param('id'), body).then(() => ({})),
  }),
  route({
    method: 'POST',
    path: '/outbox/{id}/try-now',
    summary: 'End the pause of a waiting mail',
    guard,
    answer: emptySchema,
    run: ({ actor, param }) => tryNow(actor, param('id')).then(() => ({})),
  }),
  route({
    method: 'POST',
    path: '/outbox/{id}/write-anew',
    summary: 'Write a stopped letter anew from the record, for the assignments that still need it',
    guard,
    body: writeAnewSchema,
    status: 201,
    answer: z.object({ id: z.string() }),
    run: ({ actor, param, body }) => writeAnew(actor, param('id'), body),
  }),
  route({
    method: 'POST',
    path: '/outbox/{id}/seen-to',
    summary: "Take a stopped letter off the officers' tasks",
    guard,
    answer: emptySchema,
    run: ({ actor, param }) => markSeenTo(actor, param('id')).then(() => ({})),
  }),
  {
    method: 'GET',
    path: '/outbox/{id}/files/{sha256}',
    summary: "Download a mail's enclosure",
    download: ({ actor, param }) => getEnclosure(actor, param('id'), param('sha256')),
  },
];
