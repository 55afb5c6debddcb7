import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { line, peek, reporting } from '../platform/input';
import type { NewFile } from './blobs';
import { ATTACHMENTS_TOGETHER_MB, BYTES_PER_MB, LARGEST_ATTACHMENT_MB } from './limits';

const LARGEST_ATTACHMENT_BYTES = LARGEST_ATTACHMENT_MB * BYTES_PER_MB;
const MOST_ATTACHMENTS = 20;

/** Checked by decoding: a regular expression would overflow the stack on 25 MB. */
export function isBase64(text: string): boolean {
  const bare = (base64: string): string => base64.replace(/[\s=]/g, '');
  return bare(Buffer.from(text, 'base64').toString('base64')) === bare(text);
}

export const attachmentSchema = z
  .object({
    name: line(255),
    contentType: z.string().max(200).optional(),
    base64: z.string().min(1).refine(isBase64, reporting('not-base64')),
  })
  .transform(({ name, contentType = '', base64 }): NewFile => ({
    name,
    contentType: /^[\w.+-]+\/[\w.+-]+/.exec(contentType)?.[0] ?? 'application/octet-stream',
    content: Buffer.from(base64, 'base64'),
  }));

export const attachmentsSchema = z
  .array(attachmentSchema)
  .max(MOST_ATTACHMENTS)
  .default([])
  .describe(`Each at most ${LARGEST_ATTACHMENT_MB} MB, and ${ATTACHMENTS_TOGETHER_MB} MB together.`);

/** Run before the rest of an input is validated, since "too large" is reported before "invalid". */
export function refuseLargeAttachments(attachments: unknown): void {
  let togetherBytes = 0;
  for (const each of Array.isArray(attachments) ? attachments : []) {
    const base64 = peek(each, 'base64');
    const sizeBytes = typeof base64 === 'string' ? Buffer.byteLength(base64.replace(/\s+/g, ''), 'base64') : 0;
    togetherBytes += sizeBytes;
    if (sizeBytes <= LARGEST_ATTACHMENT_BYTES) continue;
    const name = peek(each, 'name');
    const values = { name: typeof name === 'string' ? name.slice(0, 255) : '', limitMb: LARGEST_ATTACHMENT_MB };
    throw new Refusal('too-large', { code: 'attachment-too-large', field: 'attachments', values });
  }
  if (togetherBytes <= ATTACHMENTS_TOGETHER_MB * BYTES_PER_MB) return;
  const values = { limitMb: ATTACHMENTS_TOGETHER_MB };
  throw new Refusal('too-large', { code: 'attachments-too-large', field: 'attachments', values });
}
