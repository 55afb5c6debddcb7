import { z } from 'zod';
import { RELEASE_KINDS } from '@/lib/server/cases/operators/grounds';
import {
  listReleases,
  release,
  releaseSchema,
  requestToReleaseFrom,
  takeBackRelease,
  takeBackSchema,
} from '@/lib/server/cases/operators/release';
import { route, type ApiRoute } from './api-route';
import { emptySchema } from './schemas';

const releasableSchema = z.object({
  id: z.string(),
  name: z.string().optional(),
  operator: z.string(),
  kind: z.enum(RELEASE_KINDS),
  source: z.string().describe("The other Party's words, which may speak of a competitor."),
  released: z.object({ text: z.string(), at: z.date(), authorName: z.string() }).optional(),
  lapsed: z.boolean().describe('Something was passed on, and the answer has been corrected or replaced since.'),
});

export const releaseRoutes: ApiRoute[] = [
  route({
    method: 'GET',
    path: '/requests/{reference}/releases',
    summary: 'List the refusals and withheld conditions of a request, with what was passed on to each operator',
    answer: z.object({ version: z.number(), assignments: z.array(releasableSchema) }),
    async run({ actor, param }) {
      const { version, items } = await listReleases(actor, param('reference'));
      return { version, assignments: items.map(({ acts, ...item }) => item) };
    },
  }),
  route({
    method: 'POST',
    path: '/requests/{reference}/releases',
    summary: 'Pass on the reason for a refusal, or withheld conditions, to the operators of some assignments',
    status: 201,
    guard: ({ actor, param }) => requestToReleaseFrom(actor, param('reference')),
    body: releaseSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => release(actor, param('reference'), body).then(() => ({})),
  }),
  route({
    method: 'POST',
    path: '/requests/{reference}/releases/take-back',
    summary: 'Take back what was passed on for some assignments',
    guard: ({ actor, param }) => requestToReleaseFrom(actor, param('reference')),
    body: takeBackSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => takeBackRelease(actor, param('reference'), body).then(() => ({})),
  }),
];
