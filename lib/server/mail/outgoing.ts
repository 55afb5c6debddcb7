import { fileDigestsSchema } from '@/lib/record/chain';
import { readStored } from '@/lib/record/stored';
import type { Mail } from '../database/generated/client';
import { readBlob } from '../files/blobs';
import type { Piece } from './packing';

export type Outgoing = Pick<
  Mail,
  'kind' | 'party' | 'subject' | 'text' | 'html' | 'enclosures' | 'messageId' | 'createdAt'
> & {
  /** What it carries of the enclosures, if not all. */
  pieces?: Piece[];
  /** The Message-IDs that it follows, oldest first. */
  references?: string[];
  inReplyTo?: string;
  /** A letter that no person sent. */
  isAutomatic?: boolean;
};

interface Attachment {
  filename: string;
  contentType: string;
  content: Buffer;
  contentTransferEncoding: 'base64';
  contentDisposition: 'attachment';
}

/** RFC 2046 lets these types not be encoded, and servers rewrite them as part of the message. */
const COMPOSITE = /^\s*(message|multipart)\//i;
const OPAQUE = 'application/octet-stream';

export async function attachmentsOf({ enclosures, pieces }: Outgoing): Promise<Attachment[]> {
  const files = readStored(fileDigestsSchema, enclosures);
  const attachments: Attachment[] = [];
  for (const { file, name, start, end } of pieces ??
    files.map(({ name }, file) => ({ file, name, start: 0, end: Infinity }))) {
    const { contentType, sha256, name: wholeName } = files[file]!;
    attachments.push({
      filename: name,
      contentType: !contentType || COMPOSITE.test(contentType) || name !== wholeName ? OPAQUE : contentType,
      content: Buffer.from((await readBlob(sha256)).subarray(start, end)),
      // Without a stated encoding, a text file's line ends would change on the way, and its digest with them.
      contentTransferEncoding: 'base64',
      contentDisposition: 'attachment',
    });
  }
  return attachments;
}
