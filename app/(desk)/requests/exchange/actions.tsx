'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { attachmentsOf, filesOf, runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { Refusal } from '@/lib/i18n/problem';
import { previewExchangeFile, recordExchangeFile } from '@/lib/server/cases/exchange/incoming';
import { ExchangeReview } from './exchange-review';

async function inputOf(form: FormData): Promise<{ base64: string; attachments: { name: string }[] }> {
  const [file] = filesOf(form, 'file');
  if (!file?.size) throw new Refusal('invalid', { code: 'exchange-unknown', field: 'file' });
  return {
    ...textsOf(form),
    base64: Buffer.from(await file.arrayBuffer()).toString('base64'),
    attachments: await attachmentsOf(form),
  };
}

export async function reviewExchangeAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const input = await inputOf(form);
    const shown = await previewExchangeFile(actor, input);
    return {
      data: <ExchangeReview shown={shown} attachmentNames={input.attachments.map(({ name }) => name)} words={words} />,
    };
  });
}

export async function recordExchangeAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { reference, number, added } = await recordExchangeFile(actor, await inputOf(form));
    redirect(`/requests/${reference}${added ? `?done=${number}` : ''}`);
  });
}
