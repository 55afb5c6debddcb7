'use server';

import { runOpenAction, textsOf } from '@/app/_server/action';
import { currentVisitor } from '@/app/_server/visitor';
import type { FormResult } from '@/app/_ui/form-result';
import { Refusal } from '@/lib/i18n/problem';
import { confirmSecondFactor } from '@/lib/server/accounts/second-factor';

/** The one action that is open to a user who must still set up a second factor. */
export async function confirmAction(form: FormData): Promise<FormResult<string[]>> {
  return runOpenAction(async () => {
    const visitor = await currentVisitor();
    if (!visitor) throw new Refusal('unauthenticated', { code: 'not-signed-in' });
    return { data: await confirmSecondFactor(visitor.actor, textsOf(form), visitor.signInId) };
  });
}
