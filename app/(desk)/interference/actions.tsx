'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { submitLetter } from '@/app/(desk)/approvals/submit-letter';
import { isRefusal } from '@/lib/i18n/problem';
import { fileReport, previewReport } from '@/lib/server/cases/interference/file-report';
import { previewReportStep, recordReportStep } from '@/lib/server/cases/interference/record-step';
import { Review } from './_parts/review';
import { reportInputOf, stepInputOf } from './form-input';
import { withLetterWarning } from '../cases/_parts/same-letter';

export async function reviewReportAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const input = await reportInputOf(form);
    const preview = await previewReport(actor, input);
    return {
      data: await withLetterWarning(
        actor,
        words,
        preview.event,
        <Review preview={preview} attachments={input.attachments} words={words} />,
      ),
    };
  });
}

export async function fileReportAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const next = await submitLetter(actor, form, async (terms) => {
      const { reference } = await fileReport(actor, { ...(await reportInputOf(form)), ...terms });
      return `/interference/${reference}`;
    });
    redirect(next);
  });
}

/** The page then shows the new history, and keeps what was typed. */
function refreshOnConflict(error: unknown): never {
  if (isRefusal(error) && error.kind === 'conflict') refresh();
  throw error;
}

export async function reviewStepAction(reference: string, form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const input = await stepInputOf(form);
    const preview = await previewReportStep(actor, reference, input).catch(refreshOnConflict);
    return {
      data: await withLetterWarning(
        actor,
        words,
        preview.event,
        <Review preview={preview} attachments={input.attachments} words={words} />,
      ),
    };
  });
}

export async function recordStepAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const next = await submitLetter(actor, form, async (terms) => {
      await recordReportStep(actor, reference, { ...(await stepInputOf(form)), ...terms }).catch(refreshOnConflict);
      return `/interference/${reference}`;
    });
    redirect(next);
  });
}
