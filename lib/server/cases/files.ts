import { Refusal } from '@/lib/i18n/problem';
import { filesOf } from '@/lib/record/chain';
import type { CaseKind } from '@/lib/record/entry';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import { readBlob, type NewFile } from '../files/blobs';
import { getDesk } from './desk';
import { getCase } from './kinds';

/** A letter's file, or an attachment of an act or of a note, under the access rule of its case. */
export async function getCaseFile(actor: Actor, reference: string, sha256: string, kind?: CaseKind): Promise<NewFile> {
  const { chain } = await getCase(actor, reference, kind);
  const notes = isStaff(actor) ? (await getDesk(actor, reference)).notes : [];
  const file = [...chain.flatMap(filesOf), ...notes.flatMap(({ attachments }) => attachments)].find(
    (each) => each.sha256 === sha256,
  );
  if (!file) throw new Refusal('not-found', { code: 'not-found' });
  return { name: file.name, contentType: file.contentType, content: await readBlob(sha256) };
}
