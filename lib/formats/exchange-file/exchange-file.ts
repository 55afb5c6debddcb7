import { z } from 'zod';
import { otherParty, PARTIES } from '@/lib/arrangement/party';
import { ACT_TYPES, type Act, type RequestFile } from '@/lib/procedures/request';
import { rootOf } from '@/lib/record/corrections';
import { hasTypedLetter } from '@/lib/procedures/request/decide-exchanged';
import { coveredBy } from '@/lib/procedures/request/covered-by';
import { wasLetter } from '@/lib/record/entry';
import { toRecord } from '../columns';
import { recordsOf } from '../records-of';
import { caseFileSchema, type CaseFile } from './case-file';
import { headFields, openEnvelope, sealEnvelope, TERMS_VERSION, type WrittenFile } from './envelope';

export { LARGEST_EXCHANGE_FILE_MB } from './envelope';

// What the act says is judged when it is recorded, like any other letter.
const contentSchema = z.object({
  ...headFields,
  requestingParty: z.enum(PARTIES),
  act: z.looseObject({
    type: z.enum(ACT_TYPES),
    on: z.string(),
    assignments: z.array(z.string()),
    corrects: z.number().optional(),
    inLetter: z.string().optional(),
  }),
  /** How the sender's record reads the act. Older files lack it. */
  entry: z
    .object({
      turn: z.number().min(0).max(1e15).optional(),
      wasLetter: z.boolean(),
      covers: z.array(
        z.object({ id: z.string(), station: z.looseObject({}).optional(), conditions: z.string().optional() }),
      ),
    })
    .optional(),
  /** With a `send`, or a correction of one: the assignments. */
  request: z.object({ stations: z.array(z.unknown()), serviceRadiusKm: z.number().optional() }).optional(),
});
export type Exchanged = z.output<typeof contentSchema>;

interface Outgoing extends Pick<Exchanged, 'senderReference' | 'recipientReference' | 'hash'> {
  file: RequestFile;
  act: Act;
}

/** One act, for the other Party's installation. It holds nothing of the record that the other Party may not know. */
export function writeExchangeFile({ file, act, ...names }: Outgoing): WrittenFile {
  const { number, party, enteredOn, enteredBy = party, turn, origin, stations, replacement, ...said } = act;
  const record = { ...file, acts: [...file.acts.filter((each) => each.number < number), act] };
  const root = rootOf(record.acts, act);
  const sent = new Set(act.assignments);
  const content: Exchanged = {
    from: enteredBy,
    requestingParty: file.requestingParty,
    ...names,
    number,
    act: {
      ...said,
      stations: stations?.map(toRecord),
      replacement: replacement && { ...replacement, stations: replacement.stations?.map(toRecord) },
    },
    entry: {
      turn: hasTypedLetter(record, otherParty(enteredBy), act.on) ? undefined : turn,
      wasLetter: wasLetter(act),
      covers: coveredBy(record, act).map((each) => ({ ...each, station: each.station && toRecord(each.station) })),
    },
    request: root.type === 'send' ? recordsOf(file.stations.filter(({ id }) => sent.has(id))) : undefined,
  };
  if ([act, replacement].some((each) => each?.limits ?? each?.particulars)) return sealEnvelope(TERMS_VERSION, content);
  // Only proof of the other Party's receipt needs format 2, so a neighbour who has not updated reads all the rest.
  return sealEnvelope(root.party === enteredBy ? 1 : 2, content);
}

export function readExchangeFile(bytes: Uint8Array): Exchanged {
  return openEnvelope(bytes, contentSchema);
}

/** A request's file names no `kind`. */
export function readAnyExchangeFile(bytes: Uint8Array): Exchanged | CaseFile {
  return openEnvelope(bytes, z.union([caseFileSchema, contentSchema.extend({ kind: z.never().optional() })]));
}
