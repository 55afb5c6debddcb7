'use server';

import { refresh } from 'next/cache';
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
