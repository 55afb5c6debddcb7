'use client';

import { createContext, use, useId, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';

const PanelId = createContext('');

export function useClosePanel(): () => void {
  const id = use(PanelId);
  return () => document.getElementById(id)?.hidePopover();
}

/** A button of the bar, and what it opens. Following a link closes it. */
export function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const { t } = useWords();
  const id = useId();
  return (
    <PanelId value={id}>
      <button type="button" popoverTarget={id} className="button button-small">
        {title}
      </button>
      <section
        id={id}
        popover="auto"
        aria-label={title}
        onClick={({ target, currentTarget }) => (target as Element).closest('a') && currentTarget.hidePopover()}
        className="card text-ink inset-auto top-16 sm:top-11 right-2 max-h-[calc(100dvh-4.5rem)] w-[min(32rem,100vw-1rem)] space-y-3 shadow-xl"
      >
        <div className="flex items-center justify-between gap-3">
          <h2>{title}</h2>
          <button type="button" popoverTarget={id} popoverTargetAction="hide" className="button button-small">
            {t('demo.close')}
          </button>
        </div>
        {children}
      </section>
    </PanelId>
  );
}
