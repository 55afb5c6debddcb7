'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { sendAgain } from '@/lib/server/mail/send-again';

export async function sendAgainAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    await sendAgain(actor, id, textsOf(form));
    refresh();
  });
}
