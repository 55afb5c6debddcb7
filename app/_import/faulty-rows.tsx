'use client';

import { useState, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { CommitInput } from './commit-input';
import type { FaultyRow, PartProps } from './preview';

const SHOWN_AT_FIRST = 5;

/** The rows that cannot be read, with the cells at fault open for typing. A mended row stays, so that it can be undone. */
export function FaultyRows(props: PartProps): ReactNode {
  const { t } = useWords();
  const { faulty, counts } = props.preview;
  const [all, setAll] = useState(false);
  if (faulty.length === 0) return null;
  const shown = all ? faulty : faulty.slice(0, SHOWN_AT_FIRST);
  const unseen = counts.faulty - shown.filter(({ problems }) => problems.length > 0).length;
  return (
    <section aria-label={t('import.mend.title')} className="space-y-2">
      <h3>{t('import.mend.title')}</h3>
      <p className="hint">{t('import.mend.hint')}</p>
      {shown.map((entry) => (
        <Row key={entry.index} entry={entry} {...props} />
      ))}
      {shown.length < faulty.length ? (
        <button type="button" className="button button-small" onClick={() => setAll(true)}>
          {t('checkPage.rows.more', { count: faulty.length - shown.length })}
        </button>
      ) : (
        unseen > 0 && <p className="hint">{t('import.mend.further', { count: unseen })}</p>
      )}
    </section>
  );
}

function Row({ entry, preview, choices, onChoose }: PartProps & { entry: FaultyRow }): ReactNode {
  const { t, problem } = useWords();
  const { index: place, row, sheet, id, problems, cells, atFault } = entry;
  const [whole, setWhole] = useState(false);
  const mended = choices.mends?.[place] ?? {};
  const mend = (changes: Record<number, string>): void =>
    onChoose({ mends: { ...choices.mends, [place]: { ...mended, ...changes } } });
  const undo = (): void =>
    onChoose({
      mends: Object.fromEntries(Object.entries(choices.mends ?? {}).filter(([key]) => Number(key) !== place)),
    });
  const textOf = (index: number): string => mended[index] ?? cells[index] ?? '';
  const [north = -1, east = -1] = ['latitude', 'longitude'].map((meaning) =>
    preview.layout.columns.findIndex((column) => column.meaning === meaning),
  );
  const open = preview.layout.columns.flatMap(({ meaning, heading }, index) =>
    atFault.includes(index) || index in mended || (whole && meaning) ? [{ index, heading }] : [],
  );
  const message = id ? t('import.mend.named', { row, id }) : t('import.mend.row', { row });
  const title = sheet ? t('reading.inSheet', { sheet, message }) : message;

  return (
    <div
      role="group"
      aria-label={title}
      className={`space-y-2 rounded-md border-l-4 px-3 py-2 text-sm ${problems.length > 0 ? 'border-warn bg-warn-soft' : 'border-good bg-good-soft'}`}
    >
      <div aria-live="polite">
        <p className="font-semibold">{title}</p>
        <p>{problems.length > 0 ? problems.map(problem).join(' ') : t('import.mend.mended')}</p>
      </div>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] items-end gap-2 empty:hidden">
        {open.map(({ index, heading }) => (
          <CommitInput
            key={index}
            label={heading}
            value={textOf(index)}
            invalid={atFault.includes(index)}
            onCommit={(text) => mend({ [index]: text })}
          />
        ))}
      </div>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        {north >= 0 && east >= 0 && problems.some(({ code }) => code === 'swapped-coordinates') && (
          <button
            type="button"
            className="button button-small"
            onClick={() => mend({ [north]: textOf(east), [east]: textOf(north) })}
          >
            {t('import.mend.swap')}
          </button>
        )}
        <button type="button" className="link-button" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {t('import.mend.whole')}
        </button>
        {Object.keys(mended).length > 0 && (
          <button type="button" className="link-button" onClick={undo}>
            {t('import.mend.undo')}
          </button>
        )}
      </div>
    </div>
  );
}
