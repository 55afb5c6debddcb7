import type { Party } from '@/lib/arrangement/party';
import { audit } from '../audit/audit';
import { db, inTransaction } from '../database/client';
import { settings } from '../platform/settings';
import type { Actor } from './actor';
import { isAdmin, requireRole } from './roles';
import { forgetAttempts } from './throttle';
import { getUser } from './users';

export async function isFactorRequired(party: Party): Promise<boolean> {
  return (await db().secondFactorRule.count({ where: { party } })) > 0;
}

/** Never in the demo, whose users enter with no password and so could not set one up. */
export async function mustEnrol(user: { id: string; party: Party }): Promise<boolean> {
  if (settings().demo || !(await isFactorRequired(user.party))) return false;
  return (await db().secondFactor.count({ where: { userId: user.id, confirmed: true } })) === 0;
}

export async function setFactorRequired(actor: Actor, required: boolean): Promise<void> {
  requireRole(actor, isAdmin);
  const { party } = actor;
  await inTransaction(async (tx) => {
    const { count } = await (required
      ? tx.secondFactorRule.createMany({ data: { party }, skipDuplicates: true })
      : tx.secondFactorRule.deleteMany({ where: { party } }));
    const code = required ? 'settings-factor-required' : 'settings-factor-optional';
    if (count > 0) await audit(tx, actor, { code, subject: party });
  });
}

/** For a lost phone. The user's sign-ins end, since one may be on that phone. */
export async function resetSecondFactor(actor: Actor, userId: string): Promise<void> {
  const { email } = await getUser(actor, userId);
  await inTransaction(async (tx) => {
    await tx.secondFactor.deleteMany({ where: { userId } });
    await tx.signIn.deleteMany({ where: { userId } });
    await forgetAttempts(['code', userId]);
    await audit(tx, actor, { code: 'user-factor-reset', subject: email });
  });
}
