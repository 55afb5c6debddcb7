import { z } from 'zod';
import type { Words } from '@/lib/i18n/words';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import {
  decideApproval,
  decisionSchema,
  effectsSchema,
  finalFormatSchema,
  finalLetter,
  getWaiting,
  listWaiting,
  redateFinal,
  sendSigned,
  takeUpSchema,
  takeUpWaiting,
  WAITING_STATES,
  waitingFile,
  waitingQuerySchema,
  withdrawWaiting,
  type Waiting,
} from '@/lib/server/cases/approvals';
import { attachmentSchema } from '@/lib/server/files/uploads';
import { day, peek } from '@/lib/server/platform/input';
import { route, type ApiRoute, type Call } from './api-route';
import { ACT_LIMIT_MB } from './requests';
import { emptySchema, fileSchema, noteSchema, pageOf } from './schemas';

const text = z.string().nullable();
const answer = z.object({
  id: z.string(),
  state: z.enum(WAITING_STATES),
  subject: z.string(),
  reference: text,
  author: z.string(),
  ...{ approvedBy: text, returnedBy: text, comment: text },
  reasons: z.array(noteSchema).describe('Why it went back to its author by itself.'),
  dueOn: day.nullable().describe('The day by which the Party must have answered. Waiting does not move it.'),
  signOutside: z.boolean(),
  registryNumber: text,
  isNumberCancelled: z.boolean(),
  printedOn: day.nullable(),
  warnings: z.array(noteSchema),
  effects: effectsSchema,
  letters: z.array(z.object({ subject: z.string(), text: z.string(), files: z.array(fileSchema) })),
  attachments: z.array(fileSchema),
  createdAt: z.date(),
});

function answerOf(waiting: Waiting, words: Words): z.output<typeof answer> {
  const { authorName: author, number: registryNumber, printedOn, isPrintedDayPassed } = waiting;
  const passed = printedOn && isPrintedDayPassed && words.t('approval.dayPassed', { day: { day: printedOn } });
  return answer.parse({
    ...{ ...waiting, author, registryNumber },
    reasons: waiting.reasons.map((reason) => ({ code: reason.code, message: words.problem(reason) })),
    warnings: passed ? [{ code: 'printed-day-passed', message: passed }] : [],
  });
}

async function guard({ actor, param }: Omit<Call, 'body'>): Promise<void> {
  await getWaiting(actor, param('approval'));
  requireRole(actor, isOfficer);
}

const path = '/approvals/{approval}';

export const approvalRoutes: ApiRoute[] = [
  route({
    ...{ method: 'GET', path: '/approvals', query: waitingQuerySchema, answer: pageOf(answer) },
    summary: "The Party's letters that wait for approval or a signature",
    async run({ actor, query, words }) {
      const page = await listWaiting(actor, query);
      return { ...page, items: page.items.map((each) => answerOf(each, words)) };
    },
  }),
  route({
    ...{ method: 'GET', path, answer, summary: 'A waiting letter as it will go, with its effect and its deadline' },
    run: async ({ actor, param, words }) => answerOf(await getWaiting(actor, param('approval')), words),
  }),
  route({
    ...{ method: 'POST', path, guard, body: decisionSchema, answer, status: 201 },
    summary: "Approve a colleague's letter, which makes its act; or return it",
    makesNothing: (given) => peek(given, 'state') !== 'sent',
    run: async ({ actor, param, body, words }) => answerOf(await decideApproval(actor, param('approval'), body), words),
  }),
  route({
    ...{ method: 'POST', path: `${path}/withdrawal`, guard, body: emptySchema, answer },
    summary: 'Withdraw a letter that has not left',
    run: async ({ actor, param, words }) => answerOf(await withdrawWaiting(actor, param('approval')), words),
  }),
  route({
    ...{ method: 'POST', path: `${path}/take-up`, guard, body: takeUpSchema, bodyLimitMb: ACT_LIMIT_MB },
    summary: 'Put a returned letter forward again, with changes',
    answer: z.object({ id: text.describe('The new waiting letter; null if nothing had to wait.') }),
    run: async ({ actor, param, body }) => ({ id: (await takeUpWaiting(actor, param('approval'), body)).approval }),
  }),
  {
    ...{ method: 'GET', path: `${path}/files/{sha256}`, summary: 'A file of a waiting letter' },
    download: ({ actor, param }) => waitingFile(actor, param('approval'), param('sha256')),
  },
  {
    ...{ method: 'GET', path: `${path}/final`, query: finalFormatSchema, summary: 'The letter to be signed outside' },
    download: ({ actor, param, query }) => finalLetter(actor, param('approval'), query.format),
  },
  route({
    ...{ method: 'POST', path: `${path}/final`, guard, body: emptySchema, answer },
    summary: "Print the letter to be signed again, with today's date",
    run: async ({ actor, param, words }) => answerOf(await redateFinal(actor, param('approval')), words),
  }),
  route({
    ...{ method: 'POST', path: `${path}/signed`, guard, body: attachmentSchema, bodyLimitMb: ACT_LIMIT_MB },
    ...{ answer, status: 201, summary: 'Send the signed PDF, scan or .edoc, which makes the act' },
    run: async ({ actor, param, body, words }) => answerOf(await sendSigned(actor, param('approval'), body), words),
  }),
];

const MAKES_LETTERS = /^\/(letters|interference-reports|outbox\/\{id\}\/write-anew|[\w-]+\/\{reference\}\/acts)$/;

/** Marks the routes that answer 202 while their letter waits. */
export function withApproval(own: ApiRoute): ApiRoute {
  return own.method === 'POST' && MAKES_LETTERS.test(own.path) ? { ...own, mayWait: true } : own;
}
