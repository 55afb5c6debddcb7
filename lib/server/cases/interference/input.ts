import { z } from 'zod';
import { isDay } from '@/lib/arrangement/day';
import { readDecimal, readReadings } from '@/lib/compliance/measurements-readings';
import { quote } from '@/lib/formats/cells';
import { Refusal } from '@/lib/i18n/problem';
import { BANDWIDTH_BASES, ITEMS, LETTER_CHANNELS, REPORT_STEPS } from '@/lib/procedures/interference';
import { attachmentsSchema } from '../../files/uploads';
import { day, line, party, prose, reporting, stationRecord, withoutEmpty } from '../../platform/input';

export const MOST_POINTS = 30;
const MOST_READINGS = 2000;
const READING_RANGE_DB = { minimum: -30, maximum: 180 };

/** A number, or its text with a decimal point or comma. */
function decimal(minimum: number, maximum: number): z.ZodType<number> {
  const read = (value: unknown): unknown => (typeof value === 'string' ? (readDecimal(value) ?? value) : value);
  return z.preprocess(read, z.number().min(minimum).max(maximum));
}

const UTC_TIME = /^(\d{4}-\d\d-\d\d)[T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?Z?$/;
const utcTime = z
  .string()
  .refine((text) => isDay(UTC_TIME.exec(text)?.[1]), reporting('not-a-utc-time'))
  .overwrite((text) => text.slice(0, 16).replace(' ', 'T'));

const point = z.strictObject({
  latitude: decimal(-90, 90),
  longitude: decimal(-180, 180),
  heightM: decimal(0, 20_000).optional(),
  measuredAt: utcTime.optional().describe('UTC, such as 2026-03-02T09:30.'),
  readings: z.union([z.array(z.number()), z.string().max(40_000)]).describe('dB(µV/m), as numbers or as typed text.'),
});

const letterFields = {
  on: day.optional().describe('The day on which a recorded letter was received. By default today.'),
  letter: line().optional().describe("The letter's reference, required when it is recorded."),
  channel: z.enum(LETTER_CHANNELS).optional(),
  attachments: attachmentsSchema,
};
export type LetterFields = z.output<z.ZodObject<typeof letterFields>>;

export const reportSchema = z.strictObject({
  reportingParty: party.optional(),
  items: z.preprocess(withoutEmpty, z.partialRecord(z.enum(ITEMS), prose(4000))).default({}),
  frequencyMhz: decimal(30, 3000).optional(),
  bandwidthMhz: decimal(0.0001, 200).optional(),
  bandwidthBasis: z.enum(BANDWIDTH_BASES).optional(),
  measuringBandwidthMhz: decimal(0.0001, 200).optional(),
  points: z.array(z.preprocess(withoutEmpty, point)).max(MOST_POINTS).default([]),
  station: stationRecord.optional().describe('The suspected station, as in a check.'),
  registerEntry: line().optional().describe('In place of `station`: the id of an entry of the register.'),
  ...letterFields,
});
export type ReportInput = z.output<typeof reportSchema>;

export const stepSchema = z.strictObject({
  type: z.enum(REPORT_STEPS),
  text: prose().optional().describe('What was done, or what is still observed. Optional for a close.'),
  version: z.coerce.number().int().optional().describe('The number of events seen; refused if there are more.'),
  ...letterFields,
});

export function readingsOf(given: string | number[], field: string): number[] {
  const read = typeof given === 'string' ? readReadings(given) : { readings: given };
  if ('fault' in read)
    throw new Refusal('invalid', { code: `reading-${read.fault}`, field, values: { text: quote(read.text) } });
  const { readings } = read;
  if (readings.length === 0) throw new Refusal('invalid', { code: 'required', field });
  if (readings.length > MOST_READINGS)
    throw new Refusal('invalid', { code: 'too-many', field, values: { maximum: MOST_READINGS } });
  const stray = readings.find((value) => value < READING_RANGE_DB.minimum || value > READING_RANGE_DB.maximum);
  if (stray !== undefined)
    throw new Refusal('invalid', { code: 'reading-out-of-range', field, values: { stray, ...READING_RANGE_DB } });
  return readings;
}
