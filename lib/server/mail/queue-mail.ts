import { randomUUID } from 'node:crypto';
import type { Party } from '@/lib/arrangement/party';
import { now } from '../platform/clock';
import type { Transaction } from '../database/client';
import type { MailKind } from '../database/generated/client';
import { toJson } from '../database/json';
import type { StoredFile } from '../files/blobs';
import { deliverSoon } from '../platform/queue';
import { mailDomain } from './sender';

export interface NewMail {
  kind: MailKind;
  /** The Party that sends it. */
  party: Party;
  caseId?: string;
  actNumber?: number;
  /** The id of a letter that carries several acts. */
  inLetter?: string;
  /** It goes to this Party's address as that stands at delivery, unless `address` names another. */
  toParty?: Party;
  address?: string;
  alsoTo?: string[];
  subject: string;
  text: string;
  html: string;
  /** Their bytes must be stored in the same transaction, or before it. */
  enclosures?: StoredFile[];
  /** What it was written from. A letter that is written with its act needs none. */
  basis?: object;
}

/** Puts a mail in the outbox, to leave once `tx` commits, with one Message-ID for all attempts. Returns its id. */
export async function queueMail(tx: Transaction, { enclosures = [], basis, ...mail }: NewMail): Promise<string> {
  const id = randomUUID();
  const createdAt = now();
  await tx.mail.createMany({
    data: {
      ...mail,
      id,
      enclosures,
      basis: basis && toJson(basis),
      messageId: `<${id}@${mailDomain()}>`,
      createdAt,
      nextAttemptAt: createdAt,
    },
  });
  await deliverSoon(tx);
  return id;
}
