'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import type { Column } from '@/lib/formats/columns';
import type { PartProps } from './preview';
import { Remembered } from './remembered';

/** What the user must see even with the preview folded: all that was left out, stated or remembered. */
export function Notes({ onForget, ...part }: PartProps & { onForget: () => void }): ReactNode {
  const { t, list, problem } = useWords();
  const { preview, choices } = part;
  const { unread, warnings, counts } = preview;
  const stated = (Object.entries(choices.fill ?? {}) as [Column, string][]).flatMap(([column, message]) =>
    message ? t('ui.fault', { label: t(`station.${column}`), message }) : [],
  );
  const unreadSheets = preview.sheets.flatMap(({ name, read }) => (read ? [] : name));
  return (
    <>
      <Remembered {...part} onForget={onForget} />
      {stated.length > 0 && <p>{t('import.fill.stated', { values: list(stated) })}</p>}
      {unread.length > 0 && <p className="text-muted">{t('import.columns.leftOut', { headings: list(unread) })}</p>}
      {unreadSheets.length > 0 && (
        <p className="text-muted">{t('import.source.unread', { sheets: list(unreadSheets) })}</p>
      )}
      {warnings.length > 0 && (
        <details>
          <summary>{t('import.warnings', { count: counts.warnings })}</summary>
          <ul>
            {warnings.map((warning, index) => (
              <li key={index}>{t('check.table.row', { row: warning.row, message: problem(warning) })}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
