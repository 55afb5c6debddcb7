import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { causeOf } from '../platform/errors';
import * as format from './format';
import { FRAME, FRAME_HEAD_BYTES, type Header, type Part } from './format';

const FIRST_LINE_LIMIT_BYTES = 32;

export const damaged = (file: string): Refusal => new Refusal('invalid', { code: 'backup-damaged', values: { file } });

/** The format that a file's first line names, if it is a backup at all. */
export async function formatOf(file: string): Promise<number | undefined> {
  if (!(await stat(file)).isFile()) return undefined;
  const handle = await open(file);
  try {
    const { buffer } = await handle.read({ buffer: Buffer.alloc(FIRST_LINE_LIMIT_BYTES) });
    const match = new RegExp(`^${format.SIGNATURE}(\\d+)\n`).exec(buffer.toString('latin1'));
    return match ? Number(match[1]) : undefined;
  } finally {
    await handle.close();
  }
}

/** Reads the whole file, so that a fault anywhere in it is known before anything is written. */
export async function inspectBackup(file: string): Promise<Header> {
  let header: Header | undefined;
  for await (const part of readBackup(file)) if ('header' in part) header = part.header;
  if (!header) throw damaged(file);
  return header;
}

/** Ends without a refusal only if the file is whole. */
export async function* readBackup(file: string): AsyncGenerator<Part> {
  const found = await formatOf(file).catch((error: unknown) => {
    throw new Refusal('not-found', { code: 'backup-unreadable', values: { file, cause: causeOf(error) } });
  });
  if (!found) throw new Refusal('invalid', { code: 'not-a-backup', values: { file } });
  if (found > format.FORMAT) throw new Refusal('conflict', { code: 'backup-newer', values: { file } });

  const hash = createHash('sha256');
  let ended = false;
  try {
    for await (const frame of framesOf(file)) {
      const [kind, content] = [frame.toString('latin1', 0, 1), frame.subarray(FRAME_HEAD_BYTES)];
      if (ended) throw damaged(file);
      if (kind === FRAME.header) yield { header: format.headerSchema.parse(JSON.parse(content.toString())) };
      else if (kind === FRAME.table) yield { table: format.tableSchema.parse(JSON.parse(content.toString())) };
      else if (kind === FRAME.rows) yield { rows: content };
      else if (!content.equals(hash.copy().digest())) throw damaged(file);
      ended = kind === FRAME.end;
      hash.update(frame);
    }
  } catch (error) {
    throw isRefusal(error) ? error : damaged(file);
  }
  if (!ended) throw damaged(file);
}

async function* framesOf(file: string): AsyncGenerator<Buffer> {
  const source = createReadStream(file, { start: format.FIRST_LINE.length });
  // An error of either stream reaches the loop, so the callback has nothing to do.
  const chunks: AsyncIterable<Buffer> = pipeline(source, createGunzip({ chunkSize: 2 ** 18 }), () => undefined);
  let pending = Buffer.alloc(0);
  for await (const chunk of chunks) {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= FRAME_HEAD_BYTES) {
      const length = pending.readUInt32BE(1);
      if (length > format.LARGEST_FRAME_BYTES) throw damaged(file);
      if (pending.length < FRAME_HEAD_BYTES + length) break;
      yield pending.subarray(0, FRAME_HEAD_BYTES + length);
      pending = pending.subarray(FRAME_HEAD_BYTES + length);
    }
  }
  if (pending.length > 0) throw damaged(file);
}
