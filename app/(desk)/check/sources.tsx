'use client';

import { useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { useHydrated } from '@/app/_ui/use-hydrated';
import { useWords } from '@/app/_ui/words';
import type { SourceProps } from './checked';
import { FileCheck } from './file-check';
import { KeptStation } from './kept-station';
import { keeperOf } from './work/keeper';

const SOURCES = [
  { name: 'file', Panel: FileCheck },
  { name: 'station', Panel: KeptStation },
] as const;

/** The ways to give stations. A panel that was opened stays mounted, so that switching loses nothing. */
export function Sources(props: SourceProps): ReactNode {
  const { t } = useWords();
  const [chosen, setChosen] = useState<string[]>([]);
  const [round, setRound] = useState(0);
  const [failed, setFailed] = useState(false);
  const hydrated = useHydrated();
  // The address holds the open panel, for a reload and for Back.
  const first = hydrated && location.hash === '#station' ? 'station' : 'file';
  const opened = chosen.length > 0 ? chosen : [first, 'file'];
  const [current] = opened;

  function open(name: string): void {
    setChosen([...new Set([name, ...opened])]);
    history.replaceState(null, '', location.pathname + location.search + (name === 'file' ? '' : `#${name}`));
  }

  async function startAnew(): Promise<void> {
    const cleared = await Promise.all(
      SOURCES.map(({ name }) => keeperOf(name, props.purpose.incomingFrom).keep({ work: {} })),
    );
    setFailed(cleared.includes(false));
    if (!cleared.includes(false)) setRound(round + 1);
  }

  return (
    <>
      <div className="border-line flex flex-wrap-reverse items-center justify-between gap-x-5 gap-y-1 border-b print:hidden">
        <div role="group" aria-label={t('checkPage.source.title')} className="flex gap-5">
          {SOURCES.map(({ name }) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === current}
              onClick={() => open(name)}
              className="text-muted hover:text-ink aria-pressed:border-accent aria-pressed:text-accent -mb-px cursor-pointer border-b-2 border-transparent px-1 py-2 font-semibold"
            >
              {t(`checkPage.source.${name}`)}
            </button>
          ))}
        </div>
        <button type="button" className="button button-small" disabled={!hydrated} onClick={() => void startAnew()}>
          {t('keptChecks.anew')}
        </button>
      </div>
      {failed && (
        <div role="alert">
          <Callout tone="bad" title={t('ui.unreachable')} />
        </div>
      )}
      {SOURCES.filter(({ name }) => opened.includes(name)).map(({ name, Panel }) => (
        <div key={name} hidden={name !== current} className="space-y-5">
          <Panel key={round} {...props} />
        </div>
      ))}
    </>
  );
}
