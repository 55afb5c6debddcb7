'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { attachmentsOf, runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import {
  decideApproval,
  pageOfWaiting,
  redateFinal,
  sendSigned,
  takeUpWaiting,
  withdrawWaiting,
} from '@/lib/server/cases/approvals';
import { getSentForm, keepSentForm, sentFormAddress } from '@/lib/server/cases/approvals/sent-form';

/** After a conflict too, the page shows where the letter now stands. */
async function thenShow(work: Promise<unknown>): Promise<void> {
  await work.catch((error: unknown) => {
    if (isRefusal(error) && error.kind === 'conflict') refresh();
    throw error;
  });
  refresh();
}

export async function decideAction(id: string, form: FormData): Promise<FormResult> {
  return runAction((actor) => thenShow(decideApproval(actor, id, textsOf(form))));
}

export async function withdrawAction(id: string): Promise<FormResult> {
  return runAction((actor) => thenShow(withdrawWaiting(actor, id)));
}

export async function redateAction(id: string): Promise<FormResult> {
  return runAction((actor) => thenShow(redateFinal(actor, id)));
}

export async function sendSignedAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const [file] = await attachmentsOf(form);
    if (!file) throw new Refusal('invalid', { code: 'required', field: 'attachments' });
    await thenShow(sendSigned(actor, id, file)).catch((error: unknown) => {
      if (isRefusal(error) && error.kind === 'invalid') for (const each of error.problems) each.field = 'attachments';
      throw error;
    });
  });
}

export async function takeUpAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const changes = ['paragraph', 'text'].filter((name) => form.has(name)).map((name) => [name, form.get(name)]);
    const { approval } = await takeUpWaiting(actor, id, Object.fromEntries(changes));
    if (!approval) redirect('/letters');
    const address = await sentFormAddress(actor, id);
    if (address) await keepSentForm(actor, approval, address, await getSentForm(actor, id));
    redirect(pageOfWaiting(approval));
  });
}
