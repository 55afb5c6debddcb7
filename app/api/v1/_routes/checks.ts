import { z } from 'zod';
import { LARGEST_FILE_MB, MOST_STATIONS } from '@/lib/exchange';
import { reportSteps } from '@/lib/exchange/check-report';
import { rowSteps } from '@/lib/exchange/read-records';
import { Refusal } from '@/lib/i18n/problem';
import { runCheck } from '@/lib/server/checks/run-check';
import { inSlices } from '@/lib/server/checks/slices';
import { parseInput, party, stationRecords } from '@/lib/server/input';
import { route } from './api-route';
import { checkReportSchema } from './schemas';

const checkSchema = z.object({
  stations: stationRecords.describe(`At most ${MOST_STATIONS}.`),
  party: party.optional().describe('For stations that name none.'),
  serviceRadiusKm: z.number().min(0).max(1000).optional().describe('Assumed for base stations that give none.'),
});

export const checkRoutes = [
  route({
    method: 'POST',
    path: '/checks',
    summary: 'Check stations against Article 2',
    storesNothing: true,
    body: checkSchema,
    bodyLimitMb: LARGEST_FILE_MB,
    answer: checkReportSchema,
    async run({ actor, body, words, signal }) {
      const { stations: records, ...defaults } = parseInput(checkSchema, body);
      if (records.length > MOST_STATIONS)
        throw new Refusal('too-large', { code: 'too-many', field: 'stations', values: { maximum: MOST_STATIONS } });
      const rows = records.map((record, index) => ({ row: index + 1, record }));
      const { stations, rejected } = await inSlices(rowSteps(rows, defaults), signal);
      return inSlices(reportSteps(await runCheck(actor, stations, { signal }), rejected, words), signal);
    },
  }),
];
