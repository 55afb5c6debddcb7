'use server';

import type { ReactNode } from 'react';
import { withLetterWarning } from '@/app/(desk)/cases/_parts/same-letter';
import { runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { submitLetter } from '@/app/(desk)/approvals/submit-letter';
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
    if (given.corrects) return { data: `/letters/${(await correctAnswers(actor, given.corrects, input)).id}` };
    const data = await submitLetter(actor, form, async (terms) => {
      const { id } = await recordAnswers(actor, { ...input, ...terms });
      const [request, another] = requests;
      return !request || another
        ? `/letters/${id}`
        : `/requests/${request.reference}?done=${request.file.acts.length + 1}`;
    });
    return { data };
  });
}
