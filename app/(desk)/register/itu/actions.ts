'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { recordNotification } from '@/lib/server/register/itu/record';

export async function notifyAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const entries = form.getAll('entries');
    if (entries.length === 0) return { faults: [{ message: t('itu.tickFirst') }] };
    const { count } = await recordNotification(actor, { ...textsOf(form), entries });
    refresh();
    return { done: t('itu.done', { count }) };
  });
}
