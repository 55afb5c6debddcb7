'use server';

import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { changePassword } from '@/lib/server/accounts/own-password';

export async function changePasswordAction(form: FormData): Promise<FormResult> {
  return runAction((actor) => changePassword(actor, textsOf(form)));
}
