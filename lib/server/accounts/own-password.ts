import { addMinutes } from 'date-fns/addMinutes';
import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { db, inTransaction } from '../database/client';
import { takeTurn } from '../database/lock';
import { email, parseInput } from '../platform/input';
import { mailPasswordLink, mailsAreSent } from './account-mail';
import { findActor, type Actor } from './actor';
import { passwordUrl, storePassword } from './password-link';
import { hashPassword, newPassword, passwordMatches } from './passwords';
import { countAttempt } from './throttle';
import { issueToken } from './tokens';

export const RESET_LIFETIME_MINUTES = 60;

/** So that a stranger cannot fill somebody's mailbox. */
const MOST_LIVE_RESETS = 3;

export const resetSchema = z.object({ email });
const changeSchema = z.object({ currentPassword: z.string().max(256), password: newPassword });

/** Throttled, so that whoever finds a screen unlocked cannot guess the password there. */
export async function requirePassword(userId: string, password: string): Promise<void> {
  const forgive = await countAttempt([{ of: ['own password', userId], most: 10 }]);
  const user = await db().user.findUniqueOrThrow({ where: { id: userId } });
  if (!(await passwordMatches(password, user.passwordHash)))
    throw new Refusal('invalid', { code: 'password-wrong', field: 'currentPassword' });
  await forgive();
}

/** Ends every sign-in of the user, but for the one in which they make the change. */
export async function changePassword(actor: Actor, input: unknown, keptSignInId?: string): Promise<void> {
  const { currentPassword, password } = parseInput(changeSchema, input);
  await requirePassword(actor.id, currentPassword);
  const passwordHash = await hashPassword(password);
  await inTransaction(async (tx) => {
    await storePassword(tx, actor.id, passwordHash, keptSignInId);
    await audit(tx, actor, { code: 'password-changed', subject: actor.email });
  });
}

/** Counts by the client alone, so that being refused says nothing about an address. */
export async function countReset(client: string): Promise<void> {
  await countAttempt([{ of: ['reset', client], most: 20 }]);
}

/** Answers alike whether or not the address has an account. Anybody may ask, so earlier links stay good. */
export async function askForReset(input: unknown): Promise<void> {
  const user = await findActor(parseInput(resetSchema, input));
  if (!user || !mailsAreSent()) return;
  await inTransaction(async (tx) => {
    await takeTurn(tx, `reset ${user.id}`);
    const reset = { userId: user.id, kind: 'password', label: 'reset' } as const;
    if ((await tx.token.count({ where: { ...reset, expiresAt: { gt: now() } } })) >= MOST_LIVE_RESETS) return;
    const token = await issueToken(tx, { ...reset, expiresAt: addMinutes(now(), RESET_LIFETIME_MINUTES) });
    await mailPasswordLink(tx, user, { url: passwordUrl(token), purpose: 'reset', lifetime: RESET_LIFETIME_MINUTES });
    await audit(tx, null, { code: 'password-reset-asked', subject: user.email, party: user.party });
  });
}
