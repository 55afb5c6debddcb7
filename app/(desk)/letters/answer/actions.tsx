'use server';

import type { ReactNode } from 'react';
import { withLetterWarning } from '@/app/(desk)/cases/_parts/same-letter';
import { runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { correctAnswers, getAnswers, previewAnswers, recordAnswers } from '@/lib/server/cases/answers';
import { CorrectionReview } from './correction-review';
import { letterInputOf } from './letter-input';
import { LetterEffect, LetterSum } from './letter-review';

export async function reviewLetterAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const letter = await letterInputOf(actor, form);
    const { given, input } = letter;
    const review = (
      <>
        <LetterSum {...{ letter, words }} />
        {given.corrects ? (
          <CorrectionReview before={await getAnswers(actor, given.corrects)} {...{ letter, words }} />
        ) : (
          <LetterEffect preview={await previewAnswers(actor, input)} {...{ actor, letter, words }} />
        )}
      </>
    );
    const named = given.corrects ? undefined : { party: given.party, letter: input.letter };
    return { data: await withLetterWarning(actor, words, named, review) };
  });
}

export async function recordLetterAction(form: FormData): Promise<FormResult<string>> {
  return runAction(async (actor) => {
    const { given, input, requests } = await letterInputOf(actor, form);
    const { id } = await (given.corrects ? correctAnswers(actor, given.corrects, input) : recordAnswers(actor, input));
    const [request, another] = requests;
    if (given.corrects || !request || another) return { data: `/letters/${id}` };
    return { data: `/requests/${request.reference}?done=${request.file.acts.length + 1}` };
  });
}
