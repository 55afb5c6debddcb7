import { isContainerName, listContainer } from '@/lib/formats/asice/container';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { getMessageFile, type WholeMessage } from '@/lib/server/cases/inbox';

export interface Enclosure {
  name: string;
  /** How an address names it. */
  place: { file: string; document?: string };
}

/** A message's attachments, with the documents of an .edoc in its place. */
export async function enclosuresOf(actor: Actor, { id, attachments }: WholeMessage): Promise<Enclosure[]> {
  const found: Enclosure[] = [];
  for (const [index, { name }] of attachments.entries()) {
    const file = String(index);
    if (!isContainerName(name)) {
      found.push({ name, place: { file } });
      continue;
    }
    try {
      const { documents } = listContainer((await getMessageFile(actor, id, index)).content);
      found.push(...documents.map((each, at) => ({ name: each.name, place: { file, document: String(at + 1) } })));
    } catch (error) {
      // The list of attachments says why it cannot be opened.
      if (!isRefusal(error)) throw error;
    }
  }
  return found;
}
