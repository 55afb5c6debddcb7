import { createHash } from 'node:crypto';
import { z } from 'zod';

// A backup is its first line, then one gzip stream of frames. A frame is a letter, a length in four bytes, and content.

export const FORMAT = 1;
export const SIGNATURE = 'Borderband backup ';
export const FIRST_LINE = `${SIGNATURE}${FORMAT}\n`;

export const FRAME = { header: 'H', table: 'T', rows: 'R', digest: 'D', end: 'E' } as const;
export const FRAME_HEAD_BYTES = 5;
export const LARGEST_FRAME_BYTES = 2 ** 20;

export const headerSchema = z.object({
  version: z.string(),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.string()).min(1),
  sequences: z.array(z.object({ name: z.string(), value: z.string().regex(/^-?\d+$/) })),
});
export type Header = z.infer<typeof headerSchema>;

export const tableSchema = z.object({ name: z.string(), columns: z.array(z.string()) });
export type Table = z.infer<typeof tableSchema>;

/** The rows of a table are in the text format of COPY, cut anywhere. */
export type Part = { header: Header } | { table: Table } | { rows: Buffer };

/** A digest follows the header and each table, and ends the file. Each is the SHA-256 of all the frames before it. */
export async function* toFrames(parts: AsyncIterable<Part>): AsyncGenerator<Buffer> {
  const hash = createHash('sha256');
  function frame(kind: string, content: Buffer): Buffer {
    const bytes = Buffer.concat([Buffer.alloc(FRAME_HEAD_BYTES, kind), content]);
    bytes.writeUInt32BE(content.length, 1);
    hash.update(bytes);
    return bytes;
  }
  for await (const part of parts) {
    if ('header' in part) yield frame(FRAME.header, Buffer.from(JSON.stringify(part.header)));
    else if ('table' in part) {
      yield frame(FRAME.digest, hash.copy().digest());
      yield frame(FRAME.table, Buffer.from(JSON.stringify(part.table)));
    } else {
      for (let start = 0; start < part.rows.length; start += LARGEST_FRAME_BYTES)
        yield frame(FRAME.rows, part.rows.subarray(start, start + LARGEST_FRAME_BYTES));
    }
  }
  yield frame(FRAME.end, hash.copy().digest());
}
