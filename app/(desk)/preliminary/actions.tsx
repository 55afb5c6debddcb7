'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { refreshIfChanged, runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { submitLetter } from '@/app/(desk)/approvals/submit-letter';
import { getPreliminary } from '@/lib/server/cases/preliminary/access';
import { answerPreliminary, previewAnswer } from '@/lib/server/cases/preliminary/answer';
import { previewProposal, proposePreliminary } from '@/lib/server/cases/preliminary/propose';
import { answerOf, proposalOf } from './_parts/form-input';
import { StepReview } from './_parts/step-review';
import { withLetterWarning } from '../cases/_parts/same-letter';

export async function reviewProposalAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const { operators, ...draft } = await previewProposal(actor, await proposalOf(form, actor, words));
    const review = <StepReview draft={draft} operators={operators} earlierActs={[]} actor={actor} words={words} />;
    return { data: await withLetterWarning(actor, words, draft.act, review) };
  });
}

export async function proposeAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, words) => {
    const { reference } = await proposePreliminary(actor, await proposalOf(form, actor, words));
    redirect(`/preliminary/${reference}?done=1`);
  });
}

export async function reviewAnswerAction(reference: string, form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const { operators, acts, state } = await getPreliminary(actor, reference);
    const draft = await previewAnswer(actor, reference, await answerOf(form, actor, state.proposingParty, words)).catch(
      refreshIfChanged,
    );
    const review = <StepReview draft={draft} operators={operators} earlierActs={acts} actor={actor} words={words} />;
    return { data: await withLetterWarning(actor, words, draft.act, review) };
  });
}

export async function answerAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, words) => {
    const { state } = await getPreliminary(actor, reference);
    const next = await submitLetter(actor, form, async (terms) => {
      const input = { ...(await answerOf(form, actor, state.proposingParty, words)), ...terms };
      const { number } = await answerPreliminary(actor, reference, input).catch(refreshIfChanged);
      return `/preliminary/${reference}?done=${number}`;
    });
    redirect(next);
  });
}
