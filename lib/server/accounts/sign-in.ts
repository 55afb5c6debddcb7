import { Refusal } from '@/lib/i18n/problem';
import { audit } from '../audit/audit';
import { db, inTransaction } from '../database/client';
import type { User } from '../database/generated/client';
import { email } from '../platform/input';
import { findActor, type Actor } from './actor';
import { spendCode } from './codes';
import { passwordMatches } from './passwords';
import { countAttempt, rememberClient, signInLimits } from './throttle';

export const SIGN_IN_LIFETIME_S = 12 * 60 * 60;

/** What the cookie holds. */
export interface SignIn {
  id: string;
  userId: string;
  epoch: number;
}

/**
 * Null for a wrong address or password. It refuses after too many failures, alike for every address, and speaks of
 * a second factor only to somebody who has the password.
 */
export async function checkCredentials(
  address: string,
  password: string,
  { code = '', client = '' }: { code?: string; client?: string } = {},
): Promise<SignIn | null> {
  // What is no address may be a password in the wrong field, and is kept out of the log.
  const subject = email.safeParse(address).data ?? '';
  const forgive = await countAttempt(await signInLimits(subject, client));
  const user = await db().user.findUnique({ where: { email: subject }, include: { secondFactor: true } });
  const matches = await passwordMatches(password, user?.passwordHash);
  if (!user) {
    await audit(db(), null, { code: 'sign-in-unknown', subject });
    return null;
  }
  if (!matches || !user.active) return admit(user, false);
  await forgive();
  if (user.secondFactor?.confirmed) {
    if (!code.trim()) throw new Refusal('unauthenticated', { code: 'code-needed' });
    if (!(await spendCode(user.secondFactor, code, user))) {
      await admit(user, false);
      throw new Refusal('unauthenticated', { code: 'code-wrong' });
    }
  }
  await rememberClient(subject, client);
  return admit(user, true);
}

/** Signs in a user who has proved who they are and may act, and logs the attempt either way. */
export function admit(user: User, proved: boolean): Promise<SignIn | null> {
  const { id: userId, passwordHash, signInEpoch: epoch } = user;
  return inTransaction(async (tx) => {
    // Waits for a change of password that is under way, which would otherwise miss this sign-in.
    if (proved) await tx.$executeRaw`SELECT 1 FROM "User" WHERE "id" = ${userId} FOR SHARE`;
    const actor = proved ? await findActor({ id: userId, passwordHash }) : null;
    await audit(tx, actor, { code: actor ? 'sign-in' : 'sign-in-failed', subject: user.email, party: user.party });
    if (!actor) return null;
    await tx.signIn.deleteMany({ where: { userId, endsAt: { lte: new Date(Date.now()) } } });
    await tx.secondFactor.deleteMany({ where: { userId, confirmed: false } });
    // By the machine's clock, not the demo's, which would sign its user out at every move.
    const { id } = await tx.signIn.create({
      data: { userId, endsAt: new Date(Date.now() + SIGN_IN_LIFETIME_S * 1000) },
    });
    return { id, userId, epoch };
  });
}

export async function actorOfSignIn({ id, userId, epoch }: SignIn): Promise<Actor | null> {
  // A cookie of an earlier version has no id, and Prisma would read that as any.
  if (!id) return null;
  return findActor({ id: userId, signInEpoch: epoch, signIns: { some: { id, endsAt: { gt: new Date(Date.now()) } } } });
}

/** From now on a copy of the cookie is worthless too. */
export async function endSignIn(signIn: SignIn | undefined): Promise<void> {
  const actor = signIn && (await actorOfSignIn(signIn));
  if (!actor) return;
  await db().signIn.deleteMany({ where: { id: signIn.id } });
  await audit(db(), actor, { code: 'sign-in-ended', subject: actor.email });
}
