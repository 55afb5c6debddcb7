import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Checkbox, Field, TextArea } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { MOST_EMBLEM_MB, MOST_EMBLEM_SIDE_PX } from '@/lib/documents/pdf/emblem';
import { LANGUAGE_NAMES, LOCALES } from '@/lib/i18n/locales';
import { letterWords } from '@/lib/server/installation/contacts';
import { getLetterhead, LETTERHEAD_TEXTS } from '@/lib/server/installation/letterhead';
import { LetterheadForm } from './letterhead-form';

export default async function LetterheadPage(): Promise<ReactNode> {
  const { t } = await getWords();
  const { texts, emblem, numberPattern, nextCount, letterLocale } = await load(async (actor) => ({
    ...(await getLetterhead(actor)),
    letterLocale: (await letterWords(actor.party)).locale,
  }));
  const back = { href: '/admin/contacts', label: t('menu.contacts') };
  return (
    <PageFrame title={t('letterhead.title')} lead={t('letterhead.lead')} back={back}>
      <LetterheadForm letterLocale={letterLocale}>
        <Section title={t('letterhead.texts')} hint={t('letterhead.textsHint')}>
          <Field
            name="emblem"
            type="file"
            accept="image/png,image/jpeg"
            label={t('letterhead.emblem')}
            hint={t('letterhead.emblemHint', { megabytes: MOST_EMBLEM_MB, pixels: MOST_EMBLEM_SIDE_PX })}
          />
          {emblem && <Checkbox name="removeEmblem" label={t('letterhead.removeEmblem')} />}
          {LOCALES.map((locale) => (
            <details key={locale} open={locale === letterLocale} className="border-line rounded-md border px-3 py-2">
              <summary className="font-medium">{LANGUAGE_NAMES[locale]}</summary>
              <div role="group" aria-label={LANGUAGE_NAMES[locale]} className="space-y-3 py-2">
                {LETTERHEAD_TEXTS.map((field) => {
                  const name = `texts.${locale}.${field}`;
                  const props = { name, label: t(`letterhead.field.${field}`), defaultValue: texts[locale]?.[field] };
                  return field === 'address' ? (
                    <TextArea key={name} rows={2} {...props} />
                  ) : (
                    <Field key={name} {...props} />
                  );
                })}
              </div>
            </details>
          ))}
        </Section>
        <Section title={t('letterhead.numbers')}>
          <Field
            name="numberPattern"
            optional
            label={t('letterhead.pattern')}
            hint={t('letterhead.patternHint', { example: '2.1-4/{year}/{n:4}' })}
            defaultValue={numberPattern ?? ''}
          />
          <Field
            name="nextCount"
            inputMode="numeric"
            optional
            label={t('letterhead.nextCount')}
            hint={t('letterhead.nextCountHint', { next: String(nextCount) })}
          />
        </Section>
      </LetterheadForm>
    </PageFrame>
  );
}
