import { z } from 'zod';
import { reportSteps } from '@/lib/documents/check-report';
import { LARGEST_FILE_MB, MOST_STATIONS } from '@/lib/formats';
import { rowSteps } from '@/lib/formats/read-records';
import { readKeptCheck, runAndKeep } from '@/lib/server/checks/kept/results';
import {
  checkName,
  describeSavedCheck,
  listSavedChecks,
  removeSavedCheck,
  savedQuerySchema,
} from '@/lib/server/checks/kept/saved';
import { inSlices } from '@/lib/server/checks/slices';
import { assumedRadiusKm, parseInput, party, refuseTooMany, stationRecords } from '@/lib/server/platform/input';
import { route } from './api-route';
import { checkReportSchema, neighboursQuerySchema, pageOf } from './schemas';

const saveSchema = z.object({
  name: checkName,
  stations: stationRecords.min(1).describe(`At most ${MOST_STATIONS}.`),
  party: party.optional().describe('For stations that name none.'),
  serviceRadiusKm: assumedRadiusKm,
});
const savedSchema = z.object({
  id: z.string(),
  name: z.string(),
  author: z.string(),
  checkedAt: z.string(),
  fileName: z.string().describe('Empty where the stations came through the API.'),
  stationCount: z.number(),
});

export const savedCheckRoutes = [
  route({
    method: 'POST',
    path: '/saved-checks',
    summary: 'Check stations against Article 2, and save the result',
    status: 201,
    body: saveSchema,
    bodyLimitMb: LARGEST_FILE_MB,
    answer: z.object({ id: z.string() }),
    async run({ actor, body, signal }) {
      refuseTooMany(body, 'stations', MOST_STATIONS);
      const { name, stations: records, ...defaults } = parseInput(saveSchema, body);
      const rows = records.map((record, index) => ({ row: index + 1, record }));
      const { stations, rejected, flagged } = await inSlices(rowSteps(rows, defaults), signal);
      const { serviceRadiusKm } = defaults;
      const check = { stations, rejected, flagged, amendments: [], fileName: '', serviceRadiusKm };
      const { id } = await runAndKeep(actor, check, { name, signal });
      return { id };
    },
  }),
  route({
    method: 'GET',
    path: '/saved-checks',
    summary: "The saved checks of the caller's administration or operator, the latest first",
    query: savedQuerySchema,
    answer: pageOf(savedSchema),
    run: ({ actor, query }) => listSavedChecks(actor, query),
  }),
  route({
    method: 'GET',
    path: '/saved-checks/{id}',
    summary: 'A saved check, with its result as it was when saved',
    query: neighboursQuerySchema,
    answer: savedSchema.extend(checkReportSchema.shape),
    async run({ actor, param, query, words, signal }) {
      const { reading, mayRemove, ...head } = await describeSavedCheck(actor, param('id'));
      const { stations, rejected } = await readKeptCheck(actor, head.id);
      const named = parseInput(neighboursQuerySchema, query).neighbours === 'true';
      const results = stations.map(({ result }) => (named ? result : { ...result, densityNeighbours: undefined }));
      return { ...head, ...(await inSlices(reportSteps(results, rejected, words), signal)) };
    },
  }),
  route({
    method: 'DELETE',
    path: '/saved-checks/{id}',
    summary: 'Remove a saved check',
    answer: z.object({}),
    run: ({ actor, param }) => removeSavedCheck(actor, param('id')).then(() => ({})),
  }),
];
