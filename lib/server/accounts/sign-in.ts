import { audit } from '../audit/audit';
import { db } from '../database/client';
import type { User } from '../database/generated/client';
import { email } from '../input';
import { findActor, type Actor } from './actor';
import { passwordMatches } from './passwords';

export const SIGN_IN_LIFETIME_S = 12 * 60 * 60;

/** What the cookie holds. */
export interface SignIn {
  userId: string;
  epoch: number;
  /** By the machine's clock, not the demo's, which would sign its user out at every move. */
  endsAtMs: number;
}

function newSignIn(user: { id: string; signInEpoch: number }): SignIn {
  return { userId: user.id, epoch: user.signInEpoch, endsAtMs: Date.now() + SIGN_IN_LIFETIME_S * 1000 };
}

export async function checkCredentials(address: string, password: string): Promise<SignIn | null> {
  const parsed = email.safeParse(address);
  const user = parsed.success ? await db().user.findUnique({ where: { email: parsed.data } }) : null;
  const matches = await passwordMatches(password, user?.passwordHash);
  if (user) return admit(user, matches);
  // What is no address may be a password in the wrong field, and is kept out of the log.
  await audit(db(), null, { code: 'sign-in-unknown', subject: parsed.data ?? '' });
  return null;
}

/** Signs in a user who has proved who they are and may act, and logs the attempt either way. */
export async function admit(user: User, proved: boolean): Promise<SignIn | null> {
  const signIn = newSignIn(user);
  const actor = proved ? await actorOfSignIn(signIn) : null;
  await audit(db(), actor, { code: actor ? 'sign-in' : 'sign-in-failed', subject: user.email, party: user.party });
  return actor && signIn;
}

export async function actorOfSignIn({ userId, epoch, endsAtMs }: SignIn): Promise<Actor | null> {
  return Date.now() < endsAtMs ? findActor({ id: userId, signInEpoch: epoch }) : null;
}
