'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { createToken, revokeToken } from '@/lib/server/accounts/own-tokens';
import { renewCalendarAddress, revokeCalendarAddress } from '@/lib/server/cases/calendar/address';

export async function createTokenAction(form: FormData): Promise<FormResult<string>> {
  return runAction(async (actor) => {
    const { token } = await createToken(actor, textsOf(form));
    refresh();
    return { data: token };
  });
}

export async function revokeTokenAction(id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await revokeToken(actor, id);
    refresh();
  });
}

export async function calendarAction(form: FormData): Promise<FormResult<string>> {
  return runAction(async (actor) => {
    const address = await (form.has('revoke') ? revokeCalendarAddress(actor) : renewCalendarAddress(actor));
    refresh();
    return { data: address ?? undefined };
  });
}
