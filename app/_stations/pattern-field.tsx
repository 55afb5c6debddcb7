'use client';

import { useEffect, useId, useState, type ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import type { ListedPattern } from '@/lib/server/library/patterns';

let loading: Promise<ListedPattern[] | undefined> | undefined;

/** The stations of one form share a call. */
function loadPatterns(): Promise<ListedPattern[] | undefined> {
  return (loading ??= fetch('/check/patterns')
    .then((response) => (response.ok ? (response.json() as Promise<ListedPattern[]>) : undefined))
    .catch(() => undefined)
    .finally(() => (loading = undefined)));
}

/** Offers the library's patterns. Another name may be typed, since the other Party's patterns need not be there. */
export function PatternField({ name, defaultValue }: { name: string; defaultValue: string }): ReactNode {
  const { t } = useWords();
  const listId = useId();
  const [patterns, setPatterns] = useState<ListedPattern[]>();
  useEffect(() => {
    void loadPatterns().then(setPatterns);
  }, []);
  return (
    <div>
      <Field
        name={name}
        label={t('station.pattern')}
        hint={patterns && t('station.patternHint', { count: patterns.length })}
        defaultValue={defaultValue}
        list={listId}
        spellCheck={false}
        autoComplete="off"
      />
      <datalist id={listId}>
        {patterns?.map(({ id, fileName, name }) => (
          <option key={id} value={fileName} label={name} />
        ))}
      </datalist>
    </div>
  );
}
