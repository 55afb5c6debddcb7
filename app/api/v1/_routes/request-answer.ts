import { z } from 'zod';
import { limitsSchema } from '@/lib/compliance/limits';
import { VERDICTS } from '@/lib/compliance/result';
import { toRecord } from '@/lib/formats';
import type { Words } from '@/lib/i18n/words';
import {
  ACT_TYPES,
  byField,
  describeDerivation,
  describeFlag,
  STATUSES,
  summaryStatus,
  type AssignmentState,
  type Outcome,
} from '@/lib/procedures/request';
import { particularSchema, pastSchema } from '@/lib/procedures/request/act-schema';
import { day, party, stationRecord, stationRecords } from '@/lib/server/platform/input';
import type { RequestView } from '@/lib/server/cases/requests/get-request';
import { isResultOnly, isUndated, pastOf } from '@/lib/procedures/request/past';
import { fileSchema, noteSchema } from './schemas';

const text = z.string().optional();
const limits = limitsSchema.optional();

export const assignmentSchema = z.object({
  id: z.string(),
  theirId: text,
  status: z.enum(STATUSES),
  dueOn: day.nullable(),
  dueOnWhy: z.string().nullable(),
  answerBy: day.nullable(),
  answerByWhy: z.string().nullable(),
  disputed: z.boolean(),
  station: stationRecord,
  counterProposal: z.object({ text, station: stationRecord.optional() }).nullable(),
  outcome: z
    .object({
      basis: z.string(),
      on: day.nullable().describe('Null for an imported case that does not know it.'),
      station: stationRecord,
      conditions: text,
      limits,
      excludes820To821Mhz: z.boolean(),
    })
    .nullable(),
});

export const requestSchema = z.object({
  reference: z.string(),
  requestingParty: party,
  version: z.number(),
  ownNumber: text.describe("The unit's own number for an imported case."),
  resultOnly: z.boolean(),
  on: day,
  status: z.enum(STATUSES),
  assignments: z.array(assignmentSchema.extend({ verdict: z.enum(VERDICTS).optional() })),
  acts: z.array(
    z.object({
      number: z.number(),
      type: z.enum([...ACT_TYPES, 'letter']),
      subject: text.describe('Of an ordinary letter, as is `text`.'),
      text,
      party,
      on: day,
      undated: z.literal(true).optional().describe('The day is not known, and `on` only orders the record.'),
      past: pastSchema.optional(),
      assignments: z.array(z.string()),
      letter: text,
      channel: text,
      ...byField({
        day: day.optional(),
        text,
        'long-text': text,
        stations: stationRecords.optional(),
        limits,
        particulars: z.array(particularSchema).optional(),
      }),
      reason: text,
      corrects: z.number().optional(),
      voided: z.boolean(),
      flags: z.array(noteSchema.extend({ kind: z.string(), assignments: z.array(z.string()) })),
      enteredBy: party,
      author: z.string().nullish(),
      approvedBy: z.string().optional(),
      recordedAt: text,
      hash: text,
      attachments: z.array(fileSchema),
      letters: z.array(z.object({ subject: z.string(), files: z.array(fileSchema) })),
    }),
  ),
  allowedActs: z.array(
    z.object({ type: z.enum(ACT_TYPES), party, standing: z.string(), assignments: z.array(z.string()) }),
  ),
});

export function outcomeAnswer(outcome: Outcome | null): z.output<typeof assignmentSchema>['outcome'] {
  if (!outcome) return null;
  const { basis, on, station, conditions, limits, excludes820To821Mhz } = outcome;
  return {
    basis,
    on: outcome.undated ? null : on,
    station: toRecord(station),
    conditions,
    limits,
    excludes820To821Mhz,
  };
}

export function assignmentAnswer(assignment: AssignmentState, words: Words): z.output<typeof assignmentSchema> {
  const { id, status, dueOn, dueOnWhy, answerBy, answerByWhy, disputed, station, counterProposal, outcome } =
    assignment;
  return {
    id,
    theirId: assignment.theirId,
    status,
    dueOn,
    dueOnWhy: dueOnWhy && describeDerivation(words, dueOnWhy),
    answerBy,
    answerByWhy: answerByWhy && describeDerivation(words, answerByWhy),
    disputed,
    station: toRecord(station),
    counterProposal: counterProposal && {
      text: counterProposal.text,
      station: counterProposal.station && toRecord(counterProposal.station),
    },
    outcome: outcomeAnswer(outcome),
  };
}

export function requestAnswer(view: RequestView, words: Words): z.output<typeof requestSchema> {
  const { reference, version, state, chain, allowed } = view;
  return {
    reference,
    requestingParty: state.requestingParty,
    version,
    ownNumber: pastOf(state.acts)?.number,
    resultOnly: isResultOnly(state.acts),
    on: state.day,
    status: summaryStatus(state),
    assignments: state.assignments.map((each) => ({
      ...assignmentAnswer(each, words),
      verdict: view.resultOf(each.station)?.verdict,
    })),
    acts: state.acts.map(({ stations, replacement, flags, turn, origin, ...act }) => {
      const kept = chain[act.number - 1];
      return {
        ...act,
        undated: isUndated(act) || undefined,
        stations: stations?.map(toRecord),
        replacement: replacement && { ...replacement, stations: replacement.stations?.map(toRecord) },
        flags: flags.map((flag) => ({ ...flag, message: describeFlag(words, flag) })),
        author: kept?.authorName,
        approvedBy: kept?.staffOnly?.approvedBy,
        recordedAt: kept?.recordedAt,
        hash: kept?.hash,
        attachments: kept?.attachments ?? [],
        letters: kept?.letters.map(({ subject, files }) => ({ subject, files })) ?? [],
      };
    }),
    allowedActs: allowed,
  };
}
