import { z } from 'zod';
import { LARGEST_FILE_MB, MOST_STATIONS } from '@/lib/formats';
import { adviceReport } from '@/lib/documents/advice-report';
import { reportSteps } from '@/lib/documents/check-report';
import { rowSteps } from '@/lib/formats/read-records';
import { adviseOnAll, MOST_ADVISED } from '@/lib/server/checks/advise';
import { runCheck } from '@/lib/server/checks/run-check';
import { inSlices } from '@/lib/server/checks/slices';
import { assumedRadiusKm, parseInput, party, refuseTooMany, stationRecords } from '@/lib/server/platform/input';
import { adviceSchema } from './advice';
import { route } from './api-route';
import { checkReportSchema, neighboursQuerySchema } from './schemas';

const checkSchema = z.object({
  stations: stationRecords.describe(`At most ${MOST_STATIONS}.`),
  party: party.optional().describe('For stations that name none.'),
  serviceRadiusKm: assumedRadiusKm,
  advise: z
    .boolean()
    .optional()
    .describe(`Adds the least changes that would exempt each of at most ${MOST_ADVISED} stations.`),
});
const querySchema = neighboursQuerySchema.extend({ advise: z.enum(['true', 'false']).optional() });
const advisedSchema = checkReportSchema.shape.stations.element.extend({ advice: adviceSchema.optional() });

export const checkRoutes = [
  route({
    method: 'POST',
    path: '/checks',
    summary: 'Check stations against Article 2',
    storesNothing: true,
    query: querySchema,
    body: checkSchema,
    bodyLimitMb: LARGEST_FILE_MB,
    answer: checkReportSchema.extend({ stations: z.array(advisedSchema) }),
    async run({ actor, body, query, words, signal }) {
      refuseTooMany(body, 'stations', MOST_STATIONS);
      const { stations: records, advise, ...defaults } = parseInput(checkSchema, body);
      const asked = parseInput(querySchema, query).advise === 'true' || advise;
      const namesNeighbours = query.neighbours === 'true';
      const rows = records.map((record, index) => ({ row: index + 1, record }));
      const { stations, rejected } = await inSlices(rowSteps(rows, defaults), signal);
      const advice = asked ? await adviseOnAll(actor, stations, signal) : undefined;
      const report = await inSlices(
        reportSteps(await runCheck(actor, stations, { rejected, signal, namesNeighbours }), rejected, words),
        signal,
      );
      if (!advice) return report;
      const advised = report.stations.map((each, index) => ({ ...each, advice: adviceReport(advice[index]!, words) }));
      return { ...report, stations: advised };
    },
  }),
];
