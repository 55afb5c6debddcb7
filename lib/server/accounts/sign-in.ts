import { db } from '../database/client';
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

export function newSignIn(user: { id: string; signInEpoch: number }): SignIn {
  return { userId: user.id, epoch: user.signInEpoch, endsAtMs: Date.now() + SIGN_IN_LIFETIME_S * 1000 };
}

export async function checkCredentials(address: string, password: string): Promise<SignIn | null> {
  const parsed = email.safeParse(address);
  const user = parsed.success ? await db().user.findUnique({ where: { email: parsed.data } }) : null;
  if (!(await passwordMatches(password, user?.passwordHash)) || !user) return null;
  const signIn = newSignIn(user);
  return (await actorOfSignIn(signIn)) && signIn;
}

export async function actorOfSignIn({ userId, epoch, endsAtMs }: SignIn): Promise<Actor | null> {
  return Date.now() < endsAtMs ? findActor({ id: userId, signInEpoch: epoch }) : null;
}
