'use client';

import { useState, type ReactNode } from 'react';
import { Field, Select } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import { PARTIES } from '@/lib/arrangement/party';
import { checkFileAction } from './actions';
import type { Checked, SourceProps } from './checked';
import { ColumnGuide } from './column-guide';
import { FileResult } from './file-result';

export function FileCheck({ purpose, limits }: SourceProps): ReactNode {
  const { t, problem } = useWords();
  const [checked, setChecked] = useState<Checked>();
  const [runs, setRuns] = useState(0);

  async function check(form: FormData): Promise<FormResult<Checked>> {
    if (form.has('example')) form.delete('file');
    const file = form.get('file');
    if (file instanceof File && file.size > limits.sizeMb * 2 ** 20) {
      return {
        faults: [{ field: 'file', message: problem({ code: 'too-large', values: { limitMb: limits.sizeMb } }) }],
      };
    }
    return checkFileAction(form);
  }

  function show(result?: Checked): void {
    setChecked(result);
    setRuns(runs + 1);
  }

  return (
    <>
      <Form action={check} onDone={show} onFaults={() => show()} className="card space-y-4 print:hidden">
        <div className="grid items-start gap-4 md:grid-cols-[2fr_1fr_1fr]">
          <Field
            name="file"
            type="file"
            label={t('checkPage.file.label')}
            hint={t('checkPage.file.hint', limits)}
            className="min-w-0"
          />
          {purpose.incomingFrom ? (
            <input type="hidden" name="incomingFrom" value={purpose.incomingFrom} />
          ) : (
            <Select
              name="party"
              optional
              label={t('station.party')}
              hint={t('checkPage.file.partyHint')}
              choices={[
                { value: '', label: t('checkPage.file.asInFile') },
                ...PARTIES.map((value) => ({ value, label: t(`party.${value}`) })),
              ]}
            />
          )}
          <Field
            name="serviceRadiusKm"
            inputMode="decimal"
            optional
            label={t('station.service_radius_km')}
            hint={t('checkPage.file.radiusHint')}
          />
        </div>
        <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
          <Submit look={checked ? 'plain' : 'primary'}>{t('checkPage.file.check')}</Submit>
          {!purpose.incomingFrom && (
            <Submit look="plain" name="example" value="1">
              {t('checkPage.file.try')}
            </Submit>
          )}
          <a href="/check/example.csv" download className="py-1 text-sm">
            {t('checkPage.file.download')}
          </a>
        </div>
      </Form>
      {checked ? <FileResult key={runs} checked={checked} purpose={purpose} /> : <ColumnGuide />}
    </>
  );
}
