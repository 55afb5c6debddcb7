import { z } from 'zod';
import { limitsSchema } from '@/lib/compliance/limits';
import { stationSchema, stationsSchema } from '@/lib/compliance/schemas';
import { correctionFields, entryFields, originSchema } from '@/lib/record/entry';
import { ordinaryLetterSchema } from '@/lib/record/ordinary-letter';
import { ACT_TYPES, CHANNELS, type Act, type ActOf, type ActType } from './act';
import { byField, OWN_FIELDS } from './act-fields';
import { ACT_KINDS } from './act-kinds';

const text = z.string().optional();
const absent = z.undefined().optional();
const channel = z.enum(CHANNELS).optional();
const assignments = z.array(z.string());
const limits = limitsSchema.optional();
export const particularSchema = z.object({
  ...{ id: z.string(), theirId: text, limits },
  ...{ conditions: text, calculations: text, counterProposal: text },
});
const own = byField({
  ...{ day: text, text, 'long-text': text, limits },
  stations: stationsSchema.optional(),
  particulars: z.array(particularSchema).optional(),
});
const covered = z.object({ id: z.string(), station: stationSchema.optional(), conditions: text });

export const pastSchema = z.object({
  ...{ importId: z.string(), fileName: z.string(), number: z.string() },
  ...{ standIn: text, bySilence: z.boolean().optional() },
});

const frame = {
  ...entryFields,
  channel,
  assignments,
  origin: originSchema.extend({ covers: z.array(covered).optional() }).optional(),
  confirmedOn: text,
  arrivedOn: text,
  withoutCalculations: z.boolean().optional(),
  afterCancellation: z.boolean().optional(),
  past: pastSchema.optional(),
};
const replacement = z
  .object({ ...own, channel, on: text, arrivedOn: text, letter: text, reason: text, assignments })
  .partial();
const correcting = { ...correctionFields, replacement: replacement.optional() };
const notCorrecting = { corrects: absent, voids: absent, replacement: absent };

/** No own value is demanded here: what an act needs was judged when it was entered, by the rules of that day. */
function objectOf(type: ActType): z.ZodObject {
  const { fields = {} } = ACT_KINDS[type];
  return z.object({
    ...frame,
    ...Object.fromEntries(OWN_FIELDS.map((field) => [field, field in fields ? own[field] : absent])),
    ...(type === 'correct' ? correcting : notCorrecting),
    type: z.literal(type),
  });
}

const [first, ...others] = ACT_TYPES.map(objectOf);

/** The stored shape of each kind of act, as its definition gives it. */
const typedActSchema = z.discriminatedUnion('type', [
  first!,
  ...others,
  ordinaryLetterSchema.extend({ assignments }),
]) as z.ZodType as z.ZodType<ActOf<ActType>>;
export const storedActSchema: z.ZodType<Act> = typedActSchema;
