import { z } from 'zod';
import { CASE_KINDS } from '@/lib/record/entry';
import { FIELDS } from '@/lib/server/cases/search/find';
import { searchCases, searchQuerySchema } from '@/lib/server/cases/search/search';
import { route, type ApiRoute } from './api-route';
import { pageOf } from './schemas';

const matchSchema = z.object({
  field: z.enum(FIELDS),
  label: z.string().nullable().describe('The file or the station that the text belongs to.'),
  snippet: z.array(z.object({ text: z.string(), marked: z.boolean() })),
});

export const searchRoutes: ApiRoute[] = [
  route({
    method: 'GET',
    path: '/cases',
    summary: 'Search the cases of all kinds, the best match first',
    query: searchQuerySchema,
    answer: pageOf(
      z.object({
        reference: z.string(),
        kind: z.enum(CASE_KINDS),
        title: z.string().nullable(),
        matches: z.array(matchSchema).describe('Where it matched best.'),
      }),
    ),
    run: ({ actor, query }) => searchCases(actor, query),
  }),
];
