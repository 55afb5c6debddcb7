import { z } from 'zod';
import { givenLimitsSchema } from '@/lib/compliance/limits';
import { MOST_ASSIGNMENTS, ACT_TYPES, byField, CHANNELS } from '@/lib/procedures/request';
import { attachmentsSchema } from '../../files/uploads';
import { correctionFields, replacementFields } from '../../ledger/correct';
import { day, line, party, prose, stationRecords, withoutEmpty } from '../../platform/input';

const assignments = z.array(z.string()).max(MOST_ASSIGNMENTS);
const stations = stationRecords.max(MOST_ASSIGNMENTS);
const blank = z.literal('');
const [text, longText] = [prose(), prose(200_000)];

/** One row of an answer's table. Programs send null or an empty text for what they do not have. */
export const particularFields = {
  id: z.string(),
  conditions: text.optional(),
  limits: z.preprocess(withoutEmpty, givenLimitsSchema).optional(),
  calculations: longText.optional(),
  counterProposal: longText.optional(),
  theirId: line().optional().describe("The other Party's number for the station."),
};
const particulars = z
  .array(z.preprocess(withoutEmpty, z.strictObject(particularFields)))
  .max(MOST_ASSIGNMENTS)
  .describe('What it says of single assignments, beside what it says of all. Each must be among `assignments`.');
const { limits } = particularFields;

/** What a caller may say about an act. Which fields each type needs is the procedure's to judge. */
export const actSchema = z.object({
  type: z.enum(ACT_TYPES),
  on: day.optional().describe('The day of dispatch, or of receipt. Default: today.'),
  letter: line().optional().describe("The letter's reference."),
  assignments: assignments.optional().describe('Default: all that the act can apply to.'),
  channel: z.enum(CHANNELS).optional(),
  ...byField({
    day: day.optional(),
    text: text.optional(),
    'long-text': longText.optional(),
    limits,
    particulars: particulars.optional(),
    stations: stations
      .optional()
      .describe('Changed characteristics. A record that is not a whole station changes only the values that it gives.'),
  }),
  party: party.optional().describe("Who opens or closes a dispute. Default: the caller's Party."),
  ...correctionFields,
  replacement: z
    .strictObject({
      ...replacementFields,
      assignments,
      channel: z.enum(CHANNELS),
      ...byField({
        day: blank.or(day),
        text: blank.or(text),
        'long-text': blank.or(longText),
        stations,
        limits,
        particulars,
      }),
    })
    .partial()
    .optional()
    .describe('The values that a correction puts in place. An empty text removes one.'),
  paragraph: prose().optional().describe("Added to the act's letter."),
  withLetter: z
    .boolean()
    .optional()
    .describe('The act is refused if it would have no letter, as when its day has passed since a preview.'),
  withCalculations: z
    .boolean()
    .optional()
    .describe('False leaves the annex of calculations out of the letter, except where items 4.3 and 4.5 require it.'),
  confirmToday: z
    .boolean()
    .optional()
    .describe(
      "For the Party's own receipt with an earlier day: write a confirmation, dated today, that names that day.",
    ),
  attachments: attachmentsSchema,
  version: z
    .number()
    .int()
    .optional()
    .describe('The version that the caller read. The act is refused if the request has changed since.'),
});
