import { z } from 'zod';
import { dayCaution } from '@/lib/wording/day-caution';
import { LARGEST_FILE_MB } from '@/lib/formats';
import { ACT_TYPES, describeStep, STATUSES } from '@/lib/procedures/request';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { ATTACHMENTS_TOGETHER_MB } from '@/lib/server/files/limits';
import { day, party } from '@/lib/server/platform/input';
import { visibleRequestId } from '@/lib/server/cases/requests/access';
import { actSchema } from '@/lib/server/cases/requests/act-input';
import { createRequest, newRequestSchema } from '@/lib/server/cases/requests/create-request';
import { changeDraft, discardDraft, draftChangeSchema } from '@/lib/server/cases/requests/edit-draft';
import { getRequest, requestQuerySchema } from '@/lib/server/cases/requests/get-request';
import { listQuerySchema, listRequests } from '@/lib/server/cases/requests/list-requests';
import { listSteps, stepsQuerySchema } from '@/lib/server/cases/requests/list-steps';
import { previewAct, recordAct } from '@/lib/server/cases/requests/record-act';
import { route, type ApiRoute, type Call } from './api-route';
import { assignmentAnswer, assignmentSchema, requestAnswer, requestSchema } from './request-answer';
import { emptySchema, pageOf, referenceSchema } from './schemas';
import { letterWarning, letterWarningAfter, sameLetterFields } from './same-letter';

/** As many attachments as the browser takes, in base64, and room for the rest of the act. */
export const ACT_LIMIT_MB = Math.ceil((ATTACHMENTS_TOGETHER_MB * 4) / 3) + 4;

export async function mayAct({ actor, param }: Omit<Call, 'body'>): Promise<void> {
  await visibleRequestId(actor, param('reference'));
  requireRole(actor, isOfficer);
}

const rowSchema = z.object({
  reference: z.string(),
  requestingParty: party,
  title: z.string(),
  assignmentCount: z.number(),
  operators: z.array(z.string()),
  status: z.enum(STATUSES),
  dueOn: day.nullable(),
  responsible: z.string().nullable(),
  ownNumber: z.string().nullable(),
  resultOnly: z.boolean(),
});

export const requestRoutes: ApiRoute[] = [
  route({
    method: 'POST',
    path: '/requests',
    summary: 'Make a draft request',
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: newRequestSchema,
    bodyLimitMb: LARGEST_FILE_MB,
    status: 201,
    answer: referenceSchema,
    run: ({ actor, body }) => createRequest(actor, body),
  }),
  route({
    method: 'GET',
    path: '/requests',
    summary: 'List requests',
    query: listQuerySchema,
    answer: pageOf(rowSchema),
    run: ({ actor, query }) => listRequests(actor, query),
  }),
  route({
    method: 'GET',
    path: '/steps',
    summary: 'List what the Party must do, the most urgent first',
    query: stepsQuerySchema,
    answer: pageOf(
      z.object({
        reference: z.string(),
        code: z.string(),
        task: z.string(),
        dueOn: day.nullable(),
        urgency: z.string(),
      }),
    ),
    async run({ actor, query, words }) {
      const page = await listSteps(actor, query);
      return { ...page, items: page.items.map((step) => ({ ...step, task: describeStep(words, step).title })) };
    },
  }),
  route({
    method: 'GET',
    path: '/requests/{reference}',
    summary: 'Read a request as it stands on a day',
    query: requestQuerySchema,
    answer: requestSchema,
    run: async ({ actor, param, query, words }) =>
      requestAnswer(await getRequest(actor, param('reference'), query), words),
  }),
  route({
    method: 'PATCH',
    path: '/requests/{reference}',
    summary: "Change a draft's assignments",
    guard: mayAct,
    body: draftChangeSchema,
    bodyLimitMb: LARGEST_FILE_MB,
    answer: emptySchema,
    run: ({ actor, param, body }) => changeDraft(actor, param('reference'), body).then(() => ({})),
  }),
  route({
    method: 'DELETE',
    path: '/requests/{reference}',
    summary: 'Discard a draft',
    answer: emptySchema,
    run: ({ actor, param }) => discardDraft(actor, param('reference')).then(() => ({})),
  }),
  route({
    method: 'POST',
    path: '/requests/{reference}/acts',
    summary: 'Make or record an act',
    guard: mayAct,
    body: actSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: z.object({
      number: z.number(),
      type: z.enum(ACT_TYPES),
      party,
      on: day,
      assignments: z.array(z.string()),
      warning: z.string().optional().describe('Given where the day is before the Arrangement was signed.'),
      ...sameLetterFields,
    }),
    async run(call) {
      const { actor, param, body, words } = call;
      const { number, type, party, on, assignments, replacement } = await recordAct(actor, param('reference'), body);
      const warned = await letterWarningAfter(call, param('reference'), number);
      return { number, type, party, on, assignments, warning: dayCaution(words, replacement?.on ?? on), ...warned };
    },
  }),
  route({
    method: 'POST',
    path: '/requests/{reference}/previews',
    summary: 'See what an act would do and write, without making it',
    storesNothing: true,
    guard: mayAct,
    body: actSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    answer: z.object({
      assignments: z.array(assignmentSchema),
      letters: z.array(z.object({ subject: z.string(), text: z.string() })),
      ...sameLetterFields,
    }),
    async run({ actor, param, body, words }) {
      const { act, after, letters } = await previewAct(actor, param('reference'), body);
      return {
        ...(await letterWarning({ actor, words }, act)),
        assignments: after.assignments.map((each) => assignmentAnswer(each, words)),
        letters: letters.map(({ subject, text }) => ({ subject, text })),
      };
    },
  }),
];
