'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { submitLetter } from '@/app/(desk)/approvals/submit-letter';
import { sendAgain } from '@/lib/server/cases/letters/send-again';
import { markSeenTo, writeAnew } from '@/lib/server/cases/letters/write-anew';
import { tryNow } from '@/lib/server/mail/try-now';

export async function tryNowAction(id: string | null): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await tryNow(actor, id ?? undefined);
    return { done: t('outbox.triedNow') };
  });
}

export async function sendAgainAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    await sendAgain(actor, id, textsOf(form));
    refresh();
  });
}

export async function writeAnewAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { paragraph, version } = textsOf(form);
    const next = await submitLetter(actor, form, async (terms) => {
      const written = await writeAnew(actor, id, { paragraph, version: Number(version), ...terms });
      return `/outbox/${written.id}`;
    });
    redirect(next);
  });
}

export async function markSeenToAction(id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await markSeenTo(actor, id);
    refresh();
  });
}
