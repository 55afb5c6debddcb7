import { addDays } from 'date-fns/addDays';
import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { inTransaction, type Transaction } from '../database/client';
import { parseInput } from '../platform/input';
import { settings } from '../platform/settings';
import { hashPassword, newPassword } from './passwords';
import { forgetAttempts } from './throttle';
import { actorOfToken, issueToken, liveToken } from './tokens';

export const INVITATION_LIFETIME_DAYS = 7;

/** A one-time link at which the user chooses a password. It replaces any earlier one. */
export async function newPasswordLink(tx: Transaction, userId: string): Promise<string> {
  await tx.token.deleteMany({ where: { userId, kind: 'password' } });
  const token = await issueToken(tx, { userId, kind: 'password', expiresAt: addDays(now(), INVITATION_LIFETIME_DAYS) });
  return passwordUrl(token);
}

export function passwordUrl(token: string): string {
  return `${settings().url}/set-password?token=${token}`;
}

/** A new password ends the user's sign-ins, and every link that could set another. */
export async function storePassword(
  tx: Transaction,
  userId: string,
  passwordHash: string,
  keptSignInId?: string,
): Promise<void> {
  await tx.token.deleteMany({ where: { userId, kind: 'password' } });
  await tx.user.update({ where: { id: userId }, data: { passwordHash } });
  await tx.signIn.deleteMany({ where: { userId, id: { not: keptSignInId } } });
}

/** Spends the link, and ends the user's other sign-ins. */
export async function setPasswordByLink(token: string, input: unknown, client = ''): Promise<void> {
  const spent = new Refusal('not-found', { code: 'password-link-spent' });
  const user = await actorOfToken('password', token);
  if (!user) throw spent;
  const passwordHash = await hashPassword(parseInput(z.object({ password: newPassword }), input).password);
  await inTransaction(async (tx) => {
    const { count } = await tx.token.deleteMany({ where: liveToken('password', token) });
    if (count === 0) throw spent;
    await storePassword(tx, user.id, passwordHash);
    await forgetAttempts(['sign-in', user.email, client], ['address', user.email]);
    await audit(tx, user, { code: 'password-set', subject: user.email });
  });
}
