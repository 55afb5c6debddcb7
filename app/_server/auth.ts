import { createHash } from 'node:crypto';
import type { NextAuthOptions, User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { checkCredentials, SIGN_IN_LIFETIME_S, type SignIn } from '@/lib/server/accounts/sign-in';
import { signInToDemo } from '@/lib/server/demo/sign-in';
import { settings } from '@/lib/server/settings';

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

/** Made on each call: the address and the secret are known only at run time. */
export function authOptions(): NextAuthOptions {
  const { secret, url, demo } = settings();
  const secure = url.startsWith('https:');
  // Browsers share cookies between the ports of one host, so a demo would sign its user out of the real installation.
  const installation = createHash('sha256').update(url).digest('hex').slice(0, 8);
  const byPassword = Credentials({
    credentials: { email: {}, password: {} },
    authorize: async (given) => asUser(await checkCredentials(given?.email ?? '', given?.password ?? '')),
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
        name: `${secure ? '__Host-' : ''}borderband-${installation}`,
        // With an age and not only a date, the cookie also works where the browser's clock differs from ours.
        options: { httpOnly: true, sameSite: 'lax', path: '/', secure, maxAge: SIGN_IN_LIFETIME_S },
      },
    },
    callbacks: {
      jwt: ({ token, user }) => (user ? { signIn: user.signIn } : token),
      session: ({ session, token }) => ({ expires: session.expires, signIn: token.signIn as SignIn | undefined }),
    },
  };
}
