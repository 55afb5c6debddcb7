import { z } from 'zod';
import { STATUSES } from '@/lib/procedures/request';
import { ANSWER_BANDS, SIDES } from '@/lib/procedures/request/statistics';
import {
  exportStatistics,
  getStatistics,
  periodSchema,
  reportFileSchema,
} from '@/lib/server/cases/statistics/statistics';
import { day } from '@/lib/server/platform/input';
import { route, type ApiRoute } from './api-route';

const [side, count, days] = [z.enum(SIDES), z.number(), z.number().nullable()];
const statuses = z.record(z.enum(STATUSES), count);

export const statisticsRoutes: ApiRoute[] = [
  route({
    method: 'GET',
    path: '/statistics',
    summary: "Count what was sent in a period, by today's status",
    query: periodSchema,
    answer: z.object({
      from: day.nullable(),
      to: day.nullable(),
      requests: z.record(side, count),
      assignments: z.record(side, statuses),
      operators: z.record(
        side,
        z.array(z.object({ operator: z.string().nullable(), requests: count, assignments: count, statuses })),
      ),
      daysToAnswer: z.record(
        side,
        z.object({
          count,
          medianDays: days,
          meanDays: days,
          longestDays: days,
          bands: z.record(z.enum(ANSWER_BANDS), count),
        }),
      ),
      consentsBySilence: z.record(side, count),
      undatedLeftOut: count.describe('Assignments that know only their year, which the period covers in part.'),
    }),
    run: ({ actor, query }) => getStatistics(actor, query),
  }),
  {
    method: 'GET',
    path: '/exports/statistics',
    summary: 'Download the report of a period',
    query: reportFileSchema,
    download: ({ actor, query, words }) => exportStatistics(actor, query, words),
  },
];
