'use server';

import { refresh } from 'next/cache';
import { filesOf, runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { Refusal } from '@/lib/i18n/problem';
import { assignMessage, settleMessage, takeIn } from '@/lib/server/cases/inbox';

export interface TakenIn {
  id: string;
  outcome: 'new' | 'known' | 'unreadable';
}

/** One file to a call, so that their sum has no limit and a bad one holds up no other. */
export async function takeInAction(form: FormData): Promise<FormResult<TakenIn>> {
  return runAction(async (actor) => {
    const [file] = filesOf(form, 'file');
    if (!file?.size) throw new Refusal('invalid', { code: 'attachment-empty', values: { name: file?.name ?? '' } });
    const { id, isNew, cause } = await takeIn(actor, {
      base64: Buffer.from(await file.arrayBuffer()).toString('base64'),
    });
    refresh();
    return { data: { id, outcome: cause ? 'unreadable' : isNew ? 'new' : 'known' } };
  });
}

export async function settleAction(id: string, as: 'no-action' | 'unread'): Promise<FormResult> {
  return runAction(async (actor) => {
    await settleMessage(actor, id, { as });
    refresh();
  });
}

export async function assignAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await assignMessage(actor, id, (textsOf(form).references ?? '').split(/[\s,;]+/).filter(Boolean));
    refresh();
    return { done: t('inboxPage.assigned') };
  });
}
