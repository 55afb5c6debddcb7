import { getServerSession } from 'next-auth';
import { headers } from 'next/headers';
import { forbidden, notFound, redirect } from 'next/navigation';
import { connection } from 'next/server';
import { cache } from 'react';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { mustEnrol } from '@/lib/server/accounts/second-factor-rule';
import { actorOfSignIn } from '@/lib/server/accounts/sign-in';
import { PATH_HEADER } from '@/lib/server/runtime/request-names';
import { returnPath } from './return-path';
import { authOptions } from './auth';
import { getWords } from './words';

interface Visitor {
  actor: Actor;
  signInId: string;
  /** Their Party requires a second factor that they lack. Until then they may do nothing but set it up. */
  mustEnrol: boolean;
}

/** The cookie only names the user. Their role and whether they are active are read anew for every request. */
export const currentVisitor = cache(async (): Promise<Visitor | null> => {
  await connection();
  const signIn = (await getServerSession(authOptions()))?.signIn;
  const actor = signIn && (await actorOfSignIn(signIn));
  return actor ? { actor, signInId: signIn.id, mustEnrol: await mustEnrol(actor) } : null;
});

export async function currentActor(): Promise<Actor | null> {
  const visitor = await currentVisitor();
  return visitor && !visitor.mustEnrol ? visitor.actor : null;
}

/** For pages. The redirect is a courtesy: the operations are the guard. */
export async function pageActor(): Promise<Actor> {
  const visitor = await currentVisitor();
  if (visitor && !visitor.mustEnrol) return visitor.actor;
  const next = returnPath((await headers()).get(PATH_HEADER));
  redirect(`${visitor ? '/second-factor' : '/sign-in'}${next === '/' ? '' : `?${new URLSearchParams({ next })}`}`);
}

/** Runs a page's operations as the signed-in user, and shows the fitting page where they are refused. */
export async function load<Result>(read: (actor: Actor) => Promise<Result>): Promise<Result> {
  const actor = await pageActor();
  try {
    return await read(actor);
  } catch (error) {
    if (isRefusal(error) && error.kind === 'not-found') notFound();
    if (isRefusal(error) && error.kind === 'forbidden') forbidden();
    throw error;
  }
}

/** For a list whose address may hold a faulty filter: the page then says so in place of the list. */
export async function orRefusal<Result>(read: Promise<Result>): Promise<{ result?: Result; fault?: string }> {
  try {
    return { result: await read };
  } catch (error) {
    if (!isRefusal(error) || error.kind !== 'invalid') throw error;
    const [problem] = error.problems;
    return { fault: (await getWords()).problem({ about: problem.field, ...problem }) };
  }
}
