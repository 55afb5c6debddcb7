import type { NextAuthOptions, User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { isRefusal } from '@/lib/i18n/problem';
import { CLIENT_HEADER, signInCookieName } from '@/lib/server/runtime/request-names';
import { log } from '@/lib/server/platform/log';
import { checkCredentials, endSignIn, SIGN_IN_LIFETIME_S, type SignIn } from '@/lib/server/accounts/sign-in';
import { clearWorkOf } from '@/lib/server/checks/kept/work';
import { signInToDemo } from '@/lib/server/demo/sign-in';
import { settings } from '@/lib/server/platform/settings';

// next-auth renews its token at every use, so its expiry ends nothing. A sign-in carries its own, fixed end.
const TOKEN_LIFETIME_S = 20 * 365 * 24 * 60 * 60;

declare module 'next-auth' {
  interface User {
    signIn: SignIn;
  }
  interface Session {
    signIn?: SignIn;
  }
}

function asUser(signIn: SignIn | null): User | null {
  return signIn && { id: signIn.userId, signIn };
}

/** next-auth hands an error's message to the browser, so it must be a bare code. */
function throwCode(error: unknown): never {
  if (!isRefusal(error)) log.error({ err: error }, 'A sign-in could not be checked');
  throw new Error(isRefusal(error) ? error.problems[0].code : 'unexpected');
}

/** Made on each call: the address and the secret are known only at run time. */
export function authOptions(): NextAuthOptions {
  const { secret, url, demo } = settings();
  const secure = url.startsWith('https:');
  const byPassword = Credentials({
    credentials: { email: {}, password: {}, code: {} },
    authorize: (given, { headers }) =>
      checkCredentials(String(given?.email ?? ''), String(given?.password ?? ''), {
        code: String(given?.code ?? ''),
        client: headers?.[CLIENT_HEADER],
      }).then(asUser, throwCode),
  });
  const byOneClick = Credentials({
    id: 'demo',
    credentials: { email: {} },
    authorize: async (given) => asUser(await signInToDemo(given?.email ?? '')),
  });
  return {
    secret,
    providers: demo ? [byPassword, byOneClick] : [byPassword],
    session: { strategy: 'jwt', maxAge: SIGN_IN_LIFETIME_S },
    jwt: { maxAge: TOKEN_LIFETIME_S },
    pages: { signIn: '/sign-in', signOut: '/', error: '/sign-in' },
    cookies: {
      sessionToken: {
        name: signInCookieName(url),
        // With an age and not only a date, the cookie also works where the browser's clock differs from ours.
        options: { httpOnly: true, sameSite: 'lax', path: '/', secure, maxAge: SIGN_IN_LIFETIME_S },
      },
    },
    events: {
      async signOut({ token }) {
        const signIn = token?.signIn as SignIn | undefined;
        await endSignIn(signIn);
        if (signIn) await clearWorkOf(signIn.userId);
      },
    },
    callbacks: {
      jwt: ({ token, user }) => (user ? { signIn: user.signIn } : token),
      session: ({ session, token }) => ({ expires: session.expires, signIn: token.signIn as SignIn | undefined }),
    },
  };
}
