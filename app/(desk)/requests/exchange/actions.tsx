'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { attachmentsOf, filesOf, runAction, textsOf } from '@/app/_server/action';
import { settleCarried } from '@/app/_server/carried-message';
import type { FormResult } from '@/app/_ui/form-result';
import { Refusal } from '@/lib/i18n/problem';
import { previewExchangeFile, recordExchangeFile } from '@/lib/server/cases/exchange/incoming';
import { ExchangeReview } from './exchange-review';
import { withLetterWarning } from '../../cases/_parts/same-letter';
import { pageOfCase } from '@/lib/record/paths';
import { getCase } from '@/lib/server/cases/kinds';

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
    const attachmentNames = input.attachments.map(({ name }) => name);
    const review = <ExchangeReview {...{ shown, attachmentNames, actor, words }} />;
    return { data: await withLetterWarning(actor, words, (shown.preview ?? shown.step)?.act, review) };
  });
}

export async function recordExchangeAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { reference, number, added } = await recordExchangeFile(actor, await inputOf(form));
    const { kind } = await getCase(actor, reference);
    redirect(await settleCarried(actor, form, `${pageOfCase({ kind, reference })}${added ? `?done=${number}` : ''}`));
  });
}
