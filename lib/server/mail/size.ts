import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { fileDigestsSchema } from '@/lib/record/chain';
import { readStored } from '@/lib/record/stored';
import type { Mail } from '../database/generated/client';
import { readBlob } from '../files/blobs';
import { mailBytes, packingOf, type Sized } from './packing';
import { readServer } from './server-state';

/** Postfix's default, and so the likeliest limit of a server that names none. */
export const USUAL_LIMIT_BYTES = 10_240_000;

/** What was refused for its size, and the limit that was known then. */
export const oversizeSchema = z.object({ bytes: z.number(), limitBytes: z.number().nullable() });
export type Oversize = z.infer<typeof oversizeSchema>;

export function setLimitBytes(): number | null {
  const text = process.env.MAIL_MAX_MB?.trim();
  if (!text) return null;
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) < 0.1)
    throw new Refusal('invalid', { code: 'setting-mail-max', field: 'MAIL_MAX_MB' });
  return Math.round(Number(text) * 1e6);
}

/** The lower of the setting and of the SIZE that our mail server announces (RFC 1870). */
export async function limitBytes(): Promise<number | null> {
  const limits = [setLimitBytes(), (await readServer())?.limitBytes].flatMap((each) => each || []);
  return limits.length > 0 ? Math.min(...limits) : null;
}

export async function sizedEnclosures({
  enclosures,
}: Pick<Mail, 'enclosures'>): Promise<(Sized & { sha256: string })[]> {
  const sized = [];
  for (const { name, sha256 } of readStored(fileDigestsSchema, enclosures))
    sized.push({ name, sha256, bytes: (await readBlob(sha256)).length });
  return sized;
}

/** Of a letter in parts, the largest part counts. */
export async function oversizeOf(mail: Mail): Promise<Oversize> {
  const parts = packingOf(mail)?.parts.map(({ pieces }) => pieces.map(({ start, end }) => end - start)) ?? [
    (await sizedEnclosures(mail)).map(({ bytes }) => bytes),
  ];
  return { bytes: Math.max(...parts.map((files) => mailBytes(mail, files))), limitBytes: await limitBytes() };
}
