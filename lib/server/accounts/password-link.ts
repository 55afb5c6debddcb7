import { addDays } from 'date-fns';
import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { now } from '../clock';
import { inTransaction, type Transaction } from '../database/client';
import { parseInput } from '../input';
import { settings } from '../settings';
import { hashPassword, newPassword } from './passwords';
import { actorOfToken, issueToken, liveToken } from './tokens';

export const INVITATION_LIFETIME_DAYS = 7;

/** A one-time link at which the user chooses a password. It replaces any earlier one. */
export async function newPasswordLink(tx: Transaction, userId: string): Promise<string> {
  await tx.token.deleteMany({ where: { userId, kind: 'password' } });
  const token = await issueToken(tx, { userId, kind: 'password', expiresAt: addDays(now(), INVITATION_LIFETIME_DAYS) });
  return `${settings().url}/set-password?token=${token}`;
}

/** Spends the link, and ends the user's other sign-ins. */
export async function setPasswordByLink(token: string, input: unknown): Promise<void> {
  const spent = new Refusal('not-found', { code: 'password-link-spent' });
  const user = await actorOfToken('password', token);
  if (!user) throw spent;
  const passwordHash = await hashPassword(parseInput(z.object({ password: newPassword }), input).password);
  await inTransaction(async (tx) => {
    const { count } = await tx.token.deleteMany({ where: liveToken('password', token) });
    if (count === 0) throw spent;
    await tx.user.update({ where: { id: user.id }, data: { passwordHash, signInEpoch: { increment: 1 } } });
  });
}
