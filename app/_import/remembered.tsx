'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { layoutOf, readsAlike } from './change-layout';
import { describeChanges } from './describe-changes';
import type { PartProps } from './preview';

/** The remembered choices by which the file is being read, and who made them. */
export function Remembered({ onForget, ...part }: PartProps & { onForget: () => void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { recalled } = part.preview;
  if (part.choices.memory === 'unforgotten') return <p className="text-warn">{t('import.memory.unforgotten')}</p>;
  if (!recalled) return null;
  const { by, on, mayForget, used, contested } = recalled;
  const layout = layoutOf(part);
  const columns = Object.entries({ ...used.columns, ...contested.columns }).filter(([index, column]) =>
    readsAlike(column, layout.columns[Number(index)]!),
  );
  const inForce = {
    columns: Object.fromEntries(columns),
    datum: layout.datum === (used.datum ?? contested.datum) ? layout.datum : undefined,
    dateOrder: layout.dateOrder === used.dateOrder ? layout.dateOrder : undefined,
  };
  const choices = describeChanges(inForce, layout, words);
  if (choices.length === 0) return null;
  return (
    <p>
      {t('import.memory.note', { by, on: { day: on }, choices: words.list(choices) })}{' '}
      <button type="button" className="link-button" onClick={onForget}>
        {t(mayForget ? 'import.memory.forget' : 'import.memory.doWithout')}
      </button>
    </p>
  );
}
