'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { filesOf, runAction, textsOf } from '@/app/_server/action';
import { addressOf } from '@/app/_ui/address';
import type { FormResult } from '@/app/_ui/form-result';
import { importPast, previewPast } from '@/lib/server/cases/past/import-past';
import { undoPastImport } from '@/lib/server/cases/past/undo';
import { PastReview } from './past-review';

async function inputOf(form: FormData): Promise<unknown> {
  const [file] = filesOf(form, 'file');
  const { kind, dateOrder } = textsOf(form);
  return {
    kind,
    dateOrder,
    file: file?.size
      ? { name: file.name, base64: Buffer.from(await file.arrayBuffer()).toString('base64') }
      : undefined,
  };
}

export async function reviewPastAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => ({
    data: <PastReview preview={await previewPast(actor, await inputOf(form))} words={words} />,
  }));
}

export async function importPastAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { added, rejected } = await importPast(actor, await inputOf(form));
    redirect(addressOf('/requests/past', { added: String(added), left: String(rejected.length) }));
  });
}

export async function undoPastAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const { undone, kept } = await undoPastImport(actor, id, textsOf(form));
    if (kept.length === 0) redirect(`/requests/past?undone=${undone}`);
    return { done: `${t('past.undone', { count: undone })} ${t('past.kept', { references: kept.join(', ') })}` };
  });
}
