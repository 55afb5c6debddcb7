import type { FetchMessageObject, ImapFlow } from 'imapflow';
import type { Party } from '@/lib/arrangement/party';
import { MOST_MESSAGE_BYTES } from '@/lib/formats/mail';
import { addresseeOf } from '../cases/inbox/addressee';
import { keepMessage } from '../cases/inbox/keep';
import { openMessage, TOO_LARGE, unopened, type Opened } from '../cases/inbox/open-message';
import { db, type Transaction } from '../database/client';
import { Prisma } from '../database/generated/client';
import { hostedParties } from '../installation/hosted-parties';
import { now } from '../platform/clock';
import { log } from '../platform/log';

export interface OpenMailbox {
  client: ImapFlow;
  name: string;
  uidValidity: string;
}

/** Takes in what lies beyond the cursor. After a renumbering that is everything, and what is known is not kept again. */
export async function readMailbox(mailbox: OpenMailbox): Promise<void> {
  const { client, name, uidValidity } = mailbox;
  await db().mailbox.createMany({ data: { name }, skipDuplicates: true });
  const cursor = await db().mailbox.findUniqueOrThrow({ where: { name } });
  const last = cursor.uidValidity === uidValidity ? cursor.lastUid : 0;
  const hosted = await hostedParties();
  await client.noop();
  const isEmpty = client.mailbox && client.mailbox.exists === 0;
  const query = { uid: true, size: true, internalDate: true };
  // Before set-up nobody could be given the mail, so it stays for a later reading.
  const found = isEmpty || hosted.length === 0 ? [] : await client.fetchAll(`${last + 1}:*`, query, { uid: true });
  // "61:*" gives message 60 where that is the last.
  for (const listed of found.filter(({ uid }) => uid > last).sort((a, b) => a.uid - b.uid))
    await takeOne(mailbox, listed, hosted);
  requireConnection(client);
  await db().mailbox.update({ where: { name }, data: { readAt: now(), failure: Prisma.DbNull, failingSince: null } });
}

/** A closed connection answers as if there were no such message. */
function requireConnection(client: ImapFlow): void {
  if (!client.usable || !client.mailbox) throw new Error('Connection closed');
}

async function takeOne(mailbox: OpenMailbox, listed: FetchMessageObject, hosted: readonly Party[]): Promise<void> {
  const { client, name, uidValidity } = mailbox;
  const { uid, size = 0, internalDate } = listed;
  const isTooLarge = size > MOST_MESSAGE_BYTES;
  const fetched = await client
    .fetchOne(String(uid), isTooLarge ? { headers: true } : { source: true }, { uid: true })
    .catch((): Partial<FetchMessageObject> => ({}));
  requireConnection(client);
  // Somebody has deleted it meanwhile.
  if (!fetched) return;

  const moveCursor = async (tx: Transaction): Promise<void> => {
    const isBehind = [{ uidValidity: null }, { uidValidity: { not: uidValidity } }, { lastUid: { lt: uid } }];
    await tx.mailbox.updateMany({ where: { name, OR: isBehind }, data: { uidValidity, lastUid: uid } });
  };
  const bytes = isTooLarge ? undefined : fetched.source;
  const deliveredAt = internalDate ? new Date(internalDate) : undefined;
  const keep = async (opened: Opened): Promise<unknown> => {
    const party = await addresseeOf(opened.message, hosted);
    return keepMessage({ ...opened, party, bytes, sizeBytes: bytes?.length ?? size, deliveredAt }, moveCursor);
  };
  const unreadable = { code: 'inbox-unreadable' } as const;
  const trace = fetched.headers ?? Buffer.from(`${name} ${size} ${deliveredAt?.getTime()}`);
  const opened = await (bytes ? openMessage(bytes) : unopened(trace, isTooLarge ? TOO_LARGE : unreadable));
  // A second failure is taken to lie in the message, which must hold up no other. With no database the third fails too.
  await keep(opened)
    .catch(() => keep(opened))
    .catch(async (error: unknown) => {
      log.error({ err: error, uid }, 'A message could not be stored as it was read');
      const { message } = await unopened(bytes ?? trace, unreadable);
      return keep({ cause: unreadable, message: { ...message, fingerprint: opened.message.fingerprint } });
    });
}
