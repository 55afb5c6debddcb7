import { z } from 'zod';
import type { Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import * as inbox from '@/lib/server/cases/inbox';
import { reasonSchema, recipientSchema, seemingAnswerSchema } from '@/lib/server/cases/inbox/stored';
import { day, peek } from '@/lib/server/platform/input';
import { route, type ApiRoute } from './api-route';
import { emptySchema, fileSchema, pageOf } from './schemas';

const worded = z.object({ code: z.string(), message: z.string() });

const itemSchema = z.object({
  id: z.string(),
  kind: z.enum(inbox.MESSAGE_KINDS),
  state: z.enum(inbox.MESSAGE_STATES),
  subject: z.string(),
  from: z.object({ name: z.string(), address: z.string() }),
  senderKnown: z.boolean().describe("Whether the address in From is one of the other Party's."),
  sentAt: z.date().nullable(),
  arrivedAt: z.date(),
  arrivedOn: day,
  cause: worded.nullable().describe('Why it could not be read.'),
  references: z.array(z.string()).describe('The cases that it seems to belong to.'),
  matches: z.array(z.object({ reference: z.string(), reasons: z.array(reasonSchema) })),
  answers: z.array(seemingAnswerSchema).describe('What its tables seem to say, as POST /letters takes it.'),
  mailId: z.string().nullable().describe('The mail in the outbox that a notice is about.'),
  settled: z.object({ by: z.string(), at: z.date(), reference: z.string().nullable() }).nullable(),
});

const messageSchema = itemSchema.extend({
  messageId: z.string().nullable(),
  to: z.array(z.string()),
  text: z.string(),
  attachments: z.array(fileSchema),
  recipients: z.array(recipientSchema).describe('What a notice says of each addressee.'),
  remarks: z.array(worded),
});

const word = (words: Words, problem: Problem): z.output<typeof worded> => ({
  code: problem.code,
  message: words.problem(problem),
});

const item = (words: Words, message: inbox.ListedMessage): z.output<typeof itemSchema> => ({
  ...message,
  cause: message.cause && word(words, message.cause),
});

const whole = (words: Words, message: inbox.WholeMessage): z.output<typeof messageSchema> => ({
  ...message,
  ...item(words, message),
  remarks: message.remarks.map((remark) => word(words, remark)),
});

const guard: ApiRoute['guard'] = ({ actor, param }) =>
  inbox.getMessage(actor, param('id')).then(() => requireRole(actor, isOfficer));

export const inboxRoutes: ApiRoute[] = [
  route({
    method: 'POST',
    path: '/inbox',
    summary: 'Take in one message. Nothing is recorded or answered. One that was taken in before gives 200',
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: inbox.takeInSchema,
    bodyLimitMb: Math.ceil(1.4 * inbox.LARGEST_MESSAGE_MB),
    status: 201,
    makesNothing: (answer) => peek(answer, 'isNew') === false,
    answer: messageSchema.extend({ isNew: z.boolean() }),
    run: async ({ actor, body, words }) => {
      const message = await inbox.takeIn(actor, body);
      return { ...whole(words, message), isNew: message.isNew };
    },
  }),
  route({
    method: 'GET',
    path: '/inbox',
    summary: "List the Party's incoming mail of every kind, the latest first",
    query: inbox.inboxQuerySchema.extend({ pageSize: inbox.inboxQuerySchema.shape.pageSize.unwrap().default(200) }),
    answer: pageOf(itemSchema).extend({ unread: z.number() }),
    run: async ({ actor, query, words }) => {
      const page = await inbox.listInbox(actor, { pageSize: 200, ...query });
      return { ...page, items: page.items.map((each) => item(words, each)) };
    },
  }),
  route({
    method: 'GET',
    path: '/inbox/{id}',
    summary: 'Read an incoming message',
    answer: messageSchema,
    run: async ({ actor, param, words }) => whole(words, await inbox.getMessage(actor, param('id'))),
  }),
  {
    method: 'GET',
    path: '/inbox/{id}/files/{file}',
    summary: 'Download an attachment by its place, counted from 0, or the whole message as `original`',
    download: ({ actor, param }) =>
      inbox.getMessageFile(actor, param('id'), param('file') === 'original' ? 'original' : Number(param('file'))),
  },
  route({
    method: 'POST',
    path: '/inbox/{id}/settle',
    summary: 'Mark a message as recorded, as needing no action, or as unread',
    guard,
    body: inbox.settleSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => inbox.settleMessage(actor, param('id'), body).then(() => ({})),
  }),
  route({
    method: 'PUT',
    path: '/inbox/{id}/cases',
    summary: 'Say which cases a message belongs to',
    guard,
    body: inbox.assignSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => inbox.assignMessage(actor, param('id'), peek(body, 'references')).then(() => ({})),
  }),
];
