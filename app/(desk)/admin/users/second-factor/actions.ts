'use server';

import { refresh } from 'next/cache';
import type { FormResult } from '@/app/_ui/form-result';
import { runAction } from '@/app/_server/action';
import { resetSecondFactor, setFactorRequired } from '@/lib/server/accounts/second-factor-rule';

export async function requireFactorAction(required: boolean): Promise<FormResult> {
  return runAction(async (actor) => {
    await setFactorRequired(actor, required);
    refresh();
  });
}

export async function resetFactorAction(userId: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await resetSecondFactor(actor, userId);
    refresh();
  });
}
