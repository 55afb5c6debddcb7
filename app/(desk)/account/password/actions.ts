'use server';

import { runAction, textsOf } from '@/app/_server/action';
import { currentVisitor } from '@/app/_server/visitor';
import type { FormResult } from '@/app/_ui/form-result';
import { changePassword } from '@/lib/server/accounts/own-password';

export async function changePasswordAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await changePassword(actor, textsOf(form), (await currentVisitor())?.signInId);
    return { done: t('ownPassword.changed') };
  });
}
