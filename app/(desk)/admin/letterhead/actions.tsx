'use server';

import { refresh } from 'next/cache';
import type { ReactNode } from 'react';
import { filesOf, runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { renderPdf } from '@/lib/documents/pdf';
import { LOCALES } from '@/lib/i18n/locales';
import { wordsFor } from '@/lib/i18n/words';
import { LETTERHEAD_TEXTS, setLetterhead } from '@/lib/server/installation/letterhead';
import { sampleLetter } from '@/lib/server/installation/letterhead-sample';
import { now } from '@/lib/server/platform/clock';
import { Specimen } from './specimen';

async function inputOf(form: FormData): Promise<object> {
  const given = textsOf(form);
  const [file] = filesOf(form, 'emblem');
  const inLanguage = (locale: string): object =>
    Object.fromEntries(LETTERHEAD_TEXTS.map((field) => [field, given[`texts.${locale}.${field}`]]));
  return {
    texts: Object.fromEntries(LOCALES.map((locale) => [locale, inLanguage(locale)])),
    emblem: file ? new Uint8Array(await file.arrayBuffer()) : form.has('removeEmblem') ? null : undefined,
    numberPattern: given.numberPattern ?? null,
    nextCount: given.nextCount && Number(given.nextCount),
  };
}

export async function setLetterheadAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await setLetterhead(actor, await inputOf(form));
    refresh();
    return { done: t('ui.saved') };
  });
}

export async function previewLetterheadAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, { t }) => {
    const words = wordsFor(LOCALES.find((locale) => locale === form.get('previewLocale')));
    const document = await sampleLetter(actor, await inputOf(form), words);
    const pdf = (await renderPdf(document, words, now())).toString('base64');
    return {
      data: (
        <>
          <Specimen document={document} locale={words.locale} emblemLabel={t('letterhead.emblem')} />
          <a className="button button-small mt-3" download="specimen.pdf" href={`data:application/pdf;base64,${pdf}`}>
            {t('review.pdf')}
          </a>
        </>
      ),
    };
  });
}
