'use client';

import { useState, type ReactNode } from 'react';
import { StationFields } from '@/app/_stations/station-fields';
import { Choices, Field } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import type { Party } from '@/lib/arrangement/party';

const SOURCES = ['none', 'register', 'typed'] as const;

export function SuspectFields({
  party,
  entries,
}: {
  party: Party;
  entries: { value: string; label: string }[];
}): ReactNode {
  const { t } = useWords();
  const [source, setSource] = useState('none');
  const sources = SOURCES.filter((value) => value !== 'register' || entries.length > 0);
  return (
    <>
      <Choices
        name="source"
        label={t('interference.form.source')}
        chosen={['none']}
        onChoose={setSource}
        choices={sources.map((value) => ({ value, label: t(`interference.form.sources.${value}`) }))}
      />
      <div hidden={source !== 'register'}>
        <Field
          name="registerEntry"
          list="register-entries"
          label={t('interference.form.registerEntry')}
          hint={t('interference.form.registerHint')}
          autoComplete="off"
        />
        <datalist id="register-entries">
          {entries.map(({ value, label }) => (
            <option key={value} value={value} label={label} />
          ))}
        </datalist>
      </div>
      <div hidden={source !== 'typed'}>
        <StationFields prefix="station." defaults={{ party }} fixed={['party']} />
      </div>
    </>
  );
}
