'use client';

import type { ReactNode } from 'react';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import { EXPORT_FORMATS } from '@/lib/formats/export/formats';
import { faultsOf } from './fetch-check';
import { saveFile } from './save-file';

/** Files of the kept result with this id, which is the one on screen. */
export function Downloads({ id }: { id: string }): ReactNode {
  const { t } = useWords();

  async function download(form: FormData): Promise<FormResult> {
    const response = await fetch(`/check/export?${new URLSearchParams({ id, format: String(form.get('format')) })}`);
    if (!response.ok) return faultsOf(response);
    await saveFile(response);
    return {};
  }

  return (
    <Form action={download} className="border-line space-y-2 border-t pt-3 print:hidden">
      <div role="group" aria-label={t('import.downloads.title')} className="flex flex-wrap items-center gap-2">
        <span className="hint">{t('import.downloads.title')}</span>
        {EXPORT_FORMATS.map((format) => (
          <Submit key={format} look="plain" small name="format" value={format}>
            {t(`import.downloads.${format}`)}
          </Submit>
        ))}
      </div>
    </Form>
  );
}
