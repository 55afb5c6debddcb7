import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isOfficer, requireRole } from '../accounts/roles';
import { db } from '../database/client';
import { log } from '../platform/log';
import { deliverSoon } from '../platform/queue';
import { settings } from '../platform/settings';
import { FAULTS, type Fault } from './failure';
import { getMail, visibleMail } from './outbox';
import { endPausesOf, readServer } from './server-state';

/** Ends the pause of one waiting mail, or of all the Party's. */
export async function tryNow(actor: Actor, id?: string): Promise<void> {
  const mail = id === undefined ? undefined : await getMail(actor, id);
  requireRole(actor, isOfficer);
  if (mail && mail.state !== 'queued') throw new Refusal('conflict', { code: 'mail-not-waiting' });
  if (!settings().smtpUrl) throw new Refusal('conflict', { code: 'no-mail-server' });
  await endPausesOf({ party: actor.party, id });
  await deliverSoon(db());
  log.info({ mail: id, user: actor.id }, 'Waiting mail is tried now');
}

export interface SendingTrouble {
  fault: Exclude<Fault, 'down'> | 'relay';
  answer: string | null;
}

/** What an administrator must mend before the Party's waiting mail can leave. */
export async function sendingTrouble(actor: Actor): Promise<SendingTrouble | null> {
  const waiting = { ...visibleMail(actor), state: 'queued' } as const;
  if (!settings().smtpUrl) return null;
  const server = await readServer();
  const fault = FAULTS.find((each) => each === server?.fault);
  if (fault && fault !== 'down' && (await db().mail.count({ where: waiting })) > 0)
    return { fault, answer: server?.lastError ?? null };
  const refused = await db().mail.findFirst({ where: { ...waiting, obstacle: 'set-up' }, select: { lastError: true } });
  return refused && { fault: 'relay', answer: refused.lastError };
}
