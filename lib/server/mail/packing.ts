import { z } from 'zod';
import { readStored } from '@/lib/record/stored';
import type { Mail } from '../database/generated/client';

const pieceSchema = z.object({
  file: z.number().describe('Its place among the enclosures, from 0.'),
  name: z.string(),
  start: z.number(),
  end: z.number(),
});
export type Piece = z.infer<typeof pieceSchema>;

/** How a letter that was too large goes instead. */
export const packingSchema = z.object({
  parts: z.array(z.object({ subject: z.string(), note: z.string(), pieces: z.array(pieceSchema) })),
  leftOut: z.array(z.string()).describe('The names of the enclosures that are not sent.'),
});
export type Packing = z.infer<typeof packingSchema>;

export const packingOf = ({ packing }: Pick<Mail, 'packing'>): Packing | null =>
  readStored(packingSchema.nullable(), packing);

export interface Sized {
  name: string;
  bytes: number;
}

const HEADERS_BYTES = 4_000;
const FILE_HEADERS_BYTES = 1_500;
/** Base64 writes 57 bytes as a line of 78. */
const GROWTH = 78 / 57;
const MOST_PARTS = 30;

/** A little more than the mail will weigh. Quoted-printable can make more of a text than base64 does. */
export function mailBytes(body: { text: string; html: string }, fileBytes: number[]): number {
  const files = fileBytes.reduce((sum, bytes) => sum + bytes * GROWTH + FILE_HEADERS_BYTES, 0);
  return Math.ceil(HEADERS_BYTES + 2 * Buffer.byteLength(body.text + body.html) + files);
}

const weightOf = (bytes: number): number => bytes * GROWTH + FILE_HEADERS_BYTES;

/** Fills parts that have `roomBytes` for files. Only a file that fits no part is cut. Null if that takes too many parts. */
export function intoParts(files: Sized[], roomBytes: number): Piece[][] | null {
  const largest = Math.floor((roomBytes - FILE_HEADERS_BYTES) / GROWTH);
  if (largest <= 0) return null;
  const parts: Piece[][] = [[]];
  const fits = (part: Piece[], bytes: number): boolean =>
    part.reduce((sum, { start, end }) => sum + weightOf(end - start), weightOf(bytes)) <= roomBytes;
  for (const [file, { name, bytes }] of files.entries()) {
    const count = Math.max(1, Math.ceil(bytes / largest));
    if (count > MOST_PARTS) return null;
    const each = Math.ceil(bytes / count);
    for (let index = 0; index < count; index++) {
      const [start, end] = [index * each, Math.min(bytes, (index + 1) * each)];
      const piece = { file, name: count > 1 ? `${name}.${String(index + 1).padStart(3, '0')}` : name, start, end };
      const part = parts.find((other) => fits(other, end - start));
      if (part) part.push(piece);
      else parts.push([piece]);
    }
  }
  return parts.length > MOST_PARTS ? null : parts;
}

/** The files that fit in one mail. The letter's own come first among the enclosures, so they are kept first. */
export function whatFits(files: Sized[], roomBytes: number): Piece[] | null {
  if (roomBytes < 0) return null;
  let left = roomBytes;
  return files.flatMap(({ name, bytes }, file) => {
    if (weightOf(bytes) > left) return [];
    left -= weightOf(bytes);
    return { file, name, start: 0, end: bytes };
  });
}
