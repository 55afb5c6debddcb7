'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { isRefusal } from '@/lib/i18n/problem';
import { previewAct, recordAct } from '@/lib/server/requests/record-act';
import { actInputOf } from './act-input';
import { ActReview } from './act-review';

/** The page then holds the file's new version, so the officer can review against it with all that they typed. */
function refreshIfChanged(error: unknown): never {
  if (isRefusal(error) && error.problems[0].code === 'file-changed') refresh();
  throw error;
}

export async function reviewActAction(reference: string, form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const input = await actInputOf(form);
    const preview = await previewAct(actor, reference, input).catch(refreshIfChanged);
    return {
      data: <ActReview preview={preview} attachmentNames={input.attachments.map(({ name }) => name)} words={words} />,
    };
  });
}

export async function recordActAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { number } = await recordAct(actor, reference, await actInputOf(form)).catch(refreshIfChanged);
    redirect(`/requests/${reference}?done=${number}`);
  });
}
