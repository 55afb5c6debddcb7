import { z } from 'zod';
import { REPORT_STATUSES, REPORT_STEPS } from '@/lib/procedures/interference';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { day, party } from '@/lib/server/platform/input';
import { fileReport } from '@/lib/server/cases/interference/file-report';
import { reportSchema, stepSchema } from '@/lib/server/cases/interference/input';
import { listReports, reportsQuerySchema } from '@/lib/server/cases/interference/list-reports';
import { recordReportStep } from '@/lib/server/cases/interference/record-step';
import { getReport } from '@/lib/server/cases/interference/stored-report';
import { correctionSchema, correctReport } from '@/lib/server/cases/interference/case';
import { isCorrection } from '@/lib/server/ledger/correct';
import { entriesAnswer, entryAnswerSchema } from './cases';
import { route, type ApiRoute } from './api-route';
import { ACT_LIMIT_MB } from './requests';
import { pageOf, referenceSchema } from './schemas';
import { letterWarningAfter, sameLetterFields } from './same-letter';

const figure = z.number().optional();
const levels = z.object({ 'field-1mhz': figure, 'field-5mhz': figure }).describe('dB(µV/m).');
const summary = z.object({ reference: z.string(), reportingParty: party, status: z.enum(REPORT_STATUSES) });

const assessment = z.object({
  shortfall: z.string().optional().describe('Absent where item 3.5 is met.'),
  spreadM: figure,
  limit: z.object({ item: z.string(), agreed: z.boolean(), levels }).optional(),
  noPrediction: z.string().optional(),
  points: z.array(
    z.object({
      latitudeDeg: z.number(),
      longitudeDeg: z.number(),
      heightM: figure,
      measuredAt: z.string().optional(),
      readingsDb: z.array(z.number()),
      medianDb: z.number(),
      counts: z.boolean(),
      borderDistanceKm: z.number(),
      chainageKm: z.number(),
      measured: levels,
      predicted: levels,
    }),
  ),
});

const reportAnswer = summary.extend({
  items: z.record(z.string(), z.string().optional()),
  frequencyMhz: figure,
  bandwidthMhz: figure,
  measuringBandwidthMhz: figure,
  assessment,
  acts: z.array(entryAnswerSchema.extend({ type: z.enum(['report', ...REPORT_STEPS, 'correct', 'letter']) })),
});

export const interferenceRoutes: ApiRoute[] = [
  route({
    method: 'POST',
    path: '/interference-reports',
    summary: 'Send a report of harmful interference, or record one from an unhosted Party',
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: reportSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: referenceSchema.extend(sameLetterFields),
    async run(call) {
      const { reference } = await fileReport(call.actor, call.body);
      return { reference, ...(await letterWarningAfter(call, reference, 1)) };
    },
  }),
  route({
    method: 'GET',
    path: '/interference-reports',
    summary: 'List reports of interference, the latest first',
    query: reportsQuerySchema,
    answer: pageOf(summary.extend({ title: z.string(), since: day })),
    run: ({ actor, query }) => listReports(actor, query),
  }),
  route({
    method: 'GET',
    path: '/interference-reports/{reference}',
    summary: 'Read a report with its measurements and history',
    answer: reportAnswer,
    run: async ({ actor, param }) => {
      const { reference, reportingParty, status, report, chain } = await getReport(actor, param('reference'));
      return { reference, reportingParty, status, ...report, acts: entriesAnswer(chain) };
    },
  }),
  route({
    method: 'POST',
    path: '/interference-reports/{reference}/acts',
    summary: 'Say what was done, say that the interference persists, close the report, or correct an entry',
    guard: ({ actor, param }) => getReport(actor, param('reference')).then(() => requireRole(actor, isOfficer)),
    body: z.union([stepSchema, correctionSchema]),
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: z.object({ number: z.number(), ...sameLetterFields }),
    async run(call) {
      const { actor, param, body } = call;
      const { number } = await (isCorrection(body) ? correctReport : recordReportStep)(actor, param('reference'), body);
      return { number, ...(await letterWarningAfter(call, param('reference'), number)) };
    },
  }),
];
