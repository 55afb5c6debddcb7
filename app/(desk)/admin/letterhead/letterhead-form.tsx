'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Select } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { Section } from '@/app/_ui/section';
import { useWords } from '@/app/_ui/words';
import { LANGUAGE_NAMES, LOCALES } from '@/lib/i18n/locales';
import { previewLetterheadAction, setLetterheadAction } from './actions';

const PAUSE_MS = 400;

/** The fields, beside a specimen that follows them. A fault leaves the last good specimen in place. */
export function LetterheadForm({ letterLocale, children }: { letterLocale: string; children: ReactNode }): ReactNode {
  const { t } = useWords();
  const whole = useRef<HTMLDivElement>(null);
  const [changes, setChanges] = useState(0);
  const [preview, setPreview] = useState<FormResult<ReactNode>>({});
  const unreachable = t('ui.unreachable');

  useEffect(() => {
    let isLatest = true;
    const timer = setTimeout(async () => {
      const form = new FormData(whole.current?.closest('form') ?? undefined);
      const { data, faults } = await previewLetterheadAction(form).catch((): FormResult<ReactNode> => ({
        faults: [{ message: unreachable }],
      }));
      if (isLatest) setPreview((earlier) => ({ data: data ?? earlier.data, faults }));
    }, PAUSE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [changes, unreachable]);

  /** These are orders, not settings, and a second save must not repeat them. */
  function clearOrders(): void {
    for (const input of whole.current?.querySelectorAll('input') ?? [])
      if (input.name === 'nextCount' || input.name === 'emblem') input.value = '';
    setChanges((count) => count + 1);
  }

  return (
    <Form action={setLetterheadAction} onDone={clearOrders}>
      <div ref={whole} className="grid items-start gap-5 xl:grid-cols-2" onChange={() => setChanges(changes + 1)}>
        <div className="min-w-0 space-y-5">{children}</div>
        <div className="min-w-0 xl:sticky xl:top-4">
          <Section title={t('letterhead.preview')}>
            <Select
              name="previewLocale"
              label={t('letterhead.previewLanguage')}
              defaultValue={letterLocale}
              choices={LOCALES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
            />
            <div aria-live="polite">
              {preview.faults?.[0] && <Callout tone="warn" title={preview.faults[0].message} />}
            </div>
            <div>{preview.data}</div>
          </Section>
        </div>
      </div>
      <Submit>{t('ui.save')}</Submit>
    </Form>
  );
}
