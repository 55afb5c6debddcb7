import { z } from 'zod';
import { FIGURE_NAMES } from '@/lib/arrangement/edition';
import { editionChangesSchema } from '@/lib/arrangement/revise-edition';
import { isAdmin, requireRole } from '@/lib/server/accounts/roles';
import { enterEdition } from '@/lib/server/cases/editions/enter';
import { getEdition, listEditions } from '@/lib/server/editions/read';
import { day, party } from '@/lib/server/platform/input';
import { route } from './api-route';

const edition = z.object({
  id: z.string(),
  inForceFrom: day,
  letter: z.string().optional().describe('Absent for the text of 2019.'),
  figures: z.record(
    z.enum(FIGURE_NAMES),
    z.object({ value: z.number(), unit: z.string(), items: z.partialRecord(party, z.string()), agreed: z.boolean() }),
  ),
  responsePeriodWeeks: z.int(),
  finalPeriodWeeks: z.int(),
});

export const editionRoutes = [
  route({
    method: 'POST',
    path: '/editions',
    summary: 'Enter an edition of the Arrangement. What is left out stays as it was',
    guard: ({ actor }) => requireRole(actor, isAdmin),
    body: editionChangesSchema,
    status: 201,
    answer: z.object({ id: z.string() }),
    run: ({ actor, body }) => enterEdition(actor, body),
  }),
  route({
    method: 'GET',
    path: '/editions',
    summary: 'List the editions, the latest first',
    answer: z.array(edition.extend({ standing: z.enum(['in-force', 'coming', 'past', 'replaced']) })),
    run: async ({ actor }) => (await listEditions(actor)).map(({ edition, standing }) => ({ ...edition, standing })),
  }),
  route({
    method: 'GET',
    path: '/editions/{id}',
    summary: 'Read a whole edition, as `borderband check --edition` takes it',
    answer: edition,
    run: ({ actor, param }) => getEdition(actor, param('id')),
  }),
];
