'use client';

import { useMemo, useState, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { Drafting } from './drafting';
import { changeRows, fillDown } from './fill';
import { GridFilter, rowsShown, type Filter } from './grid-filter';
import { GridTable } from './grid-table';
import { RowDetail } from './row-detail';
import { NO_ANSWER, OUTCOMES, sumOf, type Answer, type Answers, type ChangeSheet, type Row } from './sheet';
import type { RowFaults } from './submit-sheet';

interface Props {
  rows: Row[];
  answers: Answers;
  faults: RowFaults;
  own: boolean;
  changeSheet: ChangeSheet;
}

/** A row for each assignment, with the means to fill many at once. These act only on selected rows that are shown. */
export function Grid({ rows, answers, faults, own, changeSheet }: Props): ReactNode {
  const { t } = useWords();
  const [filter, setFilter] = useState<Filter>({ search: '', group: 'all', answers, faults });
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const [currentKey, setCurrentKey] = useState<string>();
  const [undo, setUndo] = useState<Answers>();
  if (faults !== filter.faults) {
    const isFaulty = Object.keys(faults).length > 0;
    setFilter(isFaulty ? { search: '', group: 'marked', answers, faults } : { ...filter, faults, group: 'all' });
    if (isFaulty) setCurrentKey(Object.keys(faults)[0]);
  }
  const shown = useMemo(() => rowsShown(rows, filter), [rows, filter]);
  const chosen = useMemo(() => shown.filter(({ key }) => selected.has(key)), [shown, selected]);
  const keys = chosen.map(({ key }) => key);
  const current = shown.find(({ key }) => key === currentKey) ?? shown[0];

  const faultsOf = (key: string): string[] => {
    const fault = faults[key];
    return fault && fault.answer === answers[key] ? fault.messages : [];
  };
  const changeRow = (key: string, change: (answer: Answer) => Answer): void =>
    changeSheet((sheet) => changeRows(sheet, [key], change));
  function changeMany(changed: string[], change: Parameters<ChangeSheet>[0]): void {
    setUndo(Object.fromEntries(changed.map((key) => [key, answers[key] ?? NO_ANSWER])));
    changeSheet(change);
  }
  const changeChosen = (change: (answer: Answer) => Answer) => (): void =>
    changeMany(keys, (sheet) => changeRows(sheet, keys, change));
  const fill = (filled: string[]): void => changeMany(filled, (sheet) => fillDown(sheet, filled));
  const button = (label: string, onClick: () => void, disabled = keys.length === 0): ReactNode => (
    <button key={label} type="button" className="button button-small" {...{ onClick, disabled }}>
      {label}
    </button>
  );

  if (rows.length === 0) return null;
  return (
    <div className="space-y-3">
      <GridFilter filter={filter} onChange={(change) => setFilter({ ...filter, ...change, answers })} />
      <div className="flex flex-wrap items-center gap-2">
        {button(t('ticks.all'), () => setSelected(new Set(shown.map(({ key }) => key))), false)}
        {button(t('ticks.none'), () => setSelected(new Set()), false)}
        <span className="text-muted px-1 text-sm">{t('grid.selected', { count: keys.length, of: shown.length })}</span>
        {OUTCOMES.map((outcome) =>
          button(
            t(`grid.set.${outcome}`),
            changeChosen((answer) => ({ ...answer, outcome })),
          ),
        )}
        {button(t('grid.fillDown'), () => fill(keys), keys.length < 2)}
        {button(
          t('grid.clear'),
          changeChosen(({ original }) => ({ original, cells: {} })),
        )}
        {keys.some((key) => answers[key]?.doubts?.length) &&
          button(
            t('grid.checkedMany'),
            changeChosen((answer) => ({ ...answer, doubts: [] })),
          )}
        {button(
          t('grid.undo'),
          () => {
            changeSheet((sheet) => ({ ...sheet, answers: { ...sheet.answers, ...undo } }));
            setUndo(undefined);
          },
          !undo,
        )}
      </div>
      {own && <Drafting rows={chosen} changeSheet={changeSheet} />}
      <GridTable
        {...{ answers, selected, setSelected, faultsOf, changeRow, own }}
        rows={shown}
        currentKey={current?.key}
        onCurrent={setCurrentKey}
        onFillDown={(above, key) => fill(keys.length > 1 ? keys : [above ?? key, key])}
      />
      <p className="hint max-sm:hidden">{t('grid.keys')}</p>
      <p role="status" className="font-semibold">
        {t('grid.sum', sumOf(rows, answers))}
      </p>
      {current && (
        <RowDetail
          key={current.key}
          row={current}
          answer={answers[current.key] ?? NO_ANSWER}
          faults={faultsOf(current.key)}
          onChange={(change) => changeRow(current.key, change)}
        />
      )}
    </div>
  );
}
