'use client';

import { useState, type ReactNode } from 'react';
import { Choices, Field, Select, TextArea } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';

const BASES = ['border-field', 'article-2', 'protection'] as const;
const SCOPES = ['overlapping', 'all', 'none'] as const;

/** What a draft holds the assignments to. */
export function StudyFields(): ReactNode {
  const { t } = useWords();
  const [basis, setBasis] = useState<string>(BASES[0]);
  return (
    <>
      <Choices
        name="basis"
        label={t('study.basis.title')}
        chosen={[BASES[0]]}
        onChoose={setBasis}
        choices={BASES.map((value) => ({ value, label: t(`study.basis.${value}`) }))}
      />
      <div hidden={basis !== 'protection'} className="grid gap-3 sm:grid-cols-2">
        <Field name="levelDbuvM" inputMode="decimal" label={t('study.level')} hint={t('study.levelHint')} />
        <Select
          name="register"
          label={t('study.register.title')}
          choices={SCOPES.map((value) => ({ value, label: t(`study.register.${value}`) }))}
        />
        <TextArea
          name="points"
          rows={2}
          className="sm:col-span-2"
          label={t('study.points')}
          hint={t('study.pointsHint')}
          optional
        />
      </div>
    </>
  );
}
