'use server';

import { refresh } from 'next/cache';
import { refreshIfChanged, runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { release, takeBackRelease } from '@/lib/server/cases/operators/release';

export async function releaseAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const assignments = form.getAll('assignments');
    await release(actor, reference, { ...textsOf(form), assignments }).catch(refreshIfChanged);
    refresh();
    return { done: t('passOn.done', { count: assignments.length }) };
  });
}

export async function takeBackAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    await takeBackRelease(actor, reference, { assignments: form.getAll('assignments') });
    refresh();
  });
}
