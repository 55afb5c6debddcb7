import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { refuseInvalid } from '@/lib/record/decide-correction';
import { ANSWER_TYPES, dayProblems } from '@/lib/procedures/preliminary';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import { now, todayIn } from '../../platform/clock';
import { attachmentsSchema } from '../../files/uploads';
import { day, line, party, prose, stationRecords } from '../../platform/input';

const stations = stationRecords.max(MOST_ASSIGNMENTS);

const papers = {
  on: day.optional().describe('The day of the act, or of its letter. Default: today.'),
  letter: line().optional().describe("The letter's reference. An answer of a side that is not hosted needs it."),
  attachments: attachmentsSchema,
};

export const proposalSchema = z.object({
  counterpartOperator: line().describe('By name. One of a Party that is not hosted need not exist yet.'),
  proposingOperator: line().optional().describe('For an officer who records a proposal from the other side.'),
  stations: stations.min(1).describe("The proposing operator's stations."),
  terms: prose().optional(),
  ...papers,
});

export const answerSchema = z.object({
  type: z.enum(ANSWER_TYPES),
  party: party.optional().describe("The side that acts. Default: the caller's."),
  reason: prose().optional(),
  stations: stations
    .optional()
    .describe(
      'For a change. A record that is not a whole station changes only the values that it gives; a new id adds one.',
    ),
  without: z
    .array(z.string())
    .max(MOST_ASSIGNMENTS)
    .optional()
    .describe('For a change: the ids of stations to take out.'),
  terms: prose().optional().describe('For a change: the terms that replace the earlier ones.'),
  withoutTerms: z.boolean().optional().describe('For a change: the earlier terms are dropped.'),
  version: z
    .number()
    .int()
    .optional()
    .describe('The version that the caller read. The act is refused if there is a later one.'),
  ...papers,
});

export function dayOfAct(side: Party, on: Day | undefined): Day {
  const day = on ?? todayIn(side);
  refuseInvalid(dayProblems({ on: day, party: side }, now()));
  return day;
}
