import { createHash } from 'node:crypto';
import { db, type Transaction } from '../database/client';

/** A file as the record names it. Its bytes are kept apart, under their digest. A type, so that it passes as JSON. */
export type StoredFile = { name: string; contentType: string; size: number; sha256: string };

export interface NewFile {
  name: string;
  contentType: string;
  content: Uint8Array;
}

export function describeFile({ name, contentType, content }: NewFile): StoredFile {
  return { name, contentType, size: content.byteLength, sha256: createHash('sha256').update(content).digest('hex') };
}

/** Keeps the bytes, once however often they are given, and returns the files' descriptions in the same order. */
export async function storeFiles(tx: Transaction, files: readonly NewFile[]): Promise<StoredFile[]> {
  const stored: StoredFile[] = [];
  for (const file of files) {
    const description = describeFile(file);
    const data = { sha256: description.sha256, content: new Uint8Array(file.content) };
    await tx.blob.createMany({ data, skipDuplicates: true });
    stored.push(description);
  }
  return stored;
}

/** Checks no access: the digest must come from a record that the reader may see. */
export async function readBlob(sha256: string): Promise<Buffer<ArrayBuffer>> {
  const { content } = await db().blob.findUniqueOrThrow({ where: { sha256 } });
  return Buffer.from(content.buffer, content.byteOffset, content.byteLength);
}
