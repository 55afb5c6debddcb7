'use client';

import { useState, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { unitLabel } from '@/lib/formats/table/meanings';
import { CommitInput } from './commit-input';
import { FIGURES } from './figures';
import type { FaultyRow, PartProps } from './preview';

const SHOWN_AT_FIRST = 5;
const LOOKS = {
  faulty: 'border-warn bg-warn-soft',
  lacking: 'border-line bg-paper',
  mended: 'border-good bg-good-soft',
};

/** The rows that cannot be read, with the cells at fault open for typing. A mended row stays, so that it can be undone. */
export function FaultyRows(props: PartProps): ReactNode {
  const { t } = useWords();
  const { faulty, counts, incomplete } = props.preview;
  if (faulty.length === 0) return null;
  const listed = [...faulty, ...incomplete].filter(({ problems }) => problems.length > 0).length;
  return (
    <section aria-label={t('import.mend.title')} className="space-y-2">
      <h3>{t('import.mend.title')}</h3>
      <p className="hint">{t('import.mend.hint')}</p>
      <Rows {...props} entries={faulty} further={counts.faulty - listed} />
    </section>
  );
}

/** The rows that were read but lack a figure. They are folded, since a verdict may not need it. */
export function IncompleteRows(props: PartProps): ReactNode {
  const { t } = useWords();
  const { faulty, counts, incomplete } = props.preview;
  if (incomplete.length === 0) return null;
  const listed = [...faulty, ...incomplete].filter(
    ({ problems, missing }) => !problems[0] && missing.length > 0,
  ).length;
  return (
    <details className="space-y-2">
      <summary>{t('import.mend.incomplete', { count: counts.incomplete })}</summary>
      <p className="hint">{t('import.mend.hint')}</p>
      <Rows {...props} entries={incomplete} further={counts.incomplete - listed} completes />
    </details>
  );
}

interface RowProps extends PartProps {
  /** The row is among those that only lack a figure. */
  completes?: boolean;
}

function Rows({ entries, further, ...props }: RowProps & { entries: FaultyRow[]; further: number }): ReactNode {
  const { t } = useWords();
  const [all, setAll] = useState(false);
  const shown = all ? entries : entries.slice(0, SHOWN_AT_FIRST);
  return (
    <>
      {shown.map((entry) => (
        <Row key={entry.index} entry={entry} {...props} />
      ))}
      {shown.length < entries.length ? (
        <button type="button" className="button button-small" onClick={() => setAll(true)}>
          {t('checkPage.rows.more', { count: entries.length - shown.length })}
        </button>
      ) : (
        further > 0 && <p className="hint">{t('import.mend.further', { count: further })}</p>
      )}
    </>
  );
}

function Row({ entry, preview, choices, onChoose, completes }: RowProps & { entry: FaultyRow }): ReactNode {
  const { t, problem } = useWords();
  const { index: place, row, sheet, id, problems, cells, atFault, missing } = entry;
  const [whole, setWhole] = useState(false);
  const mended = choices.mends?.[place] ?? {};
  const others = (choices.completed ?? []).filter((other) => other !== place);
  const mend = (changes: Record<number, string>): void =>
    onChoose({
      mends: { ...choices.mends, [place]: { ...mended, ...changes } },
      completed: completes ? [...others, place] : others,
    });
  const undo = (): void =>
    onChoose({
      mends: Object.fromEntries(Object.entries(choices.mends ?? {}).filter(([key]) => Number(key) !== place)),
    });
  const textOf = (index: number): string => mended[index] ?? cells[index] ?? '';
  const [north = -1, east = -1] = ['latitude', 'longitude'].map((meaning) =>
    preview.layout.columns.findIndex((column) => column.meaning === meaning),
  );
  const added = FIGURES.map(({ column }) => ({ heading: t(`station.${column}`), meaning: null }));
  const open = [...preview.layout.columns, ...added].flatMap(({ meaning, heading }, index) =>
    atFault.includes(index) || missing.includes(index) || index in mended || (whole && meaning)
      ? [{ index, heading }]
      : [],
  );
  // A figure is typed in its column's unit, which the heading does not show if somebody chose it.
  function labelOf(heading: string, index: number): string {
    const unit = preview.layout.columns[index]?.unit;
    return unit && unit !== preview.guessed[index]?.unit ? `${heading} → ${t(unitLabel(unit))}` : heading;
  }
  const state = problems.length > 0 ? 'faulty' : missing.length > 0 ? 'lacking' : 'mended';
  const message = id ? t('import.mend.named', { row, id }) : t('import.mend.row', { row });
  const title = sheet ? t('reading.inSheet', { sheet, message }) : message;

  return (
    <div
      role="group"
      aria-label={title}
      className={`space-y-2 rounded-md border-l-4 px-3 py-2 text-sm ${LOOKS[state]}`}
    >
      <div aria-live="polite">
        <p className="font-semibold">{title}</p>
        <p>{state === 'faulty' ? problems.map(problem).join(' ') : t(`import.mend.${state}`)}</p>
      </div>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] items-end gap-2 empty:hidden">
        {open.map(({ index, heading }) => (
          <CommitInput
            key={index}
            label={labelOf(heading, index)}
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
