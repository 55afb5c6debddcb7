import { z } from 'zod';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { exchangeSchema, previewExchangeFile, recordExchangeFile } from '@/lib/server/cases/exchange/incoming';
import { getExchangeFile } from '@/lib/server/cases/exchange/outgoing';
import { party } from '@/lib/server/platform/input';
import { route, type ApiRoute, type Call } from './api-route';
import { assignmentAnswer, assignmentSchema } from './request-answer';
import { ACT_LIMIT_MB } from './requests';
import { referenceSchema } from './schemas';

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
      from: party,
      senderReference: z.string(),
      reference: z.string().optional(),
      hash: z.string(),
      reviewed: z.string(),
      alreadyRecorded: z.boolean(),
      assignments: z.array(assignmentSchema),
    }),
    async run({ actor, body, words }) {
      const { preview, stations, lacksTerms, ...about } = await previewExchangeFile(actor, body);
      return {
        ...about,
        alreadyRecorded: !preview,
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
  {
    method: 'GET',
    path: '/requests/{reference}/acts/{number}/exchange-file',
    summary: "Download the exchange file of one of the Party's own acts, or of its proof of a receipt",
    download: ({ actor, param }) => getExchangeFile(actor, param('reference'), Number(param('number'))),
  },
];
