import { headers } from 'next/headers';
import { cache } from 'react';
import type { Actor } from '@/lib/server/accounts/actor';
import { mustEnrol } from '@/lib/server/accounts/second-factor-rule';
import { actorOfSignIn } from '@/lib/server/accounts/sign-in';
import { signInOf } from '@/lib/server/runtime/sign-in-cookie';

interface Visitor {
  actor: Actor;
  signInId: string;
  /** Their Party requires a second factor that they lack. Until then they may do nothing but set it up. */
  mustEnrol: boolean;
}

/** The cookie only names the user. Their role and whether they are active are read anew for every request. */
export const currentVisitor = cache(async (): Promise<Visitor | null> => {
  const signIn = await signInOf((await headers()).get('cookie'));
  const actor = signIn && (await actorOfSignIn(signIn));
  return actor ? { actor, signInId: signIn.id, mustEnrol: await mustEnrol(actor) } : null;
});
