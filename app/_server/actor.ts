import { headers } from 'next/headers';
import { forbidden, notFound, redirect } from 'next/navigation';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { PATH_HEADER } from '@/lib/server/runtime/request-names';
import { returnPath } from './return-path';
import { currentVisitor } from './visitor';
import { getWords } from './words';

export async function currentActor(): Promise<Actor | null> {
  const visitor = await currentVisitor();
  return visitor && !visitor.mustEnrol ? visitor.actor : null;
}

/** For actions and routes, which refuse where a page redirects. */
export async function requireActor(): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) throw new Refusal('unauthenticated', { code: 'not-signed-in' });
  return actor;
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
