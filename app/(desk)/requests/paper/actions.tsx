'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { enterPaperFile, previewPaperFile } from '@/lib/server/cases/paper/enter-paper-file';
import { withPaperInput } from './paper-input';
import { PaperReview } from './paper-review';

export async function reviewPaperFileAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const state = await withPaperInput(form, actor, words, (input) => previewPaperFile(actor, input));
    return { data: <PaperReview state={state} party={actor.party} words={words} /> };
  });
}

export async function enterPaperFileAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, words) => {
    const { reference } = await withPaperInput(form, actor, words, (input) => enterPaperFile(actor, input));
    redirect(`/requests/${reference}`);
  });
}
