import type { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { refuseOversizedJson } from '../json-limits';
import { PARTIES } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { digestOf } from '@/lib/record/chain';
import { signerOf, signStatement, type Sealer } from '../signature/signature';

const FORMAT = 'borderband-exchange';
/** A file has the lowest version that can carry it, so that a neighbour who has not updated reads what it can. */
export const CASE_VERSION = 3;
/** The newest: limits and rows, which an older reader would pass over, and so record a wider consent than was given. */
export const TERMS_VERSION = 4;
export const LARGEST_EXCHANGE_FILE_MB = 10;

const reference = z.string().regex(/^[A-Z\d-]{1,40}$/);
export const digest = z.string().regex(/^[\da-f]{64}$/);

/** What names the act in a file of any kind of case. */
export const headFields = {
  from: z.enum(PARTIES),
  /** Each installation numbers a case itself. The recipient's reference is given once the sender knows it. */
  senderReference: reference,
  recipientReference: reference.optional(),
  number: z.number().int().min(1).max(1_000_000),
  /** As the letter prints it. */
  hash: digest,
};
export type Head = z.output<z.ZodObject<typeof headFields>>;

export interface WrittenFile {
  name: string;
  contentType: string;
  content: Buffer;
}

export function fileNameOf({ senderReference, number }: Pick<Head, 'senderReference' | 'number'>): string {
  return `${senderReference}-${number}.borderband.json`;
}

export const damaged = (): Refusal => new Refusal('invalid', { code: 'exchange-damaged', field: 'file' });

export function sealEnvelope(version: number, content: Head): WrittenFile {
  const text = JSON.stringify({ format: FORMAT, version, content, sha256: digestOf(content) }, null, 1);
  return { name: fileNameOf(content), contentType: 'application/json', content: Buffer.from(`${text}\n`) };
}

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.number() }).loose();

/** The digest stands for the content, whatever spacing and encoding an editor gives the file. */
const statementOf = ({ version, content }: z.output<typeof envelopeSchema>): string =>
  `${FORMAT} ${version} ${digestOf(content)}`;

/** The signature stands beside the content, where an older reader passes over it. */
export async function signEnvelope(file: WrittenFile, sealer: Sealer): Promise<WrittenFile> {
  const envelope = envelopeSchema.parse(parseJson(file.content));
  const signature = await signStatement(statementOf(envelope), sealer);
  return { ...file, content: Buffer.from(`${JSON.stringify({ ...envelope, signature }, null, 1)}\n`) };
}

/** Of a file that `openEnvelope` has read. Nothing if it is not signed; a broken signature is refused. */
export function signerOfEnvelope(bytes: Uint8Array): X509Certificate | undefined {
  const envelope = envelopeSchema.parse(parseJson(bytes));
  if (envelope.signature === undefined) return undefined;
  const signer = signerOf(statementOf(envelope), envelope.signature);
  if (!signer) throw new Refusal('invalid', { code: 'exchange-signature-broken', field: 'file' });
  return signer;
}

/** The digest finds damage on the way. Only a signature finds forgery. */
export function openEnvelope<Content>(bytes: Uint8Array, schema: z.ZodType<Content>): Content {
  if (bytes.length > LARGEST_EXCHANGE_FILE_MB * 2 ** 20)
    throw new Refusal('too-large', { code: 'too-large', field: 'file', values: { limitMb: LARGEST_EXCHANGE_FILE_MB } });
  const envelope = envelopeSchema.safeParse(parseJson(bytes)).data;
  if (!envelope) throw new Refusal('invalid', { code: 'exchange-unknown', field: 'file' });
  const { version, content, sha256 } = envelope;
  if (version > TERMS_VERSION)
    throw new Refusal('invalid', { code: 'exchange-newer', field: 'file', values: { version } });
  const read = schema.safeParse(content).data;
  if (!read || !isIntact(content, sha256)) throw damaged();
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
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    refuseOversizedJson(new TextEncoder().encode(text));
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
