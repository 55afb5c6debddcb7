'use client';

import { createContext, use, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { CommitInput } from '@/app/_import/commit-input';
import { StationFile } from '@/app/_import/station-file';
import type { Choice } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import type { Mends } from '@/lib/server/register/mend-rows';

const MendsContext = createContext<[Mends, (mends: Mends) => void]>([{}, () => undefined]);

/** Holds what the officer types into the review, so that it outlasts going back and reviewing again. */
export function Mending({ children }: { children: ReactNode }): ReactNode {
  return <MendsContext value={useState<Mends>({})}>{children}</MendsContext>;
}

/** The file, with its mends as fields of the form. Another file starts with none. */
export function MendedFile(props: ComponentProps<typeof StationFile>): ReactNode {
  const [mends, setMends] = use(MendsContext);
  const frame = useRef<HTMLDivElement>(null);
  const opened = useRef<File>(undefined);
  function follow(): void {
    const file = frame.current?.querySelector<HTMLInputElement>('input[type=file]')?.files?.[0];
    if (file !== opened.current) setMends({});
    opened.current = file;
  }
  return (
    <div ref={frame}>
      {Object.entries(mends).map(([key, text]) => (
        <input key={key} type="hidden" name={`mend ${encodeURIComponent(key)}`} value={text} />
      ))}
      <StationFile {...props} onChange={follow} />
    </div>
  );
}

interface CellProps {
  mendKey: string;
  label: string;
  text: string;
  choices?: Choice[];
}

export function MendCell({ mendKey, label, text, choices }: CellProps): ReactNode {
  const [mends, setMends] = use(MendsContext);
  const value = mends[mendKey] ?? text;
  const mend = (typed: string): void => setMends({ ...mends, [mendKey]: typed });
  if (!choices) return <CommitInput label={label} value={value} onCommit={mend} />;
  const offered = choices.some((choice) => choice.value === text)
    ? choices
    : [{ value: text, label: text }, ...choices];
  return (
    <label className="block min-w-0 text-xs font-medium">
      {label}
      <select className="input mt-0.5 text-sm font-normal" value={value} onChange={({ target }) => mend(target.value)}>
        {offered.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
    </label>
  );
}

/** For a column whose heading only looks like one of the register's. */
export function SkipColumn({ mendKey, label }: Pick<CellProps, 'mendKey' | 'label'>): ReactNode {
  const [{ [mendKey]: skipped, ...others }, setMends] = use(MendsContext);
  return (
    <label className="flex cursor-pointer items-center gap-2 text-sm">
      <input
        type="checkbox"
        checked={skipped !== undefined}
        onChange={({ target }) => setMends(target.checked ? { ...others, [mendKey]: '' } : others)}
      />
      {label}
    </label>
  );
}

export function MendsMade(): ReactNode {
  const { t } = useWords();
  const [mends, setMends] = use(MendsContext);
  const count = Object.keys(mends).length;
  if (count === 0) return null;
  return (
    <p className="hint">
      {t('register.import.mends', { count })}{' '}
      <button type="button" className="link-button" onClick={() => setMends({})}>
        {t('register.import.dropMends')}
      </button>
    </p>
  );
}
