'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { FIGURE_NAMES } from '@/lib/arrangement/edition';
import { enterEdition } from '@/lib/server/cases/editions/enter';
import { previewEdition } from '@/lib/server/cases/editions/preview';
import { EditionReview } from './review';

/** An empty field stays as it was. Text that is no plain number is passed on, to be refused by its name. */
function numberOf(text = ''): number | string | undefined {
  const plain = text.trim().replace(',', '.').replace('−', '-');
  if (plain === '') return undefined;
  return /^-?\d+(\.\d+)?$/.test(plain) ? Number(plain) : text;
}

function changesOf(form: FormData): object {
  const texts = textsOf(form);
  return {
    inForceFrom: texts.inForceFrom,
    letter: texts.letter,
    figures: Object.fromEntries(FIGURE_NAMES.map((name) => [name, numberOf(texts[`figures.${name}`])])),
    responsePeriodWeeks: numberOf(texts.responsePeriodWeeks),
    finalPeriodWeeks: numberOf(texts.finalPeriodWeeks),
  };
}

export async function reviewEditionAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction<ReactNode>(async (actor, words) => ({
    data: <EditionReview preview={await previewEdition(actor, changesOf(form))} words={words} />,
  }));
}

export async function enterEditionAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    await enterEdition(actor, changesOf(form), textsOf(form).reviewed ?? '');
    redirect('/arrangement');
  });
}
