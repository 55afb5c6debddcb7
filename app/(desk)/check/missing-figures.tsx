'use client';

import type { ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import type { Station } from '@/lib/compliance/station';
import { COLUMNS } from '@/lib/formats/columns';
import { readStationAction } from './actions';
import type { CheckedStation } from './checked';
import type { Subject } from './study/answers';

interface Props {
  entry: CheckedStation;
  subject: Subject;
  onApply: (completed: Station) => Promise<FormResult>;
}

/** Fields for the station's own figures that a condition could not be judged without. */
export function MissingFigures({ entry, subject: { station, incomingFrom }, onApply }: Props): ReactNode {
  const { t, problem } = useWords();
  const missing: string[] = entry.result.findings.flatMap((finding) => finding.missing ?? []);
  // A pattern that is missing is named already, and belongs in the library.
  const columns = COLUMNS.filter((column) => missing.includes(column) && column !== 'pattern');
  if (columns.length === 0) return null;

  async function complete(form: FormData): Promise<FormResult> {
    const typed = [...form].filter(([, text]) => String(text).trim());
    if (typed.length === 0) return { faults: [{ field: columns[0], message: problem({ code: 'required' }) }] };
    const { data, ...failure } = await readStationAction({
      station: { ...station, ...Object.fromEntries(typed) },
      incomingFrom,
    });
    return data ? onApply(data) : failure;
  }

  return (
    <Form action={complete} className="bg-paper space-y-2 rounded-md p-3 print:hidden">
      <h3>{t('checkPage.missing.title')}</h3>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] items-start gap-3">
        {columns.map((column) => (
          <Field key={column} name={column} label={t(`station.${column}`)} autoComplete="off" />
        ))}
      </div>
      <Submit look="plain" small>
        {t('checkPage.missing.submit')}
      </Submit>
    </Form>
  );
}
