'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { setUserActive, updateUser } from '@/lib/server/accounts/edit-user';
import { UNDECIDED } from '@/lib/server/accounts/pass-cases';
import { addUser, renewPasswordLink } from '@/lib/server/accounts/users';

export async function addUserAction(form: FormData): Promise<FormResult<string>> {
  return runAction(async (actor) => {
    const link = await addUser(actor, textsOf(form));
    refresh();
    return { data: link };
  });
}

export async function updateUserAction(userId: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await updateUser(actor, userId, { successor: UNDECIDED, ...textsOf(form) });
    refresh();
    return { done: t('ui.saved') };
  });
}

export async function setActiveAction(userId: string, active: boolean, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await setUserActive(actor, userId, active, { successor: UNDECIDED, ...textsOf(form) });
    refresh();
    return { done: t(active ? 'users.reactivated' : 'users.deactivated') };
  });
}

export async function renewLinkAction(userId: string): Promise<FormResult<string>> {
  return runAction(async (actor) => ({ data: await renewPasswordLink(actor, userId) }));
}
