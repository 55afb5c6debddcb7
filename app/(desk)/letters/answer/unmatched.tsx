'use client';

import { useId, useMemo, useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { useWords } from '@/app/_ui/words';
import { takeRows } from './fill';
import { OriginalRow } from './original-row';
import type { Answer, ChangeSheet, Row } from './sheet';

const MOST_SHOWN = 10;

interface Props {
  unmatched: Answer[];
  rows: Row[];
  changeSheet: ChangeSheet;
}

/** Rows of their table that fit no assignment, or several. The officer places each, or leaves it out. */
export function Unmatched({ unmatched, rows, changeSheet }: Props): ReactNode {
  const { t } = useWords();
  const list = useId();
  const isShown = unmatched.length > 0;
  const options = useMemo(
    () => isShown && rows.map(({ key, station }) => <option key={key} value={key} label={station.name} />),
    [rows, isShown],
  );
  if (!isShown) return null;
  return (
    <Callout tone="warn" title={t('grid.unmatched', { count: unmatched.length })}>
      <datalist id={list}>{options}</datalist>
      {unmatched.slice(0, MOST_SHOWN).map((answer) => (
        <Placing key={JSON.stringify(answer.original)} {...{ answer, rows, list, changeSheet }} />
      ))}
      {unmatched.length > 1 && (
        <button
          type="button"
          className="button button-small"
          onClick={() => changeSheet((sheet) => ({ ...sheet, unmatched: [] }))}
        >
          {t('grid.leaveAllOut', { count: unmatched.length })}
        </button>
      )}
    </Callout>
  );
}

function Placing(props: Omit<Props, 'unmatched'> & { answer: Answer; list: string }): ReactNode {
  const { answer, rows, list, changeSheet } = props;
  const { t } = useWords();
  const [typed, setTyped] = useState('');
  const [row, another] = typed ? rows.filter(({ key, id }) => key === typed.trim() || id === typed.trim()) : [];
  const title = t('grid.originalRow', { row: answer.original?.row ?? 0 });
  return (
    <div role="group" aria-label={title} className="space-y-2 rounded bg-white p-3">
      <p className="font-medium">{[title, ...(answer.doubts ?? [])].join(' · ')}</p>
      <OriginalRow original={answer.original} />
      <div className="flex flex-wrap items-center gap-2">
        <input
          className="input max-w-64"
          list={list}
          aria-label={t('grid.belongsTo')}
          placeholder={t('grid.belongsTo')}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
        <button
          type="button"
          className="button"
          disabled={!row || Boolean(another)}
          onClick={() => changeSheet((sheet) => takeRows(sheet, [{ key: row?.key, answer }], t('grid.replaced')))}
        >
          {t('grid.place')}
        </button>
        <button
          type="button"
          className="button"
          onClick={() =>
            changeSheet((sheet) => ({ ...sheet, unmatched: sheet.unmatched.filter((each) => each !== answer) }))
          }
        >
          {t('grid.leaveOut')}
        </button>
      </div>
    </div>
  );
}
