'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { decideApplication } from '@/lib/server/cases/applications/decide';
import { withdrawApplication } from '@/lib/server/cases/applications/submit';

export async function decideAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const ids = form.getAll('id').filter((id) => typeof id === 'string');
    const decisions = form.getAll('decision');
    const chosen = (decision: string): unknown[] => ids.filter((_, index) => decisions[index] === decision);
    const texts = textsOf(form);
    const input = {
      clear: chosen('clear'),
      return: chosen('return'),
      request: chosen('request'),
      comment: texts.comment,
      comments: Object.fromEntries(ids.map((id) => [id, texts[`comments.${id}`] ?? ''])),
    };
    const { request } = await decideApplication(actor, reference, input);
    if (request) redirect(`/requests/${request}`);
    refresh();
    return { done: t('application.decided') };
  });
}

export async function withdrawAction(reference: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await withdrawApplication(actor, reference);
    refresh();
  });
}
