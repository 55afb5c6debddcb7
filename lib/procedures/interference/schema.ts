import { z } from 'zod';
import type { Assessment } from '@/lib/compliance/measurements';
import { stationSchema } from '@/lib/compliance/schemas';
import { correctionSchema, entryFields, type Correction } from '@/lib/record/entry';
import { ordinaryLetterSchema, type OrdinaryLetter } from '@/lib/record/ordinary-letter';
import { BANDWIDTH_BASES, ITEMS, LETTER_CHANNELS, REPORT_STEPS, type Report } from './report';

const [text, figure] = [z.string().optional(), z.number().optional()];
const channel = z.enum(LETTER_CHANNELS).optional();
const assessment = z.object({ points: z.array(z.object({ medianDb: z.number() })), assumptions: z.array(z.unknown()) });

const report: z.ZodType<Report> = z.object({
  items: z.partialRecord(z.enum(ITEMS), z.string()),
  frequencyMhz: figure,
  bandwidthMhz: figure,
  bandwidthBasis: z.enum(BANDWIDTH_BASES).optional(),
  measuringBandwidthMhz: figure,
  station: stationSchema.optional(),
  assessment: z.custom<Assessment>((value) => assessment.safeParse(value).success),
});

const letter = z.object({ ...entryFields, recorded: z.boolean(), channel, text });
const opening = letter.extend({ type: z.literal('report'), report });
const step = letter.extend({ type: z.enum(REPORT_STEPS), report: z.undefined().optional() });
const replacement = z.object({ on: text, letter: text, reason: text, channel, text });

export type ReportAct = z.infer<typeof opening | typeof step>;
export type Replacement = z.infer<typeof replacement>;
export type RecordedAct = ReportAct | Correction<Replacement> | OrdinaryLetter;

export const recordedActSchema: z.ZodType<RecordedAct> = z.union([
  opening,
  step,
  correctionSchema(replacement),
  ordinaryLetterSchema,
]);
