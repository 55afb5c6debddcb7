import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { now } from '../../platform/clock';
import { inTransaction } from '../../database/client';
import { email, parseInput } from '../../platform/input';
import { deliverSoon } from '../../platform/queue';
import { log } from '../../platform/log';
import { holdToRecord } from './hold';
import { getMail } from '../../mail/outbox';

export const sendAgainSchema = z.object({ address: email.optional() });

/** Queues a failed mail again, a letter also to a corrected address. It is no act, so it moves no date. */
export async function sendAgain(actor: Actor, id: string, input: unknown = {}): Promise<void> {
  const mail = await getMail(actor, id);
  requireRole(actor, isOfficer);
  const { address = null } = parseInput(sendAgainSchema, input);
  const isLetter = mail.kind === 'letter';
  // Otherwise a colleague's link to set a password could be sent anywhere.
  if (address && !isLetter) throw new Refusal('invalid', { code: 'mail-address-fixed', field: 'address' });
  // Apart from what follows, so that a stop is kept although the call is refused.
  if (!(await holdToRecord(id))) {
    const { stop } = await getMail(actor, id);
    if (stop) throw new Refusal('conflict', { code: stop.code === 'voided' ? 'mail-voided' : 'mail-stopped' });
  }
  await inTransaction(async (tx) => {
    const { count } = await tx.mail.updateMany({
      where: { id, state: 'failed', obstacle: 'refused' },
      data: {
        state: 'queued',
        obstacle: null,
        sentTo: null,
        nextAttemptAt: now(),
        ...((address || mail.toParty) && { address }),
      },
    });
    if (count === 0) throw new Refusal('conflict', { code: 'mail-not-failed' });
    await deliverSoon(tx);
  });
  log.info({ mail: id, user: actor.id, address }, 'A mail was queued again');
}
