'use server';

import { runOpenAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { setPasswordByLink } from '@/lib/server/accounts/password-link';
import { setUp } from '@/lib/server/installation/set-up';

export async function setUpAction(token: string, form: FormData): Promise<FormResult> {
  return runOpenAction(() => setUp(token, { ...textsOf(form), hostsBoth: form.has('hostsBoth') }));
}

export async function setPasswordAction(token: string, form: FormData): Promise<FormResult> {
  return runOpenAction(() => setPasswordByLink(token, textsOf(form)));
}
