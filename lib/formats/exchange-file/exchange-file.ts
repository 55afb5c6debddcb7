import { z } from 'zod';
import { otherParty, PARTIES } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { ACT_TYPES, type Act, type RequestFile } from '@/lib/procedures/request';
import { rootOf } from '@/lib/record/corrections';
import { hasTypedLetter } from '@/lib/procedures/request/decide-exchanged';
import { coveredBy } from '@/lib/procedures/request/covered-by';
import { wasLetter } from '@/lib/record/entry';
import { toRecord } from '../columns';
import { digestOf } from '@/lib/record/chain';
import { recordsOf } from '../records-of';

const FORMAT = 'borderband-exchange';
const VERSION = 2;
export const LARGEST_EXCHANGE_FILE_MB = 10;

const reference = z.string().regex(/^[A-Z\d-]{1,40}$/);
const digest = z.string().regex(/^[\da-f]{64}$/);

// What the act says is judged when it is recorded, like any other letter.
const contentSchema = z.object({
  from: z.enum(PARTIES),
  requestingParty: z.enum(PARTIES),
  /** Each installation numbers a request itself. The recipient's reference is given once the sender knows it. */
  senderReference: reference,
  recipientReference: reference.optional(),
  number: z.number().int().min(1).max(1_000_000),
  /** As the letter prints it. */
  hash: digest,
  act: z.looseObject({
    type: z.enum(ACT_TYPES),
    on: z.string(),
    assignments: z.array(z.string()),
    corrects: z.number().optional(),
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
export function writeExchangeFile({ file, act, ...names }: Outgoing): {
  name: string;
  contentType: string;
  content: Buffer;
} {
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
  // Only proof of the other Party's receipt needs format 2, so a neighbour who has not updated reads all the rest.
  const version = root.party === enteredBy ? 1 : VERSION;
  const text = JSON.stringify({ format: FORMAT, version, content, sha256: digestOf(content) }, null, 1);
  return {
    name: `${names.senderReference}-${number}.borderband.json`,
    contentType: 'application/json',
    content: Buffer.from(`${text}\n`),
  };
}

/** The digest finds damage on the way. It is no signature. */
export function readExchangeFile(bytes: Uint8Array): Exchanged {
  if (bytes.length > LARGEST_EXCHANGE_FILE_MB * 2 ** 20)
    throw new Refusal('too-large', { code: 'too-large', field: 'file', values: { limitMb: LARGEST_EXCHANGE_FILE_MB } });
  const envelope = z
    .object({ format: z.literal(FORMAT), version: z.number() })
    .loose()
    .safeParse(parseJson(bytes)).data;
  if (!envelope) throw new Refusal('invalid', { code: 'exchange-unknown', field: 'file' });
  const { version, content, sha256 } = envelope;
  if (version > VERSION) throw new Refusal('invalid', { code: 'exchange-newer', field: 'file', values: { version } });
  const read = contentSchema.safeParse(content).data;
  if (!read || !isIntact(content, sha256)) throw new Refusal('invalid', { code: 'exchange-damaged', field: 'file' });
  return read;
}

function isIntact(content: unknown, sha256: unknown): boolean {
  try {
    return digestOf(content) === sha256;
  } catch {
    // Nested too deeply to be ours.
    return false;
  }
}

/** An editor may have saved the file again, with a byte-order mark or as UTF-16. */
function parseJson(bytes: Uint8Array): unknown {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch {
    return undefined;
  }
}
