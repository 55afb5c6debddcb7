'use client';

import { useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { useWords } from '@/app/_ui/words';
import type { RejectedRow } from '@/lib/formats/read-records';

const SHOWN_AT_FIRST = 5;
const SHOWN_PER_STEP = 200;

export function RowProblems({ kind, rows }: { kind: 'rejected' | 'flagged'; rows: readonly RejectedRow[] }): ReactNode {
  const { t, problem } = useWords();
  const [shown, setShown] = useState(SHOWN_AT_FIRST);
  if (rows.length === 0) return null;
  return (
    <Callout tone="warn" title={t(`checkPage.rows.${kind}`, { count: rows.length })}>
      <ul className="space-y-0.5">
        {rows.slice(0, shown).map((fault) => {
          const { row, sheet, id, others = [] } = fault;
          const message = [fault, ...others].map(problem).join(' ');
          const line = id ? t('checkPage.rows.named', { row, id, message }) : t('check.table.row', { row, message });
          return <li key={`${row} ${sheet}`}>{sheet ? t('reading.inSheet', { sheet, message: line }) : line}</li>;
        })}
      </ul>
      {rows.length > shown && (
        <button type="button" className="button button-small" onClick={() => setShown(shown + SHOWN_PER_STEP)}>
          {t('checkPage.rows.more', { count: Math.min(rows.length - shown, SHOWN_PER_STEP) })}
        </button>
      )}
    </Callout>
  );
}
