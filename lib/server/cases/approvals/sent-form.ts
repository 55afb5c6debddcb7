import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { db, inTransaction } from '../../database/client';
import { readBlob, storeFiles } from '../../files/blobs';
import { visibleWaiting } from './stored';

const textsSchema = z.array(z.tuple([z.string(), z.string()]));
const filesSchema = z.array(
  z.object({ field: z.string(), name: z.string(), contentType: z.string(), sha256: z.string() }),
);

/** Keeps what the author's form sent, and the address of its page. The first that is kept stays. */
export async function keepSentForm(actor: Actor, id: string, address: string, form: FormData): Promise<void> {
  const { authorId } = await visibleWaiting(actor, id);
  if (authorId !== actor.id) throw new Refusal('forbidden', { code: 'approval-not-author' });
  const texts = JSON.stringify([...form].filter(([, value]) => typeof value === 'string'));
  await inTransaction(async (tx) => {
    const files = [];
    for (const [field, file] of form) {
      if (typeof file === 'string' || file.size === 0) continue;
      const content = new Uint8Array(await file.arrayBuffer());
      files.push({ field, ...(await storeFiles(tx, [{ name: file.name, contentType: file.type, content }]))[0] });
    }
    await tx.sentForm.createMany({ data: { waitingId: id, address, texts, files }, skipDuplicates: true });
  });
}

/** The page on which a waiting letter was written. One that came through the API has none. */
export async function sentFormAddress(actor: Actor, id: string): Promise<string | undefined> {
  await visibleWaiting(actor, id);
  return (await db().sentForm.findUnique({ where: { waitingId: id }, select: { address: true } }))?.address;
}

export async function getSentForm(actor: Actor, id: string): Promise<FormData> {
  await visibleWaiting(actor, id);
  const form = new FormData();
  const kept = await db().sentForm.findUnique({ where: { waitingId: id } });
  if (!kept) return form;
  for (const [field, text] of readStored(textsSchema, JSON.parse(kept.texts))) form.append(field, text);
  for (const { field, name, contentType, sha256 } of readStored(filesSchema, kept.files))
    form.append(field, new File([await readBlob(sha256)], name, { type: contentType }));
  return form;
}
