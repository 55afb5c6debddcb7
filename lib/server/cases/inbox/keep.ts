import type { Party } from '@/lib/arrangement/party';
import { inTransaction, db, type Transaction } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { takeTurn } from '../../database/lock';
import { storeFiles } from '../../files/blobs';
import { noteDeliveryNotice } from '../../mail/bounce';
import { now } from '../../platform/clock';
import { log } from '../../platform/log';
import { sweepSoon } from '../../platform/queue';
import { searchTextOf } from '../../platform/search-text';
import { matchMessage, type Matched } from './match';
import { storableId, storable, threadOf, type Opened } from './open-message';
import { mailsQuoted } from './signs';
import type { Content } from './stored';

export interface Arrival extends Opened {
  party: Party;
  /** Absent where it was left in the mailbox. */
  bytes?: Uint8Array;
  sizeBytes: number;
  /** Absent for a message from the mailbox. */
  uploadedBy?: string;
  /** When the mailbox says that it came. */
  deliveredAt?: Date;
}

const LONGEST_LINE = 1_000;
const short = (text: string): string => storable(text.slice(0, LONGEST_LINE));

export const storableJson = (value: object): Prisma.InputJsonValue =>
  JSON.parse(JSON.stringify(value, (_, each: unknown) => (typeof each === 'string' ? storable(each) : each)));

/** A Date header may hold any year, and Postgres does not. */
const plausible = (instant?: Date): Date | undefined =>
  instant && instant.getTime() > 0 && instant.getUTCFullYear() < 3000 ? instant : undefined;

/** The mailbox's message is kept once for both Parties, since their addresses may have changed since it was first read. */
async function keptAs({ party, uploadedBy, message: { fingerprint } }: Arrival): Promise<string | undefined> {
  const where = { fingerprint, OR: [{ party }, ...(uploadedBy === undefined ? [{ uploadedBy: null }] : [])] };
  return (await db().inboxMessage.findFirst({ where, select: { id: true } }))?.id;
}

/** Keeps a message once. `alongside` is stored with it or not at all, also if it was kept before. */
export async function keepMessage(
  arrival: Arrival,
  alongside?: (tx: Transaction) => Promise<void>,
): Promise<{ id: string; isNew: boolean }> {
  const { party, message } = arrival;
  const unmatched: Matched = { matches: new Map(), answers: [], remarks: [{ code: 'inbox-unmatched' }] };
  const matched = (await keptAs(arrival))
    ? unmatched
    : await matchMessage(party, message, threadOf(message)).catch((error: unknown) => {
        log.error({ err: error }, 'A message could not be matched');
        return unmatched;
      });
  return inTransaction(async (tx) => {
    await takeTurn(tx, 'inbox');
    await alongside?.(tx);
    const id = await keptAs(arrival);
    return id ? { id, isNew: false } : { id: await store(tx, arrival, matched), isNew: true };
  });
}

async function store(tx: Transaction, arrival: Arrival, { matches, answers, remarks }: Matched): Promise<string> {
  const { party, message, bytes, sizeBytes, uploadedBy, cause } = arrival;
  const { kind, fingerprint, from, to, subject, text, html, recipients } = message;
  const quoted = await mailsQuoted(threadOf(message));
  const about = kind === 'letter' ? undefined : quoted.find((mail) => mail.party === party);
  const [original] = await storeFiles(tx, bytes ? [{ name: '', contentType: '', content: bytes }] : []);
  const attachments = await storeFiles(tx, message.attachments);
  const content: Content = { to, text, html, attachments, recipients, remarks: [...message.remarks, ...remarks] };
  const takenInAt = now();
  // The sender writes the Date header, so it never gives the day of arrival.
  const arrivedAt = plausible(message.receivedAt) ?? plausible(arrival.deliveredAt) ?? takenInAt;
  const names = attachments.map(({ name }) => name);
  const { id } = await tx.inboxMessage.create({
    select: { id: true },
    data: {
      ...{ party, fingerprint, sizeBytes, uploadedBy, kind, takenInAt, original: original?.sha256, mailId: about?.id },
      ...{ fromName: short(from.name), fromAddress: short(from.address).toLowerCase(), subject: short(subject) },
      forAdmins: quoted.some((mail) => mail.kind === 'account'),
      messageId: message.messageId && storableId(message.messageId),
      sentAt: plausible(message.sentAt),
      arrivedAt: arrivedAt < takenInAt ? arrivedAt : takenInAt,
      cause: cause && storableJson(cause),
      content: storableJson(content),
      answers: storableJson(answers),
      searchText: searchTextOf([subject, from.name, from.address, ...names].map(short)),
      matches: { create: [...matches].map(([caseId, reasons]) => ({ caseId, reasons: storableJson(reasons) })) },
    },
  });
  if (about && (kind === 'bounce' || kind === 'delay')) {
    const said = recipients.map(({ address, action, status, diagnostic }) => ({
      ...{ action, address: short(address) },
      ...{ status: status && short(status), diagnostic: diagnostic && short(diagnostic) },
    }));
    await noteDeliveryNotice(tx, about.id, { kind, recipients: said, messageId: id, about: threadOf(message) });
  }
  await sweepSoon(tx);
  return id;
}
