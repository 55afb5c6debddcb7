'use client';

import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useWords } from '@/app/_ui/words';
import { GridRow, ROW_PX } from './grid-row';
import { NO_ANSWER, type Answer, type Answers, type Row } from './sheet';

const IN_VIEW = 9;
const SPARE = 8;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, Enter: 1, PageDown: IN_VIEW, PageUp: -IN_VIEW };

interface Props {
  rows: Row[];
  answers: Answers;
  own: boolean;
  selected: ReadonlySet<string>;
  setSelected: (keys: ReadonlySet<string>) => void;
  currentKey?: string;
  onCurrent: (key: string) => void;
  faultsOf: (key: string) => string[];
  changeRow: (key: string, change: (answer: Answer) => Answer) => void;
  onFillDown: (above: string | undefined, key: string) => void;
}

/** Draws only the rows in view, which all have one height. */
export function GridTable(props: Props): ReactNode {
  const { rows, answers, own, selected, setSelected, currentKey, onCurrent, faultsOf, changeRow, onFillDown } = props;
  const { t } = useWords();
  const box = useRef<HTMLDivElement>(null);
  const anchorKey = useRef<string>(undefined);
  const [top, setTop] = useState(0);
  const first = Math.max(0, Math.min(top, rows.length - IN_VIEW) - SPARE);
  const drawn = rows.slice(first, first + IN_VIEW + 2 * SPARE);
  const hasOriginals = rows.some(({ key }) => answers[key]?.original);

  function select(index: number, isOn: boolean, isRange: boolean): void {
    const anchor = isRange ? rows.findIndex(({ key }) => key === anchorKey.current) : -1;
    const from = anchor < 0 ? index : anchor;
    const next = new Set(selected);
    for (const { key } of rows.slice(Math.min(from, index), Math.max(from, index) + 1))
      next[isOn ? 'add' : 'delete'](key);
    anchorKey.current = rows[index]?.key;
    setSelected(next);
  }

  function onKeyDown(event: KeyboardEvent, index: number, key: string): void {
    const { target, shiftKey, altKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    if (isCommand && event.code === 'KeyD') {
      event.preventDefault();
      return onFillDown(rows[index - 1]?.key, key);
    }
    const step = STEPS[event.key];
    if (!step || altKey || !(target instanceof HTMLElement) || (shiftKey && event.key === 'Enter')) return;
    // An arrow would otherwise change an outcome, and Enter would submit.
    event.preventDefault();
    const to = Math.max(0, Math.min(rows.length - 1, index + step * (isCommand ? rows.length : 1)));
    const passed = rows.slice(Math.min(index, to), Math.max(index, to) + 1).map((row) => row.key);
    if (shiftKey) setSelected(new Set([...selected, ...passed]));
    if (to < first || to >= first + drawn.length) flushSync(() => setTop(to));
    const row = box.current?.querySelector(`[aria-rowindex="${to + 2}"]`);
    const cell = row?.querySelector(`[data-cell="${target.dataset.cell}"]`) ?? row?.querySelector('select');
    if (cell instanceof HTMLElement) cell.focus();
  }

  const spacer = (count: number): ReactNode => count > 0 && <tr aria-hidden style={{ height: count * ROW_PX }} />;
  return (
    <div
      ref={box}
      className="border-line relative scroll-pt-12 overflow-auto rounded-md border [overflow-anchor:none]"
      style={{ maxHeight: IN_VIEW * ROW_PX }}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / ROW_PX))}
    >
      <table
        aria-label={t('grid.label')}
        aria-rowcount={rows.length + 1}
        className="w-full min-w-[62rem] table-fixed text-left text-sm [&_:is(th,td)]:px-1.5"
      >
        <thead className="bg-paper text-muted sticky top-0 z-10 text-xs">
          <tr aria-rowindex={1} className="h-10">
            <th className="w-48">{t('request.assignment')}</th>
            <th className="w-36">{t('grid.outcome')}</th>
            <th className="w-24">{t('limitFields.name.eirp_dbm')}</th>
            <th className="w-24">{t('limitFields.name.antenna_height_m')}</th>
            <th>{t('grid.terms')}</th>
            <th className="w-28">{t(own ? 'grid.ourNumber' : 'grid.theirId')}</th>
            <th className="w-[27%]">{t(hasOriginals ? 'grid.original' : 'grid.remarks')}</th>
          </tr>
        </thead>
        <tbody>
          {spacer(first)}
          {drawn.map((row, offset) => (
            <GridRow
              key={row.key}
              {...{ row, own }}
              index={first + offset}
              answer={answers[row.key] ?? NO_ANSWER}
              faults={faultsOf(row.key)}
              isSelected={selected.has(row.key)}
              isCurrent={row.key === currentKey}
              onSelect={(isOn, isRange) => select(first + offset, isOn, isRange)}
              onCurrent={() => onCurrent(row.key)}
              onChange={(change) => changeRow(row.key, change)}
              onKeyDown={(event) => onKeyDown(event, first + offset, row.key)}
            />
          ))}
          {spacer(rows.length - first - drawn.length)}
        </tbody>
      </table>
      {rows.length === 0 && <p className="hint p-3">{t('checkPage.table.noMatch')}</p>}
    </div>
  );
}
