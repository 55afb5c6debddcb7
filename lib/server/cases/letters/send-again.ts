import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { audit } from '../../audit/audit';
import { keepPast } from '../../mail/keep-past';
import { now } from '../../platform/clock';
import { inTransaction } from '../../database/client';
import { Prisma, type Mail } from '../../database/generated/client';
import { toJson } from '../../database/json';
import { email, parseInput } from '../../platform/input';
import { deliverSoon } from '../../platform/queue';
import { log } from '../../platform/log';
import { holdToRecord } from './hold';
import { SENDABLE_AGAIN } from '../../mail/mail-state';
import { getMail } from '../../mail/outbox';
import { packingOf, type Packing } from '../../mail/packing';
import { reportsOf } from '../../mail/reports';
import { mailDomain } from '../../mail/sender';
import { endPausesOf } from '../../mail/server-state';
import { mayNowFit, repack, WAYS } from './repack';

export const sendAgainSchema = z.object({
  address: email.optional(),
  way: z
    .enum(WAYS)
    .optional()
    .describe('For a letter that is too large. `without-attachments` leaves out those that do not fit.'),
});

const newMessageId = (): string => `<${randomUUID()}@${mailDomain()}>`;

/** Queues a failed mail again, a letter also to a corrected address. It is no act, so it moves no date. */
export async function sendAgain(actor: Actor, id: string, input: unknown = {}): Promise<void> {
  const mail = await getMail(actor, id);
  requireRole(actor, isOfficer);
  const { address = null, way } = parseInput(sendAgainSchema, input);
  const isLetter = mail.kind === 'letter';
  // Otherwise a colleague's link to set a password could be sent anywhere.
  if (address && !isLetter) throw new Refusal('invalid', { code: 'mail-address-fixed', field: 'address' });
  // Apart from what follows, so that a stop is kept although the call is refused.
  if (!(await holdToRecord(id))) {
    const { stop } = await getMail(actor, id);
    if (stop) throw new Refusal('conflict', { code: stop.code === 'voided' ? 'mail-voided' : 'mail-stopped' });
  }
  await inTransaction(async (tx) => {
    await tx.$queryRaw`SELECT 1 FROM "Mail" WHERE id = ${id} FOR NO KEY UPDATE`;
    const failed = await tx.mail.findFirst({ where: { id, state: 'failed', obstacle: { in: SENDABLE_AGAIN } } });
    if (!failed) throw new Refusal('conflict', { code: 'mail-not-failed' });
    if (failed.kind === 'account' && failed.bouncedAt) throw new Refusal('conflict', { code: 'mail-link-wiped' });
    const isElsewhere = address !== null && address !== failed.sentTo;
    const isSmaller = way !== undefined && way !== 'whole';
    // Another address may have another limit, unless it was our own server that refused.
    if (
      failed.obstacle === 'too-large' &&
      !isSmaller &&
      !(isElsewhere && failed.bouncedAt) &&
      !(await mayNowFit(failed))
    )
      throw new Refusal('conflict', { code: 'mail-too-large' });
    const packing = isSmaller
      ? await repack(failed, way)
      : way === 'whole' || failed.obstacle === 'too-large'
        ? null
        : packingOf(failed);
    const hasGone = failed.bouncedAt !== null || failed.partsSent > 0;
    const isNew = hasGone || packing || failed.packing;
    if (isNew) await keepPast(tx, id, ['acceptedAt', 'bouncedAt']);
    if (failed.kind === 'letter') {
      const caseIds = failed.caseId ? [failed.caseId] : [];
      await audit(tx, actor, { code: 'letter-sent-again', subject: failed.subject, caseIds });
    }
    await tx.mail.updateMany({
      where: { id },
      data: {
        ...{ state: 'queued', obstacle: null, sentTo: null, oversize: Prisma.DbNull, chasedOn: null },
        ...{ nextAttemptAt: now(), leasedUntil: null, ...((address || mail.toParty) && { address }) },
        ...(isNew && asNewMessage(failed, packing)),
      },
    });
    await endPausesOf({ id });
    await deliverSoon(tx);
  });
  log.info({ mail: id, user: actor.id, address, way }, 'A mail was queued again');
}

/** Under its old Message-ID, a late bounce would mark it again, and a server that had seen it might drop it as a repeat. */
function asNewMessage(mail: Mail, packing: Packing | null): Prisma.MailUpdateManyMutationInput {
  return {
    ...{ messageId: newMessageId(), formerIds: [...mail.formerIds, mail.messageId, ...mail.partIds] },
    ...{ packing: packing ? toJson(packing) : Prisma.DbNull, partIds: packing?.parts.slice(1).map(newMessageId) ?? [] },
    ...{ partsSent: 0, bouncedAt: null, acceptedAt: null, copies: [] },
    reports: toJson(reportsOf(mail).map((each) => ({ ...each, isEarlier: true }))),
  };
}
