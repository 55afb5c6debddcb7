'use client';

import { useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { Link } from '@/app/_ui/link';
import { useWords } from '@/app/_ui/words';
import { faultsOf } from './fetch-check';
import { partsOf, type Kept } from './work/keeper';

/** Gives the result on screen a name and an address, and stores its file and mends with it. */
export function SaveForm({ inHand }: { inHand: () => Kept }): ReactNode {
  const { t } = useWords();
  const [path, setPath] = useState<string>();

  async function save(form: FormData): Promise<FormResult> {
    const { work, file } = inHand();
    const body = partsOf({ ...work, name: form.get('name') }, file);
    const response = await fetch('/check/save', { method: 'POST', body });
    if (!response.ok) return faultsOf(response);
    setPath(`/check/saved/${((await response.json()) as { id: string }).id}`);
    return {};
  }

  return (
    <div aria-live="polite" className="print:hidden">
      {path ? (
        <Callout tone="good" title={t('keptChecks.save.done')}>
          <Link href={path} className="inline-block py-0.5 wrap-anywhere">
            {location.origin + path}
          </Link>
        </Callout>
      ) : (
        <details aria-live="off">
          <summary className="text-sm">{t('keptChecks.save.open')}</summary>
          <Form action={save} className="mt-2 max-w-xl space-y-2">
            <Field name="name" label={t('keptChecks.save.name')} autoComplete="off" />
            <Submit look="plain">{t('keptChecks.save.submit')}</Submit>
          </Form>
        </details>
      )}
    </div>
  );
}
