import { otherParty } from '@/lib/arrangement/party';
import type { Actor } from '../accounts/actor';
import { isAdmin, requireRole } from '../accounts/roles';
import { db } from '../database/client';
import { settings } from '../platform/settings';
import { administrationOf } from './contacts';

export type FirstSteps = Record<'contacts' | 'mail' | 'users' | 'register' | 'request', boolean>;

/** Which of a new installation's steps are done. Null once the Party has a request under way. */
export async function firstSteps(actor: Actor): Promise<FirstSteps | null> {
  requireRole(actor, isAdmin);
  const { party } = actor;
  if (await db().request.findFirst({ where: { sent: true }, select: { id: true } })) return null;
  return {
    contacts: (await administrationOf(otherParty(party))).email !== null,
    mail: settings().smtpUrl !== undefined,
    users: (await db().user.count({ where: { party } })) > 1,
    register: (await db().registerEntry.findFirst({ where: { party }, select: { id: true } })) !== null,
    request: false,
  };
}
