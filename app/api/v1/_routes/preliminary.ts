import { z } from 'zod';
import { describeNote } from '@/lib/wording/check';
import { toRecord } from '@/lib/formats';
import { checkReport } from '@/lib/documents/check-report';
import { ANSWER_TYPES, awaited, STATUSES } from '@/lib/procedures/preliminary';
import { day, party } from '@/lib/server/platform/input';
import { getPreliminary, preliminaryToActOn } from '@/lib/server/cases/preliminary/access';
import { answerPreliminary } from '@/lib/server/cases/preliminary/answer';
import { getPreliminaryRecord } from '@/lib/server/cases/preliminary/files';
import { answerSchema, proposalSchema } from '@/lib/server/cases/preliminary/input';
import { caseQuerySchema, listPreliminaries } from '@/lib/server/cases/preliminary/list';
import { proposePreliminary, requireProposer } from '@/lib/server/cases/preliminary/propose';
import { warningsOfCase } from '@/lib/server/cases/preliminary/warnings';
import { isCorrection } from '@/lib/server/ledger/correct';
import { correctionSchema, correctPreliminary } from '@/lib/server/cases/preliminary/case';
import { entriesAnswer, entryAnswerSchema } from './cases';
import { route, type ApiRoute } from './api-route';
import { ACT_LIMIT_MB } from './requests';
import { checkReportSchema, pageOf, referenceSchema } from './schemas';
import { letterWarningAfter, sameLetterFields } from './same-letter';

const PATH = '/preliminary-coordinations';

const summarySchema = z.object({
  reference: z.string(),
  status: z.enum(STATUSES),
  proposingParty: party,
  operators: z.object({ LVA: z.string(), RUS: z.string() }),
  awaited: z.array(z.object({ party, capacity: z.enum(['operator', 'administration']) })),
});

const actSchema = z.object({
  number: z.number(),
  type: z.enum(['propose', ...ANSWER_TYPES, 'correct', 'letter']),
  party,
  on: day,
});

const caseSchema = summarySchema.extend({
  version: z.number(),
  approvals: z.array(party),
  stations: z.array(z.record(z.string(), z.unknown())),
  terms: z.string().nullable(),
  check: checkReportSchema.shape.stations,
  warnings: z
    .array(z.object({ id: z.string(), code: z.string(), message: z.string() }))
    .describe('For staff, while it is open: the stations that compete for density with others that wait.'),
  acts: z.array(entryAnswerSchema.extend({ type: actSchema.shape.type })),
});

export const preliminaryRoutes: ApiRoute[] = [
  route({
    method: 'POST',
    path: PATH,
    summary: 'Propose a preliminary coordination, or record a proposal from the other side',
    guard: ({ actor }) => requireProposer(actor),
    body: proposalSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: referenceSchema.extend(sameLetterFields),
    async run(call) {
      const { reference } = await proposePreliminary(call.actor, call.body);
      return { reference, ...(await letterWarningAfter(call, reference, 1)) };
    },
  }),
  route({
    method: 'GET',
    path: PATH,
    summary: 'List preliminary coordinations',
    query: caseQuerySchema,
    answer: pageOf(summarySchema.extend({ title: z.string(), lastActOn: day })),
    run: ({ actor, query }) => listPreliminaries(actor, query),
  }),
  route({
    method: 'GET',
    path: `${PATH}/{reference}`,
    summary: 'Read a preliminary coordination',
    answer: caseSchema,
    async run({ actor, param, words }) {
      const found = await getPreliminary(actor, param('reference'));
      const { reference, operators, acts, state } = found;
      const { crowded } = await warningsOfCase(actor, found);
      const { status, proposingParty, version, approvals, offer, voided } = state;
      return {
        ...{ reference, status, proposingParty, operators, version, approvals },
        awaited: awaited(state),
        stations: offer.stations.map(toRecord),
        terms: offer.terms ?? null,
        check: checkReport(acts.findLast((act) => act.offer)?.results ?? [], [], words).stations,
        warnings: crowded.map(({ id, note }) => ({ id, code: note.code, message: describeNote(note, words) })),
        acts: entriesAnswer(found.chain).map((act) => ({ ...act, voided: act.voided || voided.includes(act.number) })),
      };
    },
  }),
  route({
    method: 'POST',
    path: `${PATH}/{reference}/acts`,
    summary:
      'Accept, decline, change, approve, reject or withdraw, record that the other side did, or correct an entry',
    guard: ({ actor, param }) => preliminaryToActOn(actor, param('reference')),
    body: z.union([answerSchema, correctionSchema]),
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: actSchema.extend(sameLetterFields),
    async run(call) {
      const { actor, param, body } = call;
      const { number, type, party, on } = await (isCorrection(body) ? correctPreliminary : answerPreliminary)(
        actor,
        param('reference'),
        body,
      );
      return { number, type, party, on, ...(await letterWarningAfter(call, param('reference'), number)) };
    },
  }),
  {
    method: 'GET',
    path: `${PATH}/{reference}/record`,
    summary: 'Download the record of a preliminary coordination as a PDF',
    download: ({ actor, param, words }) => getPreliminaryRecord(actor, param('reference'), words),
  },
];
