import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { describeFile, readBlob, type NewFile } from '../../files/blobs';
import { attachmentSchema, refuseLargeAttachments } from '../../files/uploads';
import { parseInput } from '../../platform/input';
import { storeFinal } from './papers';
import { viewWaiting, type Waiting } from './read';
import { rerun } from './rerun';
import { advance, send } from './send';
import { requireState, visibleWaiting } from './stored';

export const finalFormatSchema = z.object({ format: z.enum(['pdf', 'docx']).default('pdf') });

/** The letter to be signed: numbered, dated and with no stamp. */
export async function finalLetter(actor: Actor, id: string, format?: string): Promise<NewFile> {
  const waiting = await visibleWaiting(actor, id);
  requireRole(actor, isOfficer);
  const ending = parseInput(finalFormatSchema, { format }).format;
  requireState(waiting, 'signature');
  const { name, contentType, sha256 } = waiting.finalFiles.find((file) => file.name.endsWith(`.${ending}`))!;
  return { name, contentType, content: await readBlob(sha256) };
}

/** Prints it again under the same number, with today's date. */
export async function redateFinal(actor: Actor, id: string): Promise<Waiting> {
  const found = await visibleWaiting(actor, id);
  requireRole(actor, isOfficer);
  return viewWaiting(actor, await advance(found, 'signature', (waiting) => storeFinal(waiting, () => rerun(waiting))));
}

/** By its first bytes, since a browser knows no type for an .edoc. */
const SIGNED_TYPES = [
  { starts: '%PDF-', named: /\.pdf$/i, contentType: 'application/pdf' },
  { starts: '\x89PNG', named: /\.png$/i, contentType: 'image/png' },
  { starts: '\xff\xd8\xff', named: /\.jpe?g$/i, contentType: 'image/jpeg' },
  { starts: 'II*\0', named: /\.tiff?$/i, contentType: 'image/tiff' },
  { starts: 'MM\0*', named: /\.tiff?$/i, contentType: 'image/tiff' },
  { starts: 'PK\x03\x04', named: /\.(edoc|asice|sce)$/i, contentType: 'application/vnd.etsi.asic-e+zip' },
];

/** Makes the act, dated today, with this file sent and kept as its letter. The signature itself is not checked. */
export async function sendSigned(actor: Actor, id: string, file: unknown): Promise<Waiting> {
  const found = await visibleWaiting(actor, id);
  requireRole(actor, isOfficer);
  refuseLargeAttachments([file]);
  const { name, content } = parseInput(attachmentSchema, file);
  const start = Buffer.from(content.subarray(0, 8)).toString('latin1');
  const type = SIGNED_TYPES.find(({ starts, named }) => start.startsWith(starts) && named.test(name));
  if (!type) throw new Refusal('invalid', { code: 'approval-signed-type', field: 'file', values: { name } });
  const signed = { name, contentType: type.contentType, content };
  if (found.finalFiles.some(({ sha256 }) => sha256 === describeFile(signed).sha256))
    throw new Refusal('invalid', { code: 'approval-unsigned', field: 'file', values: { name } });
  return viewWaiting(actor, await advance(found, 'signature', (waiting) => send(waiting, signed)));
}
