import { z } from 'zod';
import { stationSchema, stationsSchema } from '@/lib/compliance/schemas';
import { correctionFields, entryFields, originSchema } from '@/lib/record/entry';
import { ACT_TYPES, CHANNELS, type Act } from './act';

const text = z.string().optional();
const details = {
  channel: z.enum(CHANNELS).optional(),
  until: text,
  conditions: text,
  calculations: text,
  counterProposal: text,
  stations: stationsSchema.optional(),
};
const covered = z.object({ id: z.string(), station: stationSchema.optional(), conditions: text });

export const storedActSchema: z.ZodType<Act> = z.object({
  ...entryFields,
  ...details,
  type: z.enum(ACT_TYPES),
  assignments: z.array(z.string()),
  corrects: correctionFields.corrects.optional(),
  voids: correctionFields.voids,
  replacement: z
    .object({ ...details, on: text, letter: text, reason: text, assignments: z.array(z.string()).optional() })
    .optional(),
  origin: originSchema.extend({ covers: z.array(covered).optional() }).optional(),
  confirmedOn: text,
  afterCancellation: z.boolean().optional(),
});
