import { db } from '../database/client';
import { email } from '../input';
import { findActor, type Actor } from './actor';
import { passwordMatches } from './passwords';

/** What the cookie holds. */
export interface SignIn {
  userId: string;
  epoch: number;
}

export async function checkCredentials(address: string, password: string): Promise<SignIn | null> {
  const parsed = email.safeParse(address);
  const user = parsed.success ? await db().user.findUnique({ where: { email: parsed.data } }) : null;
  if (!(await passwordMatches(password, user?.passwordHash)) || !user) return null;
  const signIn = { userId: user.id, epoch: user.signInEpoch };
  return (await actorOfSignIn(signIn)) && signIn;
}

export function actorOfSignIn({ userId, epoch }: SignIn): Promise<Actor | null> {
  return findActor({ id: userId, signInEpoch: epoch });
}
