import { z } from 'zod';
import { describeNote } from '@/lib/wording/check';
import { VERDICTS } from '@/lib/compliance/result';
import { LARGEST_FILE_MB, toRecord } from '@/lib/formats';
import { STATUSES } from '@/lib/procedures/request';
import { isOfficer, isOperator, requireRole } from '@/lib/server/accounts/roles';
import { visibleApplication } from '@/lib/server/cases/applications/access';
import { correctApplication, correctionSchema, viewApplication } from '@/lib/server/cases/applications/case';
import { decideApplication, decisionSchema } from '@/lib/server/cases/applications/decide';
import { applicationQuerySchema, getApplication, listApplications } from '@/lib/server/cases/applications/read';
import { newApplicationSchema, submitApplication, withdrawApplication } from '@/lib/server/cases/applications/submit';
import { day, stationRecord } from '@/lib/server/platform/input';
import { exportOwn, overviewOfOwn, overviewQuerySchema, ownFilterSchema } from '@/lib/server/cases/operators/overview';
import {
  listOwnAssignments,
  ownAssignmentsQuerySchema,
  type FollowedAssignment,
} from '@/lib/server/cases/requests/follow-assignments';
import { route, type ApiRoute } from './api-route';
import { entriesAnswer, entryAnswerSchema } from './cases';
import { ACT_LIMIT_MB } from './requests';
import { assignmentSchema, outcomeAnswer } from './request-answer';
import { emptySchema, pageOf, referenceSchema } from './schemas';

const text = z.string().optional();
const warningSchema = z.object({ code: z.string(), message: z.string() });
const told = {
  outcome: assignmentSchema.shape.outcome.describe(
    'Exactly what was agreed, which may differ from what was applied for.',
  ),
  conditionsWithheld: z.boolean().describe('There are conditions, which the administration must pass on.'),
  refusalReason: text.describe('As the administration passed it on.'),
};
const ownAssignmentSchema = referenceSchema.extend({
  id: z.string(),
  status: z.enum(STATUSES),
  dueOn: day.nullable(),
  sentOn: day.optional(),
  closedOn: day.optional().describe('The day of a refusal or a withdrawal.'),
  station: stationRecord,
  conditions: text,
  ...told,
});

function ownAnswer({ station, outcome, dueOnWhy, ...rest }: FollowedAssignment): z.output<typeof ownAssignmentSchema> {
  return { ...rest, station: toRecord(station), conditions: outcome?.conditions, outcome: outcomeAnswer(outcome) };
}

export const applicationRoutes: ApiRoute[] = [
  route({
    method: 'POST',
    path: '/applications',
    summary: "Submit stations to the operator's own administration",
    guard: ({ actor }) => requireRole(actor, isOperator),
    body: newApplicationSchema,
    bodyLimitMb: LARGEST_FILE_MB,
    status: 201,
    answer: referenceSchema,
    run: ({ actor, body }) => submitApplication(actor, body),
  }),
  route({
    method: 'GET',
    path: '/applications',
    summary: 'List applications',
    query: applicationQuerySchema,
    answer: pageOf(
      referenceSchema.extend({ operator: z.string(), stationCount: z.number(), waitingCount: z.number() }),
    ),
    run: ({ actor, query }) => listApplications(actor, query),
  }),
  route({
    method: 'GET',
    path: '/applications/{reference}',
    summary: 'Read an application',
    answer: referenceSchema.extend({
      operator: z.string(),
      acts: z.array(entryAnswerSchema),
      stations: z.array(
        z.object({
          station: stationRecord,
          state: z.string(),
          comment: z.string().nullable(),
          commentShared: z.boolean().describe('The comment was written for returned stations too.'),
          undone: z
            .array(
              z.object({
                decidedOn: day,
                undoneOn: day,
                comment: text,
                file: z.object({ request: z.string(), decidedBy: z.string(), undoneBy: z.string() }).optional(),
              }),
            )
            .describe('Earlier decisions to request it, each undone when it left the draft. `file` is for staff.'),
          verdict: z.enum(VERDICTS).optional(),
          warnings: z.array(warningSchema),
          request: text,
          status: z.enum(STATUSES).optional(),
          ...told,
        }),
      ),
    }),
    async run({ actor, param, words }) {
      const { stations, ...application } = await getApplication(actor, param('reference'));
      return {
        ...application,
        acts: entriesAnswer((await viewApplication(actor, param('reference'))).chain),
        stations: stations.map(({ station, result, progress, ...rest }) => ({
          ...rest,
          station: toRecord(station),
          verdict: result?.verdict,
          warnings: (result?.warnings ?? []).map((note) => ({ code: note.code, message: describeNote(note, words) })),
          status: progress?.status,
          outcome: outcomeAnswer(progress?.outcome ?? null),
          conditionsWithheld: progress?.conditionsWithheld ?? false,
          refusalReason: progress?.refusalReason,
        })),
      };
    },
  }),
  route({
    method: 'POST',
    path: '/applications/{reference}/decisions',
    summary: 'Clear, return or request stations of an application',
    guard: ({ actor, param }) =>
      visibleApplication(actor, param('reference')).then(() => requireRole(actor, isOfficer)),
    body: decisionSchema,
    status: 201,
    answer: z.object({
      request: text,
      warnings: z
        .array(warningSchema.extend({ id: z.string() }))
        .optional()
        .describe('Of cleared stations that compete for density with others that wait.'),
    }),
    async run({ actor, param, body, words }) {
      const { request, warnings } = await decideApplication(actor, param('reference'), body);
      return {
        request,
        warnings: warnings?.map(({ id, note }) => ({ id, code: note.code, message: describeNote(note, words) })),
      };
    },
  }),
  route({
    method: 'POST',
    path: '/applications/{reference}/acts',
    summary: 'Correct an entry of an application',
    guard: ({ actor, param }) =>
      visibleApplication(actor, param('reference')).then(() =>
        requireRole(actor, (user) => isOfficer(user) || isOperator(user)),
      ),
    body: correctionSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: z.object({ number: z.number() }),
    run: async ({ actor, param, body }) => ({
      number: (await correctApplication(actor, param('reference'), body)).number,
    }),
  }),
  route({
    method: 'DELETE',
    path: '/applications/{reference}',
    summary: 'Withdraw the stations that still wait',
    answer: emptySchema,
    run: ({ actor, param }) => withdrawApplication(actor, param('reference')).then(() => ({})),
  }),
  route({
    method: 'GET',
    path: '/assignments',
    summary: "List the operator's own assignments; pages count requests",
    query: ownAssignmentsQuerySchema,
    answer: pageOf(ownAssignmentSchema),
    async run({ actor, query }) {
      const page = await listOwnAssignments(actor, query);
      return { ...page, items: page.items.map(ownAnswer) };
    },
  }),
  route({
    method: 'GET',
    path: '/assignments/overview',
    summary: "Search and count the operator's own assignments; pages count assignments",
    query: overviewQuerySchema,
    answer: pageOf(ownAssignmentSchema).extend({ counts: z.partialRecord(z.enum(STATUSES), z.number()) }),
    async run({ actor, query }) {
      const page = await overviewOfOwn(actor, query);
      return { ...page, items: page.items.map(ownAnswer) };
    },
  }),
  {
    method: 'GET',
    path: '/assignments/export',
    summary: "Download the operator's own assignments that match, as a workbook",
    query: ownFilterSchema,
    download: ({ actor, query, words }) => exportOwn(actor, query, words),
  },
];
