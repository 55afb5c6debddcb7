'use server';

import { refresh } from 'next/cache';
import type { FormResult } from '@/app/_ui/form-result';
import { runAction, textsOf } from '@/app/_server/action';
import { removeSecondFactor, renewRecoveryCodes } from '@/lib/server/accounts/second-factor';

export async function secondFactorAction(form: FormData): Promise<FormResult<string[]>> {
  return runAction(async (actor) => {
    const codes = await (form.has('remove') ? removeSecondFactor : renewRecoveryCodes)(actor, textsOf(form));
    refresh();
    return { data: codes ?? undefined };
  });
}
