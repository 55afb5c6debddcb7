'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { enterPaperFile, previewPaperFile } from '@/lib/server/cases/paper/enter-paper-file';
import { withPaperInput } from './paper-input';
import { PaperReview } from './paper-review';
import { withLetterWarning } from '../../cases/_parts/same-letter';

export async function reviewPaperFileAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const state = await withPaperInput(form, actor, words, (input) => previewPaperFile(actor, input));
    const review = <PaperReview state={state} party={actor.party} words={words} />;
    // A file that is entered twice shows by its first letter.
    return {
      data: await withLetterWarning(
        actor,
        words,
        state.acts.find(({ letter }) => letter),
        review,
      ),
    };
  });
}

export async function enterPaperFileAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, words) => {
    const { reference } = await withPaperInput(form, actor, words, (input) => enterPaperFile(actor, input));
    redirect(`/requests/${reference}`);
  });
}
