'use client';

import type { ReactNode } from 'react';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import { EXPORT_FORMATS } from '@/lib/formats/export/formats';
import { faultsOf, postRows, type CheckInput } from './fetch-check';
import { saveFile } from './save-file';

export function Downloads({ input }: { input: CheckInput }): ReactNode {
  const { t } = useWords();

  async function download(form: FormData): Promise<FormResult> {
    const stated = { ...input.stated, format: String(form.get('format')) };
    const response = await postRows('/check/export', { ...input, stated });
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
