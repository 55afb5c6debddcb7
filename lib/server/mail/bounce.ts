import type { Transaction } from '../database/client';
import type { Mail, Prisma } from '../database/generated/client';
import { toJson } from '../database/json';
import { now } from '../platform/clock';
import { deliverSoon } from '../platform/queue';
import { addresseesOf, copiesOf } from './copies';
import { answerOf, isAboutSize } from './failure';
import { reportsOf, type Report } from './reports';
import { oversizeOf } from './size';
import { isStopped } from './stop';

export interface DeliveryNotice {
  kind: string;
  recipients: readonly { address: string; action: Report['action']; status?: string; diagnostic?: string }[];
  /** The id of its row in the inbox. */
  messageId: string;
  /** The Message-IDs that it names. With them, a notice about an earlier sending is told from one about the latest. */
  about?: readonly string[];
}

const ACTIONS: Record<string, Report['action']> = { bounce: 'failed', delay: 'delayed', delivered: 'delivered' };

/** The mails that have gone under any of these Message-IDs: whole, as a part, or before they were sent again. */
export function sentAs(ids: string[]): Prisma.MailWhereInput {
  return { OR: [{ messageId: { in: ids } }, { partIds: { hasSome: ids } }, { formerIds: { hasSome: ids } }] };
}

/** Keeps what a notice says of a mail. A bounce marks the mail, unless it is about copies alone or an earlier sending. */
export async function noteDeliveryNotice(tx: Transaction, mailId: string, notice: DeliveryNotice): Promise<void> {
  const action = ACTIONS[notice.kind];
  await tx.$queryRaw`SELECT 1 FROM "Mail" WHERE id = ${mailId} FOR NO KEY UPDATE`;
  const mail = await tx.mail.findUnique({ where: { id: mailId } });
  if (!mail || !action) return;
  const known = reportsOf(mail);
  if (known.some(({ inboxId }) => inboxId === notice.messageId)) return;
  const copies = await furtherAddressesOf(mail);
  const isEarlier = notice.about && ![mail.messageId, ...mail.partIds].some((id) => notice.about?.includes(id));
  const shared = { inboxId: notice.messageId, ...(isEarlier && { isEarlier }) };
  const reports = notice.recipients.map(({ address, action, status, diagnostic }): Report => ({
    ...{ action, address: answerOf(address), isCopy: copies.has(address.toLowerCase()), ...shared },
    answer: answerOf(status && diagnostic?.includes(status) ? diagnostic : [status, diagnostic].join(' ')),
  }));
  // A bounce that names nobody is taken to be about the addressee: the other mistake would lose a letter.
  if (!reports.some((each) => each.action === action))
    reports.push({ action, address: null, answer: '', isCopy: false, ...shared });
  await tx.mail.updateMany({ where: { id: mailId }, data: { reports: toJson([...known, ...reports]) } });

  const bounce = reports.find((each) => each.action === 'failed' && !each.isCopy);
  if (!bounce || isEarlier || mail.bouncedAt) return;
  const isTooLarge = isAboutSize(bounce.answer);
  const failed = { state: 'failed', obstacle: isTooLarge ? 'too-large' : 'bounced', chasedOn: null } as const;
  await tx.mail.updateMany({
    where: { id: mailId },
    data: {
      ...{ bouncedAt: now(), lastError: bounce.answer || null, ...(!isStopped(mail) && failed) },
      ...(isTooLarge && { oversize: toJson(await oversizeOf(mail)) }),
    },
  });
  // The worker tells the officers, with the deadline at stake.
  await deliverSoon(tx);
}

/** A bounce can come before the attempt has stored its copies. */
async function furtherAddressesOf(mail: Mail): Promise<Set<string>> {
  const inHand = mail.state === 'queued' && mail.sentTo ? await addresseesOf(mail, mail.sentTo) : { to: [], cc: [] };
  const all = [...copiesOf(mail).map(({ address }) => address), ...inHand.to, ...inHand.cc];
  return new Set(all.map((each) => each.toLowerCase()).filter((each) => each !== mail.sentTo?.toLowerCase()));
}
