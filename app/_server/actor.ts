import { getServerSession } from 'next-auth';
import { forbidden, notFound, redirect } from 'next/navigation';
import { connection } from 'next/server';
import { cache } from 'react';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { actorOfSignIn } from '@/lib/server/accounts/sign-in';
import { authOptions } from './auth';
import { getWords } from './words';

/** The cookie only names the user. Their role and whether they are active are read anew for every request. */
export const currentActor = cache(async (): Promise<Actor | null> => {
  await connection();
  const session = await getServerSession(authOptions());
  return session?.signIn ? actorOfSignIn(session.signIn) : null;
});

/** For pages. The redirect is a courtesy: the operations are the guard. */
export async function pageActor(): Promise<Actor> {
  return (await currentActor()) ?? redirect('/sign-in');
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
