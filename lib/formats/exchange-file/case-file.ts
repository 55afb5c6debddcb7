import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';
import { REPORT_STEPS, type Report } from '@/lib/procedures/interference';
import { ANSWER_TYPES } from '@/lib/procedures/preliminary';
import { toRecord } from '../columns';
import { CASE_VERSION, digest, headFields, sealEnvelope, type WrittenFile } from './envelope';

const text = z.string().optional();
const number = headFields.number;

// An act has no `party`: a file speaks for its sender alone. Its values are judged when it is recorded.
const said = { on: z.string(), letter: text, reason: text };
const correction = z.strictObject({
  type: z.literal('correct'),
  ...said,
  corrects: number,
  voids: z.boolean().optional(),
  replacement: z.record(z.string(), text).optional(),
});

const head = {
  ...headFields,
  /** Who proposed, or who reported. */
  openingParty: z.enum(PARTIES),
  /** Of the sender's first entry. It tells two cases apart that had one reference, as after a return to a backup. */
  openingHash: digest,
  /** The sender's earlier steps that must be on record first. */
  follows: z.array(number).max(10_000),
};

const preliminary = z.strictObject({
  kind: z.literal('preliminary'),
  ...head,
  act: z.union([z.strictObject({ type: z.enum(['propose', ...ANSWER_TYPES]), ...said }), correction]),
  operators: z.object({ LVA: z.string(), RUS: z.string() }),
  /** The version that the act makes or answers. */
  offer: z.object({ stations: z.array(z.looseObject({})), terms: text }),
  /** The hash of the recipient's latest version that the sender had, if it came by file. */
  knownOffer: digest.optional(),
  turn: z.number().optional(),
});

const interference = z.strictObject({
  kind: z.literal('interference'),
  ...head,
  act: z.union([
    z.strictObject({ type: z.enum(['report', ...REPORT_STEPS]), ...said, channel: text, text }),
    correction,
  ]),
  report: z.looseObject({}).optional(),
});

/** One act of a preliminary coordination (3.3) or of a report of interference (3.4). */
export const caseFileSchema = z.discriminatedUnion('kind', [preliminary, interference]);
export type CaseFile = z.output<typeof caseFileSchema>;
export type PreliminaryFile = z.output<typeof preliminary>;
export type ReportFile = z.output<typeof interference>;

export const writeCaseFile = (content: CaseFile): WrittenFile => sealEnvelope(CASE_VERSION, content);

/** What was measured, as the API takes it. The recipient assesses it for itself. */
export function reportRecord({ assessment, station, ...stated }: Report): Record<string, unknown> {
  const points = assessment.points.map(({ latitudeDeg, longitudeDeg, heightM, measuredAt, readingsDb }) => ({
    ...{ latitude: latitudeDeg, longitude: longitudeDeg },
    ...{ heightM, measuredAt, readings: readingsDb },
  }));
  const { items, frequencyMhz, bandwidthMhz, bandwidthBasis, measuringBandwidthMhz } = stated;
  return {
    items,
    frequencyMhz,
    bandwidthMhz,
    bandwidthBasis,
    measuringBandwidthMhz,
    points,
    station: station && toRecord(station),
  };
}
