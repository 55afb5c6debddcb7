import { decode } from 'next-auth/jwt';
import type { SignIn } from '../accounts/sign-in';
import { settings } from '../platform/settings';
import { signInCookieName } from './request-names';

/** The sign-in that a Cookie header names. Whether it still holds is for `actorOfSignIn` to say. */
export async function signInOf(cookies: string | null | undefined): Promise<SignIn | undefined> {
  const { url, secret } = settings();
  const token = new RegExp(`(?:^|; *)${signInCookieName(url)}=([^;]+)`).exec(cookies ?? '')?.[1];
  return (await decode({ token, secret }).catch(() => null))?.signIn as SignIn | undefined;
}
