'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { refreshIfChanged, runAction, textsOf } from '@/app/_server/action';
import { addressOf } from '@/app/_ui/address';
import type { FormResult } from '@/app/_ui/form-result';
import { submitLetter } from '@/app/(desk)/approvals/submit-letter';
import { describeOption } from '@/lib/wording/advice';
import { toRecord } from '@/lib/formats/columns';
import { draftAnswer } from '@/lib/server/cases/requests/draft-answer';
import { previewAct, recordAct } from '@/lib/server/cases/requests/record-act';
import { actInputOf } from './act-input';
import { ActReview } from './act-review';
import type { Drafted } from './drafter';
import { studyInputOf } from './study-input';
import { withLetterWarning } from '../../../cases/_parts/same-letter';
import { SizeWarning } from '../../../outbox/size-warning';

export async function reviewActAction(reference: string, form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const input = await actInputOf(form);
    const preview = await previewAct(actor, reference, input).catch(refreshIfChanged);
    return {
      data: await withLetterWarning(
        actor,
        words,
        preview.act,
        <>
          <ActReview preview={preview} attachmentNames={input.attachments.map(({ name }) => name)} words={words} />
          {preview.mailed && <SizeWarning letter={preview.letters[0]} attachments={input.attachments} />}
        </>,
      ),
    };
  });
}

export async function recordActAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const next = await submitLetter(actor, form, async (terms) => {
      const input = { ...(await actInputOf(form)), ...terms };
      const { number } = await recordAct(actor, reference, input).catch(refreshIfChanged);
      return addressOf(`/requests/${reference}`, { done: String(number), from: textsOf(form).message });
    });
    redirect(next);
  });
}

export async function draftAnswerAction(reference: string, form: FormData): Promise<FormResult<Drafted>> {
  return runAction(async (actor, words) => {
    const { studies, stations, calculations, counterProposal } = await draftAnswer(
      actor,
      reference,
      studyInputOf(form),
    );
    const summary = studies.map(({ station: { id }, outcome, changes }) => ({
      id,
      outcome: words.t(`study.outcome.${outcome}`, { station: id }),
      changes: changes.map((change) => describeOption(change, words)),
    }));
    return { data: { calculations, counterProposal, summary, stations: stations.map(toRecord) } };
  });
}
