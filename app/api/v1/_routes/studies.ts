import { z } from 'zod';
import { toRecord } from '@/lib/formats';
import { stationRecords } from '@/lib/server/platform/input';
import { draftAnswer, studySchema } from '@/lib/server/cases/requests/draft-answer';
import { route } from './api-route';
import { mayAct } from './requests';

const predictionSchema = z.object({
  receiver: z.object({ name: z.string() }),
  distanceKm: z.number(),
  fieldDbuvM: z.number(),
  method: z.string(),
});

export const studyRoutes = [
  route({
    method: 'POST',
    path: '/requests/{reference}/studies',
    summary: 'Draft the calculations and changes of an objection or of proposals',
    guard: mayAct,
    body: studySchema,
    storesNothing: true,
    answer: z.object({
      assignments: z.array(z.object({ id: z.string(), outcome: z.string(), predictions: z.array(predictionSchema) })),
      calculations: z.string(),
      counterProposal: z.string(),
      stations: stationRecords,
    }),
    async run({ actor, param, body }) {
      const { studies, stations, calculations, counterProposal } = await draftAnswer(actor, param('reference'), body);
      const assignments = studies.map(({ station: { id }, outcome, predictions }) => ({ id, outcome, predictions }));
      return { assignments, calculations, counterProposal, stations: stations.map(toRecord) };
    },
  }),
];
