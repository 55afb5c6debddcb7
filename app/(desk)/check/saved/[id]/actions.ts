'use server';

import { redirect } from 'next/navigation';
import { runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { removeSavedCheck, takeUpSavedCheck } from '@/lib/server/checks/kept/saved';

export async function takeUpAction(id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    const { incomingFrom } = await takeUpSavedCheck(actor, id);
    redirect(incomingFrom ? `/check?incoming=1&party=${incomingFrom}` : '/check');
  });
}

export async function removeAction(id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await removeSavedCheck(actor, id);
    redirect('/check/saved');
  });
}
