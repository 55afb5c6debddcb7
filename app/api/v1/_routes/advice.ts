import { z } from 'zod';
import { COST_UNITS, MEANS, SITING_OUTCOMES } from '@/lib/compliance/advice';
import { VERDICTS } from '@/lib/compliance/result';
import { readStationRecords } from '@/lib/formats';
import { Refusal } from '@/lib/i18n/problem';
import { sitingFor, sitingSchema } from '@/lib/server/checks/advise-siting';
import { parseInput, stationRecord } from '@/lib/server/platform/input';
import { route } from './api-route';

const value = z.union([z.string(), z.number(), z.array(z.number())]);

export const adviceSchema = z.object({
  options: z.array(
    z.object({
      means: z.enum([...MEANS, 'combination']),
      changes: z.record(z.string(), value.nullable()).describe('By column; null for one to be emptied.'),
      station: z.record(z.string(), value).describe('The station with the changes made.'),
      costs: z.array(z.object({ quantity: z.enum(MEANS), amount: z.number(), unit: z.enum(COST_UNITS) })),
      verdict: z.enum(VERDICTS),
      message: z.string(),
    }),
  ),
  obstacles: z.array(z.string()).describe('Where there is no option, the rules that stand in the way.'),
  missing: z.array(z.string()),
  messages: z.array(z.string()),
});

const sitingBodySchema = sitingSchema.extend({ station: stationRecord });

export const adviceRoutes = [
  route({
    method: 'POST',
    path: '/checks/siting',
    summary: 'Find where a station would be exempt',
    storesNothing: true,
    body: sitingBodySchema,
    answer: z.object({
      bounds: sitingSchema.shape.bounds,
      columns: z.number(),
      rows: z.number(),
      cells: z.array(z.enum(SITING_OUTCOMES)).describe('Row by row from the north-west corner.'),
      hiddenLeftOut: z.boolean().describe('Whether density leaves out entries that the caller may not see.'),
    }),
    async run({ actor, body }) {
      const { station, bounds, ...size } = parseInput(sitingBodySchema, body);
      const { stations, rejected } = readStationRecords([station]);
      const [fault] = rejected;
      if (fault) {
        const { code, values, field, others = [] } = fault;
        throw new Refusal('invalid', { code, values, field }, ...others);
      }
      return sitingFor(actor, stations[0]!, bounds, size);
    },
  }),
];
