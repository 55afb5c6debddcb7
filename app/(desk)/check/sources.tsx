'use client';

import { useState, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import type { SourceProps } from './checked';
import { FileCheck } from './file-check';
import { StationCheck } from './station-check';

const SOURCES = [
  { name: 'file', Panel: FileCheck },
  { name: 'station', Panel: StationCheck },
] as const;

/** The ways to give stations. A panel that was opened stays mounted, so that switching loses nothing. */
export function Sources(props: SourceProps): ReactNode {
  const { t } = useWords();
  const [opened, setOpened] = useState<string[]>(['file']);
  const [current] = opened;
  return (
    <>
      <div
        role="group"
        aria-label={t('checkPage.source.title')}
        className="border-line flex gap-5 border-b print:hidden"
      >
        {SOURCES.map(({ name }) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === current}
            onClick={() => setOpened([...new Set([name, ...opened])])}
            className="text-muted hover:text-ink aria-pressed:border-accent aria-pressed:text-accent -mb-px cursor-pointer border-b-2 border-transparent px-1 py-2 font-semibold"
          >
            {t(`checkPage.source.${name}`)}
          </button>
        ))}
      </div>
      {SOURCES.filter(({ name }) => opened.includes(name)).map(({ name, Panel }) => (
        <div key={name} hidden={name !== current} className="space-y-5">
          <Panel {...props} />
        </div>
      ))}
    </>
  );
}
