'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { addOperator, renameOperator } from '@/lib/server/accounts/operators';

export async function addOperatorAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await addOperator(actor, textsOf(form));
    refresh();
    return { done: t('operatorAdmin.added') };
  });
}

export async function renameOperatorAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await renameOperator(actor, id, textsOf(form));
    refresh();
    return { done: t('ui.saved') };
  });
}
