'use server';

import { refresh } from 'next/cache';
import { limitsOfForm } from '@/app/_stations/typed-limits';
import { addLimits } from '@/lib/server/cases/add-limits';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { removeEntry } from '@/lib/server/register/remove-entry';
import { setEntryState } from '@/lib/server/register/set-state';

export async function setStateAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await setEntryState(actor, id, textsOf(form));
    refresh();
    return { done: t('register.stateSet') };
  });
}

export async function removeAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    await removeEntry(actor, id, textsOf(form));
    refresh();
  });
}

export async function addLimitsAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const [noFigure, wholeAct] = [form.has('noFigure'), form.has('wholeAct')];
    await addLimits(actor, id, { limits: limitsOfForm(form), noFigure, wholeAct, reason: textsOf(form).reason });
    refresh();
    return { done: t('limits.words.recorded') };
  });
}
