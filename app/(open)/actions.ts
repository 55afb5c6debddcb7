'use server';

import { headers } from 'next/headers';
import { after } from 'next/server';
import { runOpenAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { askForReset, countReset, RESET_LIFETIME_MINUTES, resetSchema } from '@/lib/server/accounts/own-password';
import { setPasswordByLink } from '@/lib/server/accounts/password-link';
import { parseInput } from '@/lib/server/platform/input';
import { setUp } from '@/lib/server/installation/set-up';
import { CLIENT_HEADER } from '@/lib/server/runtime/request-names';

export async function resetAction(form: FormData): Promise<FormResult> {
  return runOpenAction(async ({ t }) => {
    const input = parseInput(resetSchema, textsOf(form));
    await countReset((await headers()).get(CLIENT_HEADER) ?? '');
    // After the answer, so that its delay does not tell who has an account.
    after(() => askForReset(input));
    return { done: t('forgotten.done', { ...input, minutes: RESET_LIFETIME_MINUTES }) };
  });
}

export async function setUpAction(token: string, form: FormData): Promise<FormResult> {
  return runOpenAction(() =>
    setUp(token, {
      ...textsOf(form),
      hostsBoth: form.has('hostsBoth'),
      requiresApproval: form.has('requiresApproval'),
    }),
  );
}

export async function setPasswordAction(token: string, form: FormData): Promise<FormResult> {
  return runOpenAction(async () => setPasswordByLink(token, textsOf(form), (await headers()).get(CLIENT_HEADER) ?? ''));
}
