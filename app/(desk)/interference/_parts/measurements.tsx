import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { FigureTable } from '@/app/_ui/figure-table';
import { describeNote } from '@/lib/wording/check';
import type { Assessment } from '@/lib/compliance/measurements';
import {
  describeStanding,
  levelsTable,
  measurementNotes,
  pointsTable,
  readingsFacts,
} from '@/lib/documents/measurements';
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
          <FigureTable label={t('measurements.points')} figures={pointsTable(assessment, words)} />
          <FigureTable label={t('measurements.levels')} figures={levelsTable(assessment, words)} />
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
