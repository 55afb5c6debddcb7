'use client';

import { useState, type ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { useWords } from '@/app/_ui/words';
import { ColumnTable } from './column-table';
import { FaultyRows, IncompleteRows } from './faulty-rows';
import { Notes } from './notes';
import type { PartProps } from './preview';
import { Questions } from './questions';
import { SourceChoices } from './source-choices';
import { WholeFile } from './whole-file';

interface Props extends PartProps {
  fileName: string;
  folded?: boolean;
  statesRadius?: boolean;
  /** The form has a field of its own for the Party. */
  asksParty?: boolean;
  onForget: () => void;
}

/** How a file was understood. It is one line until there is something to ask, or the user wants to look. */
export function PreviewPanel({
  fileName,
  folded = false,
  statesRadius,
  asksParty,
  onForget,
  ...part
}: Props): ReactNode {
  const { t } = useWords();
  const { preview } = part;
  const { counts, questions } = preview;
  const wanting = questions.length > 0 || counts.faulty > 0;
  // It opens by itself but never closes under the user's hands, as it would when the last fault is mended.
  const [view, setView] = useState({ open: wanting && !folded, wanting, folded });
  if (view.wanting !== wanting || view.folded !== folded)
    setView({ open: folded ? false : view.open || wanting, wanting, folded });

  return (
    <section aria-label={t('import.title')} className="border-line rounded-md border">
      <div className="bg-paper space-y-1 rounded-md px-3 py-2 text-sm">
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
          <p aria-live="polite" className={`min-w-0 font-medium ${wanting ? 'text-warn' : 'text-good'}`}>
            {questions.length > 0
              ? t('import.summary.asking', { fileName, count: questions.length })
              : t('import.summary.read', { fileName, ...counts })}
          </p>
          <button
            type="button"
            className="link-button"
            aria-expanded={view.open}
            onClick={() => setView({ ...view, open: !view.open })}
          >
            {t(view.open ? 'import.hide' : 'import.show')}
          </button>
        </div>
        {counts.incomplete > 0 && !view.open && !folded && (
          <p className="text-muted">{t('import.mend.incomplete', { count: counts.incomplete })}</p>
        )}
        <Notes {...part} onForget={onForget} />
      </div>
      {view.open && (
        <div className="@container space-y-4 p-3">
          <Questions {...part} />
          <FaultyRows {...part} />
          <IncompleteRows {...part} />
          <SourceChoices {...part} />
          <div className="grid items-start gap-5 @4xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
            <div className="min-w-0 space-y-4">
              <ColumnTable {...part} />
              <WholeFile {...part} statesRadius={statesRadius} asksParty={asksParty} />
            </div>
            <StationMap stations={preview.points} />
          </div>
        </div>
      )}
    </section>
  );
}
