'use client';

import type { ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import { LIMIT_NAMES, type Limits } from '@/lib/compliance/limits';

interface Props {
  /** Each field is named by it and a column, as in `limits.eirp_dbm`. `limitsOfForm` reads them. */
  prefix?: string;
  defaults?: Limits;
  label?: string;
  hint?: string;
}

/** The most that a consent allows, as figures. */
export function LimitsFields({ prefix = 'limits.', defaults, label, hint }: Props): ReactNode {
  const { t } = useWords();
  return (
    <fieldset className="border-line min-w-0 space-y-3 rounded-md border p-3">
      <legend className="px-1 text-sm font-semibold">{label ?? t('limits.label')}</legend>
      <p className="hint">{hint ?? t('limitFields.hint')}</p>
      <div className="grid items-end gap-3 sm:grid-cols-3">
        {LIMIT_NAMES.map((name) => (
          <Field
            key={name}
            name={prefix + name}
            inputMode="decimal"
            autoComplete="off"
            label={t(`limitFields.name.${name}`)}
            defaultValue={defaults?.[name]}
          />
        ))}
      </div>
    </fieldset>
  );
}
