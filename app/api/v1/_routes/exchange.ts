import { z } from 'zod';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { exchangeSchema, previewExchangeFile, recordExchangeFile } from '@/lib/server/cases/exchange/incoming';
import { party } from '@/lib/server/platform/input';
import { route, type ApiRoute, type Call } from './api-route';
import { assignmentAnswer, assignmentSchema } from './request-answer';
import { ACT_LIMIT_MB } from './requests';
import { referenceSchema } from './schemas';
import { CASE_KINDS } from '@/lib/record/entry';
import { letterWarning, sameLetterFields } from './same-letter';

const upload = {
  method: 'POST',
  guard: ({ actor }: Omit<Call, 'body'>) => requireRole(actor, isOfficer),
  body: exchangeSchema,
  bodyLimitMb: ACT_LIMIT_MB,
} as const;

export const exchangeRoutes: ApiRoute[] = [
  route({
    ...upload,
    path: '/exchange-files/previews',
    summary: "See what recording the other Party's exchange file would do",
    storesNothing: true,
    answer: z.object({
      kind: z.enum(CASE_KINDS),
      from: party,
      senderReference: z.string(),
      reference: z.string().optional(),
      hash: z.string(),
      reviewed: z.string(),
      seal: z.object({
        state: z
          .enum(['known', 'unknown', 'none', 'missing'])
          .describe('Sealed by a stored certificate, by another, not sealed, or not sealed although one is stored.'),
        subject: z.string().optional(),
        fingerprint: z.string().optional(),
        isOutOfDate: z.boolean().optional(),
      }),
      alreadyRecorded: z.boolean(),
      act: z.object({ type: z.string(), party, on: z.string(), letter: z.string().optional() }).optional(),
      assignments: z.array(assignmentSchema).describe('Empty for a case that is no request.'),
      ...sameLetterFields,
    }),
    async run({ actor, body, words }) {
      const { preview, step, stations, lacksTerms, seal, ...about } = await previewExchangeFile(actor, body);
      const { certificate, ...judged } = seal;
      const act = (preview ?? step)?.act;
      return {
        ...about,
        ...(await letterWarning({ actor, words }, act)),
        seal: { ...judged, subject: certificate?.subject, fingerprint: certificate?.fingerprint },
        alreadyRecorded: !act,
        act: act && { type: act.type, party: act.party, on: act.on, letter: act.letter },
        assignments: preview?.after.assignments.map((each) => assignmentAnswer(each, words)) ?? [],
      };
    },
  }),
  route({
    ...upload,
    path: '/exchange-files',
    summary: 'Record a reviewed exchange file',
    status: 201,
    answer: referenceSchema.extend({ number: z.number(), added: z.boolean() }),
    run: ({ actor, body }) => recordExchangeFile(actor, body),
  }),
];
