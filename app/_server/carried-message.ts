import { dayIn, type Day } from '@/lib/arrangement/day';
import { otherParty } from '@/lib/arrangement/party';
import { readLetterHead } from '@/lib/formats/letter-head';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { assignMessage, getMessage, getMessageFile, settleMessage, type WholeMessage } from '@/lib/server/cases/inbox';
import { ATTACHMENTS_TOGETHER_MB, BYTES_PER_MB, LARGEST_ATTACHMENT_MB } from '@/lib/server/files/limits';
import type { NewFile } from '@/lib/server/files/blobs';
import { log } from '@/lib/server/platform/log';
import { isReference } from '@/lib/server/platform/references';

/** These leave room for what the officer attaches. */
const MOST_FILES = 15;
const MOST_BYTES = (ATTACHMENTS_TOGETHER_MB - LARGEST_ATTACHMENT_MB) * BYTES_PER_MB;

export interface CarriedHead {
  letter: string;
  on: Day;
  arrivedOn: Day;
  channel: 'email';
  /** False where `on` is only the day on which the mail was sent. */
  isDateRead: boolean;
}

/** What a message of the inbox gives to any form. */
export function headOfMessage({ party }: Actor, message: WholeMessage): CarriedHead {
  const { arrivedOn, sentAt } = message;
  // The sender's clock, or its time zone, may be ahead of ours.
  const sentOn = [arrivedOn, sentAt ? dayIn(otherParty(party), sentAt) : arrivedOn].sort()[0]!;
  const { letter = '', on } = readLetterHead(message, sentOn);
  return { letter, on: on ?? sentOn, arrivedOn, channel: 'email', isDateRead: on !== undefined };
}

/** The message as it came and its attachments, parted by whether an act has room for them. */
export async function filesOfMessage(actor: Actor, id: string): Promise<{ carried: NewFile[]; left: string[] }> {
  const { hasOriginal, attachments } = await getMessage(actor, id);
  const carried: NewFile[] = [];
  const left: string[] = [];
  let bytesLeft = MOST_BYTES;
  for (const index of [...(hasOriginal ? (['original'] as const) : []), ...attachments.keys()]) {
    const file = await getMessageFile(actor, id, index);
    const { length } = file.content;
    const fits = length > 0 && length <= Math.min(bytesLeft, LARGEST_ATTACHMENT_MB * BYTES_PER_MB);
    if (fits && carried.length < MOST_FILES) {
      carried.push({ ...file, name: file.name.slice(-255) });
      bytesLeft -= length;
    } else left.push(file.name);
  }
  return { carried, left };
}

export async function attachmentsOfMessage(
  actor: Actor,
  id: string,
): Promise<{ name: string; contentType: string; base64: string }[]> {
  const { carried } = await filesOfMessage(actor, id);
  return carried.map(({ name, contentType, content }) => ({
    name,
    contentType,
    base64: Buffer.from(content).toString('base64'),
  }));
}

/** The act is on record by now. To report a failure would invite a second one, while the message merely stays unread. */
function onlyLog(error: unknown): void {
  log[isRefusal(error) ? 'warn' : 'error']({ err: error }, 'A message could not be tied to its case');
}

/** After a form has recorded its act: settles the message that it carried, if any. Gives back `page`, the case's own. */
export async function settleCarried(actor: Actor, form: FormData, page: string): Promise<string> {
  const id = form.get('message');
  const reference = page.split(/[/?]/).find((part) => isReference(part));
  if (typeof id === 'string') await settleMessage(actor, id, { as: 'recorded', reference }).catch(onlyLog);
  return page;
}

/** Ties a message to the case that was made from it. */
export async function addCase(actor: Actor, id: string, reference: string): Promise<void> {
  await getMessage(actor, id)
    .then(({ references }) => assignMessage(actor, id, [...references, reference]))
    .catch(onlyLog);
}
