'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import type { Column } from '@/lib/exchange/columns';
import { meaningLabel, unitLabel } from '@/lib/exchange/table/meanings';
import type { PartProps } from './preview';

/** What the user must see even with the preview folded: all that was left out, stated or remembered. */
export function Notes({ preview, choices, onForget }: PartProps & { onForget: () => void }): ReactNode {
  const { t, list, problem } = useWords();
  const { remembered, layout, unread, warnings, counts } = preview;
  const stated = (Object.entries(choices.fill ?? {}) as [Column, string][]).flatMap(([column, message]) =>
    message ? t('ui.fault', { label: t(`station.${column}`), message }) : [],
  );
  const recalled = [
    ...(remembered ?? []).map(({ heading, meaning, unit }) =>
      meaning
        ? t(unit ? 'import.memory.withUnit' : 'import.memory.column', {
            heading,
            meaning: t(meaningLabel(meaning)),
            unit: unit ? t(unitLabel(unit)) : '',
          })
        : t('import.memory.unread', { heading }),
    ),
    ...(layout.datum ? [t(`reading.datum.${layout.datum}`)] : []),
    ...(layout.dateOrder ? [t(`import.source.${layout.dateOrder}`)] : []),
  ];
  const unreadSheets = preview.sheets.flatMap(({ name, read }) => (read ? [] : name));
  return (
    <>
      {remembered && recalled.length > 0 && (
        <p>
          {t('import.memory.note', { choices: list(recalled) })}{' '}
          <button type="button" className="link-button" onClick={onForget}>
            {t('import.memory.forget')}
          </button>
        </p>
      )}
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
