import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { Table } from '@/app/_ui/table';
import { describeNote } from '@/lib/compliance/describe';
import type { Assessment } from '@/lib/compliance/measurements';
import {
  describeStanding,
  levelsTable,
  measurementNotes,
  pointsTable,
  readingsFacts,
} from '@/lib/compliance/measurements-words';
import { cellText, isMarked, type Table as TableBlock } from '@/lib/exchange/document/document';
import type { Words } from '@/lib/i18n/words';

export function Measurements({ assessment, words }: { assessment: Assessment; words: Words }): ReactNode {
  const { t } = words;
  const { title, text } = describeStanding(assessment, words);
  const notes = [
    ...measurementNotes(assessment, words),
    ...assessment.assumptions.map((note) => describeNote(note, words)),
  ];
  return (
    <div className="space-y-3">
      <Callout tone={assessment.shortfall ? 'warn' : 'good'} title={title}>
        <p>{text}</p>
        {assessment.shortfall && <p>{t('measurements.stillAct')}</p>}
      </Callout>
      {assessment.points.length > 0 && (
        <>
          <Figures label={t('measurements.points')} table={pointsTable(assessment, words)} />
          <Figures label={t('measurements.levels')} table={levelsTable(assessment, words)} />
          <ul className="hint list-disc space-y-1 pl-5">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
          <details>
            <summary className="text-sm">{t('measurements.column.readings')}</summary>
            <Facts facts={readingsFacts(assessment, words).map(({ label, value }) => [label, value])} />
          </details>
        </>
      )}
    </div>
  );
}

/** The same table as the letter's annex has. */
function Figures({ label, table: { columns, rows } }: { label: string; table: TableBlock }): ReactNode {
  const alignment = (column: number): string => (columns[column]?.align === 'right' ? 'numeric' : '');
  return (
    <div>
      <h3 className="text-sm font-semibold">{label}</h3>
      <Table label={label}>
        <thead>
          <tr>
            {columns.map(({ heading }, column) => (
              <th key={heading} className={alignment(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td
                  key={column}
                  className={`whitespace-nowrap ${alignment(column)} ${isMarked(cell) ? 'text-bad font-semibold' : ''}`}
                >
                  {cellText(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}
