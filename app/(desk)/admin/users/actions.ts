'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { addUser, renewPasswordLink } from '@/lib/server/accounts/users';

export async function addUserAction(form: FormData): Promise<FormResult<string>> {
  return runAction(async (actor) => {
    const link = await addUser(actor, textsOf(form));
    refresh();
    return { data: link };
  });
}

export async function renewLinkAction(userId: string): Promise<FormResult<string>> {
  return runAction(async (actor) => ({ data: await renewPasswordLink(actor, userId) }));
}
